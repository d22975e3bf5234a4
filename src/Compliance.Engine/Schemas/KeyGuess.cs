using Compliance.Engine.Text;

namespace Compliance.Engine.Schemas;

/// <summary>What an unknown key was probably meant to be.</summary>
/// <param name="IsElsewhere">It is a key of another map: the indentation is wrong, and not the spelling.</param>
internal sealed record KeyGuess(string Key, string Path, bool IsElsewhere)
{
    public static KeyGuess? For(string typed, Site owner, Shape root)
    {
        var fields = owner.Shape!.Fields;
        var folded = typed.Length > 100 ? typed : Spelling.Key(typed);
        var here = fields.Find(f => Spelling.Key(f.Key) == folded
            || (f.Label is { } label && (Spelling.Key(label.Ja) == folded || Spelling.Key(label.En) == folded)));
        if (here is not null)
            return new KeyGuess(here.Key, owner.Child(here.Key), IsElsewhere: false);
        var namesakes = Paths(root, "").Where(path => path == typed || path.EndsWith("." + typed, StringComparison.Ordinal)).ToList();
        if (namesakes.Count == 1)
            return new KeyGuess(typed, namesakes[0], IsElsewhere: true);
        var nearest = Suggestion.Nearest(typed, fields.Select(f => f.Key));
        return nearest is null ? null : new KeyGuess(nearest, owner.Child(nearest), IsElsewhere: false);
    }

    /// <summary>The path of everything under a shape, with <c>[0]</c> for a list's items.</summary>
    public static IEnumerable<string> Paths(Shape shape, string prefix) =>
        shape.Kind == ShapeKind.List
            ? Paths(shape.Items!, prefix + "[0]")
            : shape.Fields.SelectMany(field => (prefix.Length == 0 ? field.Key : $"{prefix}.{field.Key}") is var path
                ? Paths(field, path).Prepend(path)
                : []);
}
