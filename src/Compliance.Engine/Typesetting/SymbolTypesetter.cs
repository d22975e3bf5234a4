using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Typesetting;

/// <summary>Sets a term as a formula in symbols.</summary>
internal sealed class SymbolTypesetter : Typesetter
{
    private static readonly MathOperator s_dot = new("·", OperatorKind.Multiplicative);

    /// <summary>Its symbol, or its label if it has none.</summary>
    public static MathNode SymbolOf(Definition definition) =>
        definition.Symbol is null ? new MathText(definition.Label) : MathSymbol.Parse(definition.Symbol, definition.Id);

    public static MathNode SymbolOf(Reference reference) => SymbolOf(reference.Definition) switch
    {
        MathSymbol symbol when reference is AboveReference =>
            symbol with { Subscript = symbol.Subscript + (symbol.Subscript.EndsWith('i') ? "−1" : symbol.Subscript.Length == 0 ? "i−1" : ",i−1") },
        var node => node,
    };

    /// <summary>A number of the formula, with the digits that its author wrote.</summary>
    public static Numeral NumeralOf(NumberSyntax number) =>
        number.Written.AsSpan().ContainsAny('e', 'E') ? Numeral.Shortest(number.Value, digits: 15) : new Numeral(number.Value, number.Written);

    protected override Phrase Leaf(Term term) => term switch
    {
        Reference reference => new Phrase(SymbolOf(reference), Hold.Atom),
        Literal { Written: { Unit: { IsDegree: false, Display.Length: > 0 } unit } number } =>
            new Phrase(Phrase.Row(NumeralOf(number).ToMath(), new MathText(Localized.Same(" " + unit.Display))), Hold.Loose),
        Literal literal => Phrase.Of(NumeralOf(literal.Written), inDegrees: literal.Written.Unit is { IsDegree: true }),
        Scaled scaled => Set(scaled.Inner),
        Aggregate { Fold: Fold.Sum } sum => new Phrase(Phrase.Row(new MathOperator("Σ", OperatorKind.Prefix), Set(sum.Body).Needing(Hold.Stacked)), Hold.Open),
        Aggregate extreme => Phrase.Applied(extreme.Fold == Fold.Largest ? "max" : "min", [Set(extreme.Body)]),
        First first => Selected(first),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    protected override Phrase Multiplied(Phrase left, Phrase right)
    {
        var next = Leading(right.Needing(Hold.Open));
        var isCoefficient = left is { Node: MathNumber, Hold: Hold.Atom } && next is MathSymbol;
        return Multiplied(left, isCoefficient ? null : next is MathNumber ? Phrase.Times : s_dot, right);
    }

    private static MathNode Leading(MathNode node) => node switch
    {
        MathRow row => Leading(row.Items[0]),
        MathPower power => Leading(power.Base),
        _ => node,
    };

    private Phrase Selected(First first)
    {
        var where = Phrase.Row(new MathText(new("", "the first i with ")), Line(first.Condition), new MathText(new(" となる最初の i", "")));
        return new Phrase(Phrase.Row(Set(first.Body).Needing(Hold.Stacked), new MathText(Localized.Same("  ")), new MathFence(where)), Hold.Loose);
    }
}
