using System.Text;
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

    // Labels end in these, and so do columns that have nothing to do with them.
    private static readonly string[] CommonEndings = ["区間", "距離", "延長", "長さ", "位置", "期間", "時間", "年数", "番号"];

    public static bool IsCommonWord(string heading) => CommonWords.Contains(InputNames.Key(Heading.Split(heading).Name));

    /// <summary>The path that the heading was probably meant to be; null if it resembles none.</summary>
    public static string? Of(string heading, InputNames names)
    {
        var (name, unit) = Heading.Split(heading);
        var key = ItemNumber().Replace(InputNames.Key(name), "[]").Replace("かぶり", "被り", StringComparison.Ordinal);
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
        return isCutShort || IsNumbered(key, input) || Overlaps(key, input) || (hasItsUnit && name == input.Symbol) || NamesOf(input).Any(other =>
        {
            var (shorter, longer) = (Math.Min(Weight(key), Weight(other)), Math.Max(Weight(key), Weight(other)));
            var slips = (longer >= 12 ? 2 : longer >= 5 ? 1 : 0) + (hasItsUnit && shorter >= 5 ? 1 : 0);
            return Suggestion.Distance(key, other) <= Math.Min(slips, Math.Max(key.Length, other.Length) / 2)
                || (shorter >= 4 && key.StartsWith(other, StringComparison.Ordinal) && Fits(key[other.Length..], input))
                || (shorter >= 4 && hasItsUnit && (key.Contains(other, StringComparison.Ordinal) || other.Contains(key, StringComparison.Ordinal)));
        });
    }

    /// <summary>A list's field with its item's number in the user's own style: N値1, 第1層N値, layers[0].n.</summary>
    private static bool IsNumbered(string key, InputDefinition input) => input.Per is not null
        && ((key.Contains("[]", StringComparison.Ordinal) && InputNames.Key(input.Id).EndsWith(key, StringComparison.Ordinal))
            || (Ordinal().Replace(key, "") is var bare && bare != key && bare == InputNames.Key(input.Label.Ja)));

    /// <summary>The whole path with something around it; or a Japanese label with more (管の土被り※1) or with less in front (内圧 for 設計内圧).</summary>
    private static bool Overlaps(string key, InputDefinition input)
    {
        var label = InputNames.Key(input.Label.Ja);
        return (input.Id.Contains('.', StringComparison.Ordinal) && key.Contains(InputNames.Key(input.Id), StringComparison.Ordinal))
            || (input.Kind == InputKind.Quantity && !Ascii.IsValid(key) && !CommonEndings.Contains(key)
                && ((label.Length >= 4 && key.Contains(label, StringComparison.Ordinal))
                || (key.Length >= 2 && label.EndsWith(key, StringComparison.Ordinal))));
    }

    // People shorten burial.cover to cover, and 管の土被り to 土被り.
    private static IEnumerable<string> NamesOf(InputDefinition input) =>
        new[] { input.Id, input.Id.Split('.')[^1], input.Label.Ja, input.Label.Ja.Split('の')[^1], input.Label.En }.Select(InputNames.Key)
            .Except(CommonWords).DefaultIfEmpty("");

    private static bool Fits(string unit, InputDefinition input) =>
        input.Kind == InputKind.Quantity && unit.Length > 0 && UnitReader.Read(unit, input.Unit).Unit is not null;

    // A kanji says about as much as two letters.
    private static int Weight(string key) => TerminalText.Width(key);

    [GeneratedRegex("第?[0-9]+(層目?の?(?!厚))?")]
    private static partial Regex Ordinal();

    [GeneratedRegex(@"\[[0-9]*\]")]
    private static partial Regex ItemNumber();
}
