using System.Globalization;
using System.Text.RegularExpressions;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Columns;

/// <summary>An input, or one list item's field.</summary>
/// <param name="Item">From 0; −1 for an input that is not in a list, and for a list's field that was named without its item.</param>
internal readonly record struct InputTarget(InputDefinition Input, int Item = -1)
{
    public string Path => Input.PathAt(Math.Max(Item, 0));

    public bool LacksItem => Input.Per is not null && Item < 0;

    /// <summary>The input of the same path in another ruleset; null if that has none.</summary>
    public InputTarget? In(Ruleset ruleset) => ruleset.Find(Input.Id) is InputDefinition input ? this with { Input = input } : null;
}

/// <summary>The names by which a heading may call the inputs of a project's rulesets: the path, or the label in either language.</summary>
internal sealed partial class InputNames
{
    private readonly ILookup<string, InputDefinition> _byPath;
    private readonly ILookup<string, InputDefinition> _byLabel;

    public InputNames(IReadOnlyList<Ruleset> rulesets)
    {
        Inputs = [.. rulesets.SelectMany(ruleset => ruleset.Inputs).Where(input => input.Kind != InputKind.List).DistinctBy(input => input.Id)];
        Groups = [.. rulesets.SelectMany(ruleset => ruleset.Groups)];
        _byPath = Inputs.SelectMany(input => new[] { input.Id, "inputs." + input.Id }, (input, name) => (Key: Key(name), input))
            .ToLookup(n => n.Key, n => n.input);
        _byLabel = Inputs.SelectMany(input => Labels(input).Select(Key).Distinct(), (input, key) => (key, input)).ToLookup(n => n.key, n => n.input);
    }

    public IReadOnlyList<InputDefinition> Inputs { get; }

    public IReadOnlyList<InputGroup> Groups { get; }

    /// <summary>What spellings of one name share. A GIS field cannot hold a dot, so burial_cover is burial.cover.</summary>
    public static string Key(string name) => string.Concat(Spelling.Key(name).Where(letter => letter is not ('.' or '/' or '·')));

    /// <summary>The inputs that a heading could mean, and the unit that it gives.</summary>
    public (List<InputTarget> Targets, string? Unit) Find(string heading)
    {
        // A label may end in brackets of its own.
        var (name, unit) = Heading.Split(heading);
        return Named(heading) is { Count: > 0 } whole ? (whole, null) : (Named(name), unit);
    }

    private List<InputTarget> Named(string name)
    {
        var (key, item) = (Key(name), -1);
        if (ItemNumber().Match(key) is { Success: true } number)
            (key, item) = (key.Remove(number.Index, number.Length), int.Parse(number.ValueSpan, CultureInfo.InvariantCulture));
        return [.. (_byPath.Contains(key) ? _byPath : _byLabel)[key].Select(input => new InputTarget(input, item))];
    }

    private IEnumerable<string> Labels(InputDefinition input)
    {
        var group = Groups.LastOrDefault(group => input.Id.StartsWith(group.Path + ".", StringComparison.Ordinal));
        foreach (var language in Enum.GetValues<Language>())
        {
            var label = input.Label.In(language);
            yield return label;
            yield return label + input.Symbol;
            if (group is not null && input.Per is null)
                yield return group.Label.In(language) + label;
        }
    }

    [GeneratedRegex(@"(?<=\[)[0-9]{1,3}(?=\])")]
    private static partial Regex ItemNumber();
}
