using Compliance.Engine.Expressions;

namespace Compliance.Engine.Typesetting;

/// <summary>Lays a term out with the brackets that its meaning needs. Subclasses say how the leaves look.</summary>
internal abstract class Typesetter
{
    private bool _inExponent;

    public MathNode Line(Term term) => Set(term).Alone;

    protected abstract Phrase Leaf(Term term);

    protected abstract Phrase Multiplied(Phrase left, Phrase right);

    protected Phrase Set(Term term) => term switch
    {
        Pi => new Phrase(new MathSymbol("π"), Hold.Atom),
        OptionLiteral option => new Phrase(new MathText(option.Choice.Label), Hold.Atom),
        Addition sum => Added(Set(sum.Left), "+", Set(sum.Right)),
        Subtraction difference => Added(Set(difference.Left), "−", Set(difference.Right)),
        Product product => Multiplied(Set(product.Left), Set(product.Right)),
        Quotient quotient => Divided(Set(quotient.Left), Set(quotient.Right)),
        Power power => new Phrase(new MathPower(Set(power.Left).Needing(Hold.Atom), Exponent(power.Right)), Hold.Stacked),
        Negative negative => new Phrase(Phrase.Row(new MathOperator("−", OperatorKind.Prefix), Set(negative.Inner).Needing(Hold.Loose)), Hold.Signed),
        Root root => new Phrase(new MathRoot(Set(root.Inner).Alone, root.Degree), Hold.Stacked),
        Absolute absolute => new Phrase(new MathFence(Set(absolute.Inner).Alone, '|', '|'), Hold.Atom),
        Extreme extreme => Phrase.Applied(extreme.IsMax ? "max" : "min", extreme.Parts.Select(Set)),
        Call call => Applied(call),
        Comparison comparison => Compared(comparison),
        Junction junction => Joined(junction),
        Not { Inner: Comparison comparison } => Compared(comparison.Opposite()),
        Not { Inner: Given given } => Stated(given, new(" の指定なし", " is not given")),
        Not not => new Phrase(Phrase.Row(new MathFunction("not"), new MathFence(Set(not.Inner).Node)), Hold.Relation),
        Given given => Stated(given, new(" の指定あり", " is given")),
        _ => Leaf(term),
    };

    protected virtual Phrase Applied(Call call) => Phrase.Applied(call.Shown, [Set(call.Argument)]);

    protected static Phrase Added(Phrase left, string sign, Phrase right) =>
        new(Phrase.Row(left.Needing(Hold.Sum), new MathOperator(sign, OperatorKind.Additive), right.Needing(Hold.Loose)), Hold.Sum);

    protected static Phrase Multiplied(Phrase left, MathOperator? sign, Phrase right) => new(
        sign is null ? Phrase.Row(left.Needing(Hold.Product), right.Needing(Hold.Open))
            : Phrase.Row(left.Needing(Hold.Product), sign, right.Needing(Hold.Open)),
        right.Hold == Hold.Open ? Hold.Open : Hold.Product);

    // A stacked fraction is too small to read in an exponent.
    protected Phrase Divided(Phrase top, Phrase bottom) => _inExponent
        ? new Phrase(Phrase.Row(top.Needing(Hold.Product), new MathOperator("/", OperatorKind.Multiplicative), bottom.Needing(Hold.Stacked)), Hold.Loose)
        : new Phrase(new MathFraction(top.Alone, bottom.Alone), Hold.Stacked);

    private MathNode Exponent(Term term)
    {
        var outer = _inExponent;
        _inExponent = true;
        var exponent = Set(term).Alone;
        _inExponent = outer;
        return exponent;
    }

    private Phrase Compared(Comparison comparison)
    {
        var sign = new MathOperator("<≤=≠≥>"[(int)comparison.Relation].ToString(), OperatorKind.Relation);
        return new Phrase(Phrase.Row(Set(comparison.Left).Alone, sign, Set(comparison.Right).Alone), Hold.Relation);
    }

    private Phrase Joined(Junction junction)
    {
        var word = new MathText(junction.IsOr ? new(" または ", " or ") : new(" かつ ", " and "));
        var hold = junction.IsOr ? Hold.Either : Hold.Both;
        return new Phrase(Phrase.Row(Side(junction.Left), word, Side(junction.Right)), hold);

        // Readers should not have to know that "and" binds tighter than "or".
        MathNode Side(Term side) => Set(side) is var phrase && phrase.Hold == hold ? phrase.Node : phrase.Needing(Hold.Relation);
    }

    private static Phrase Stated(Given given, Text.Localized words) =>
        new(Phrase.Row(SymbolTypesetter.SymbolOf(given.Reference), new MathText(words)), Hold.Relation);
}
