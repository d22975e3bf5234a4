using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>One value, ready to print.</summary>
/// <param name="Si">The value carried forward; for a choice, its index.</param>
/// <param name="Numeral">The digits, in <paramref name="Unit"/>.</param>
internal sealed record Shown(double Si, Numeral Numeral, Unit Unit)
{
    public Choice? Choice { get; init; }

    /// <summary>A choice's label or a user's text; null for a number.</summary>
    public Localized? Words { get; init; }

    /// <summary>The same angle as 0°06′50″, where the ruleset asks for it.</summary>
    public string? Dms { get; init; }

    /// <summary>The digits or the words, without the unit.</summary>
    public string Bare(Language language) => Words?.In(language) ?? Numeral.ToString();

    /// <summary>As in 25.8 cm² or 45°.</summary>
    public string Text(Language language) => Bare(language) + UnitSuffix;

    /// <summary>The value with its unit, to end an equation.</summary>
    public MathNode ToMath(string? target = null) =>
        Words is not null ? new MathText(Words)
        : UnitSuffix.Length == 0 ? Numeral.ToMath(target)
        : Unit.IsDegree ? Phrase.Of(Numeral, target, inDegrees: true).Alone
        : Phrase.Row(Numeral.ToMath(target), new MathText(Localized.Same(UnitSuffix)));

    private string UnitSuffix => Words is not null || Unit.Display.Length == 0 ? "" : Unit.IsDegree ? "°" : " " + Unit.Display;
}
