using System.Text.RegularExpressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Columns;

/// <summary>
/// Tells a heading that was meant for an input from one that has nothing to do with any. Passing over the first
/// would check every row with the project's value.
/// </summary>
internal static partial class NearMiss
{
    private const int LongestHeading = 100;
    private const int DbfNameLength = 10;

    // Every asset register has columns of these names, and seldom means the input by them.
    private static readonly string[] CommonWords = ["name", "length", "zone", "other", "age", "soil", "n", "type", "distance"];

    public static bool IsCommonWord(string heading) => CommonWords.Contains(InputNames.Key(Heading.Split(heading).Name));

    /// <summary>The path that the heading was probably meant to be; null if it resembles none.</summary>
    public static string? Of(string heading, InputNames names)
    {
        var (name, unit) = Heading.Split(heading);
        var key = ItemNumber().Replace(InputNames.Key(name), "[]");
        if (key.Length is 0 or > LongestHeading)
            return null;
        var isUnderGroup = names.Groups.Any(
            group => (name + ".").StartsWith(group.Path + ".", StringComparison.OrdinalIgnoreCase) && name.Length > group.Path.Length);
        var alike = names.Inputs.Where(input => isUnderGroup || Resembles(key, name, unit, input));
        return alike.MinBy(input => (NamesOf(input).Min(other => Suggestion.Distance(key, other)), input.Per is not null))?.PathAt(0);
    }

    private static bool Resembles(string key, string name, string? unit, InputDefinition input)
    {
        if (input.Kind == InputKind.Text || CommonWords.Contains(key))
            return false;
        // A unit that fits the input is a strong hint, so a looser likeness will do.
        var hasItsUnit = unit is not null && Fits(unit, input);
        var isCutShort = name.Length == DbfNameLength && InputNames.Key(input.Id).StartsWith(key, StringComparison.Ordinal);
        return isCutShort || (hasItsUnit && name == input.Symbol) || NamesOf(input).Any(other =>
        {
            var (shorter, longer) = (Math.Min(Weight(key), Weight(other)), Math.Max(Weight(key), Weight(other)));
            var slips = (longer >= 12 ? 2 : longer >= 5 ? 1 : 0) + (hasItsUnit && shorter >= 5 ? 1 : 0);
            return Suggestion.Distance(key, other) <= Math.Min(slips, Math.Max(key.Length, other.Length) / 2)
                || (shorter >= 4 && key.StartsWith(other, StringComparison.Ordinal) && Fits(key[other.Length..], input))
                || (shorter >= 4 && hasItsUnit && (key.Contains(other, StringComparison.Ordinal) || other.Contains(key, StringComparison.Ordinal)));
        });
    }

    // People shorten burial.cover to cover, and 管の土被り to 土被り.
    private static IEnumerable<string> NamesOf(InputDefinition input) =>
        new[] { input.Id, input.Id.Split('.')[^1], input.Label.Ja, input.Label.Ja.Split('の')[^1], input.Label.En }.Select(InputNames.Key)
            .Except(CommonWords).DefaultIfEmpty("");

    private static bool Fits(string unit, InputDefinition input) =>
        input.Kind == InputKind.Quantity && unit.Length > 0 && UnitReader.Read(unit, input.Unit).Unit is not null;

    // A kanji says about as much as two letters.
    private static int Weight(string key) => TerminalText.Width(key);

    [GeneratedRegex(@"\[[0-9]*\]")]
    private static partial Regex ItemNumber();
}
