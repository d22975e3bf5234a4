using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Comparing;

internal enum ChangeKind
{
    /// <summary>A whole case was added or removed.</summary>
    Case,
    Input,
    Override,
    SafetyFactor,
    Arithmetic,

    /// <summary>Another ruleset, or another revision of it.</summary>
    Ruleset,

    /// <summary>One entry in which the two rulesets differ.</summary>
    Rule,

    /// <summary>Words that no calculation reads: the title, revision, date, approvals and the like.</summary>
    Cover,
}

/// <summary>What one revision says of something.</summary>
internal sealed record Side(Localized Text)
{
    /// <summary>Formulas that follow the text, one to a line.</summary>
    public IReadOnlyList<MathNode> Formulas { get; init; } = [];

    public static Side? Of(string? text) => text is null ? null : new(Localized.Same(text));

    public static Side Of(Func<Language, string> text) => new(new Localized(text(Language.Japanese), text(Language.English)));

    public IEnumerable<string> Lines(Language language) =>
        Text.In(language).Split('\n', StringSplitOptions.RemoveEmptyEntries).Concat(Formulas.Select(formula => PlainMath.Write(formula, language)));

    public string Plain(Language language) => string.Join("; ", Lines(language));
}

/// <summary>Something that an engineer or an edition changed, as against what followed from it.</summary>
/// <param name="Path">As a project or a ruleset writes it: <c>burial.cover</c>, <c>overrides.l2_velocity</c>, <c>steps.xi2</c>.</param>
/// <param name="Old">Null if it was added.</param>
/// <param name="New">Null if it was removed.</param>
internal sealed record Change(ChangeKind Kind, string Path, Localized Label, Side? Old, Side? New)
{
    public MathNode? Symbol { get; init; }

    public Localized KindName => Kind switch
    {
        ChangeKind.Case => new("ケース", "Case"),
        ChangeKind.Input => new("入力", "Input"),
        ChangeKind.Override => new("指定値", "Override"),
        ChangeKind.SafetyFactor => new("安全率", "Safety factor"),
        ChangeKind.Arithmetic => new("数値処理", "Arithmetic"),
        ChangeKind.Ruleset => new("適用基準", "Ruleset"),
        ChangeKind.Rule => new("規定", "Rule"),
        _ => new("表紙", "Cover"),
    };
}
