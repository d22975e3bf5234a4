using System.Globalization;

namespace Compliance.Engine.Documents;

/// <summary>One step into a node: a key, or else an index.</summary>
internal sealed record PathStep(string? Key, int Index = -1)
{
    public Node? In(Node? node) => node switch
    {
        MapNode map when Key is not null => map[Key],
        ListNode list when Key is null && Index < list.Items.Count => list.Items[Index],
        _ => null,
    };
}

/// <summary>Paths such as <c>ground.layers[0].n</c>.</summary>
internal static class NodePath
{
    /// <summary>Its steps; null if it is not a path.</summary>
    public static List<PathStep>? Parse(string path)
    {
        var steps = new List<PathStep>();
        foreach (var part in path.Split('.'))
        {
            var pieces = part.Split('[');
            if (pieces[0].Length == 0)
                return null;
            steps.Add(new PathStep(pieces[0]));
            foreach (var piece in pieces.Skip(1))
            {
                if (piece is not [.. var digits, ']'] || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
                    return null;
                steps.Add(new PathStep(null, index));
            }
        }
        return steps.Count <= Limits.Depth ? steps : null;
    }

    public static string Write(IEnumerable<PathStep> steps) =>
        string.Concat(steps.Select(s => s.Key is null ? $"[{s.Index}]" : "." + s.Key)).TrimStart('.');

    public static Node? Find(Node? root, string path) => Parse(path)?.Aggregate(root, (node, step) => step.In(node));
}
