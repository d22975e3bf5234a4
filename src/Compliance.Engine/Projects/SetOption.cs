using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>One <c>--set PATH=VALUE</c>. Its path starts at the top of the file, with <c>inputs</c> put in where it was left out.</summary>
internal sealed record SetOption(IReadOnlyList<PathStep> Path, string Value, Place PathPlace, Place ValuePlace)
{
    public const string SourceName = "--set";

    /// <summary>In messages, the options are the lines of one text.</summary>
    public static List<SetOption> Parse(IReadOnlyList<string> options, DiagnosticBag bag)
    {
        var source = new SourceText(SourceName, string.Join('\n', options.Select(option => option.ReplaceLineEndings(" "))));
        var settings = new List<SetOption>();
        for (var i = 0; i < options.Count; i++)
        {
            var equals = options[i].AsSpan().IndexOfAny('=', '＝');
            if (equals < 0 || NodePath.Parse(Spelling.Fold(options[i].AsSpan(0, equals))) is not { } path)
            {
                bag.Error(
                    new Place(source, i + 1, 1, options[i].Length),
                    new("「パス=値」の形ではありません。", "This is not PATH=VALUE."),
                    new(
                        "--set \"burial.cover=1.5 m\" や --set \"ground.layers[0].n=5\" のように書いてください。",
                        "Write it as --set \"burial.cover=1.5 m\" or --set \"ground.layers[0].n=5\"."));
                continue;
            }
            if (ProjectShapes.Root.Field(path[0].Key!) is null)
                path.Insert(0, new PathStep("inputs"));
            var value = options[i][(equals + 1)..];
            settings.Add(
                new SetOption(path, Unquoted(value.Trim()), new Place(source, i + 1, 1, equals), new Place(source, i + 1, equals + 2, value.Length)));
        }
        return settings;
    }

    public Diagnostic Fault(Localized message, Localized cure) =>
        new(message, cure, PathPlace) { Path = TerminalText.Excerpt(NodePath.Write(Path.Skip(Path[0].Key == "inputs" ? 1 : 0))) };

    /// <summary>The map with this value at this path.</summary>
    /// <exception cref="InputException">The path names an item that its list does not have.</exception>
    public MapNode ApplyTo(MapNode map, Func<string, Shape?> shapeOf) => With(map, Path[0].Key!, Put(map[Path[0].Key!], shapeOf(Path[0].Key!), 1));

    // Windows' command prompt hands single quotes on.
    private static string Unquoted(string value) =>
        value is ['\'', .. var inside, '\''] && !inside.Contains('\'', StringComparison.Ordinal) ? inside : value;

    private Node Put(Node? node, Shape? shape, int depth)
    {
        if (depth == Path.Count)
            return shape?.Kind != ShapeKind.Value && Value is ['[' or '{', ..] ? Structured() : new ScalarNode(Value, ValuePlace);
        node = shape is { IsPositional: true } ? shape.Fit(node) : node;
        if (Path[depth] is { Key: { } key })
            return With(node as MapNode ?? new MapNode([], PathPlace), key, Put((node as MapNode)?[key], shape?.Field(key), depth + 1));

        var (index, items) = (Path[depth].Index, (node as ListNode)?.Items.ToList() ?? []);
        // A seal box may be added; one layer past the last is far more often a count from 1.
        if (index == items.Count && Path[0].Key == "approvals")
            items.Add(new MapNode([], PathPlace));
        if (index >= items.Count)
        {
            throw new InputException([Fault(
                new($"[{index}] の項目はありません（項目は {items.Count} 個です）。", $"There is no item [{index}]: the list has {items.Count}."),
                new("項目は 0 から数えます。", "Items are counted from 0."))]);
        }
        items[index] = Put(items[index], shape?.Items, depth + 1);
        return new ListNode(items, node?.Place ?? PathPlace);
    }

    private MapNode With(MapNode map, string key, Node value) =>
        map[key] is null ? map with { Entries = [.. map.Entries, new Entry(key, value, PathPlace)] } : map.With(key, value);

    private Node Structured()
    {
        var bag = new DiagnosticBag();
        var node = DocumentReader.Read(new SourceText(SourceName, Value), bag);
        bag.ThrowIfErrors();
        return node;
    }
}
