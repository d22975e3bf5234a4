using Compliance.Engine.Evaluation;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>Chooses the digits with which each value of one case is shown.</summary>
internal sealed class Presenter(ProjectCase source, Setting setting)
{
    /// <summary>Past this many extra digits a double has no more to give.</summary>
    public const int MostExtraDigits = 12;

    /// <summary>A value for a message, where no case is at hand.</summary>
    public static Shown? Plainly(Definition definition, Values values, int item) =>
        values.Of(definition, item) is var si && double.IsFinite(si) ? InOwnUnit(definition, si, definition is StepDefinition) : null;

    /// <summary>What a step's formula gives, as printed.</summary>
    public static Shown OfFormula(StepDefinition step, double si) => InOwnUnit(step, si, isComputed: true);

    public Shown? Show(Definition definition, Values values, int item)
    {
        var si = values.Of(definition, item);
        if (double.IsNaN(si))
            return null;
        var shown = InOwnUnit(definition, si, IsComputed(definition));
        return definition is InputDefinition { Kind: InputKind.Text }
            ? shown with { Words = Localized.Same(source.Given.GetValueOrDefault(definition.PathAt(item))?.Text ?? "") }
            : shown;
    }

    /// <summary>A value in another unit, as it is put into a formula or held against another.</summary>
    /// <param name="extra">Digits beyond the usual, where a value is carried with more than it shows.</param>
    public Shown In(Unit unit, Definition definition, double si, int extra = 0)
    {
        var (own, value) = (si / definition.Unit.Factor, si / unit.Factor);
        var shift = Rounding.ExponentOf(definition.Unit.Factor / unit.Factor);
        var isComputed = IsComputed(definition);
        var ownDecimals = isComputed ? Rounding.DecimalsFor(Rounding.AsPrinted(own, definition.Decimals), definition.Decimals) : definition.Decimals;
        var decimals = shift is null || (!isComputed && ownDecimals == 0) ? 0 : ownDecimals - shift.Value;
        if (isComputed && definition is StepDefinition { RoundsDown: true })
            value = Rounding.Down(own, ownDecimals + extra) * definition.Unit.Factor / unit.Factor;
        var numeral = isComputed && source.Arithmetic == Arithmetic.Exact && own != 0
            ? Numeral.Shortest(value, decimals, Math.Max(Rounding.Magnitude(own) + 1 + ownDecimals, shift is null ? 5 : 3) + extra)
            : Typed(value, decimals, extra);
        return Make(definition, si, numeral, unit);
    }

    private bool IsComputed(Definition definition) => definition is StepDefinition && setting.Overrides[definition.Slot] is null;

    private static Shown InOwnUnit(Definition definition, double si, bool isComputed)
    {
        var (value, decimals) = (si / definition.Unit.Factor, definition.Decimals);
        if (isComputed && definition is StepDefinition { RoundsDown: true })
            value = Rounding.Down(value, Rounding.DecimalsFor(value, decimals));
        return Make(definition, si, isComputed ? Numeral.Stated(value, decimals) : Typed(value, decimals), definition.Unit);
    }

    // All the digits that were typed; but a value converted from kgf or degrees never ends, so it gets six.
    private static Numeral Typed(double value, int decimals, int extra = 0)
    {
        var digits = Numeral.SignificantDigits(value);
        return Numeral.Shortest(value, decimals, digits <= 10 && extra < MostExtraDigits ? digits : 6 + extra);
    }

    private static Shown Make(Definition definition, double si, Numeral numeral, Unit unit)
    {
        var choice = definition.Choices.Count > 0 ? definition.Choices[Math.Clamp((int)si, 0, definition.Choices.Count - 1)] : null;
        return new Shown(si, numeral, unit) { Choice = choice, Words = choice?.Label, Dms = definition.ShowsDms ? Numeral.Dms(si) : null };
    }
}
