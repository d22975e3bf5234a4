using System.Globalization;

namespace Compliance.Engine.Rulesets;

/// <summary>method@edition.revision. A reference may leave out the revision, or the edition too.</summary>
internal sealed record RulesetName(string Method, int? Edition, int? Revision)
{
    public static RulesetName? Parse(string text)
    {
        var parts = text.Split('@');
        if (parts.Length > 2 || parts[0].Length is 0 or > 64 || !parts[0].All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c is '-' or '_'))
            return null;
        if (parts.Length == 1)
            return new RulesetName(parts[0], null, null);
        var numbers = Array.ConvertAll(parts[1].Split('.'), n => int.TryParse(n, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : -1);
        return numbers.Length > 2 || numbers.Contains(-1) ? null : new RulesetName(parts[0], numbers[0], numbers.Length > 1 ? numbers[1] : null);
    }

    /// <summary>Whether this reference can mean that revision.</summary>
    public bool Covers(RulesetName revision) =>
        Method == revision.Method && (Edition is null || Edition == revision.Edition) && (Revision is null || Revision == revision.Revision);

    public override string ToString() => Edition is null ? Method
        : Revision is null ? string.Create(CultureInfo.InvariantCulture, $"{Method}@{Edition}")
        : string.Create(CultureInfo.InvariantCulture, $"{Method}@{Edition}.{Revision}");
}
