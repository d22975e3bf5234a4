using Compliance.Engine.Quantities;

namespace Compliance.Engine.Expressions;

internal enum Relation
{
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

internal sealed class Comparison(Relation relation, Term left, Term right) : Operation(left, right)
{
    public Relation Relation => relation;

    public bool IsOfChoice => Right is OptionLiteral;

    public static double Of(Relation relation, double a, double b)
    {
        if (double.IsNaN(a) || double.IsNaN(b))
            return double.NaN;
        var equal = Rounding.AreEqual(a, b);
        var holds = relation switch
        {
            Relation.Less => !equal && a < b,
            Relation.AtMost => equal || a < b,
            Relation.Equal => equal,
            Relation.Unequal => !equal,
            Relation.AtLeast => equal || a > b,
            _ => !equal && a > b,
        };
        return holds ? 1 : 0;
    }

    /// <summary>The comparison that holds where this one fails.</summary>
    public Comparison Opposite() => new(
        relation switch
        {
            Relation.Less => Relation.AtLeast,
            Relation.AtMost => Relation.Greater,
            Relation.Equal => Relation.Unequal,
            Relation.Unequal => Relation.Equal,
            Relation.AtLeast => Relation.Less,
            _ => Relation.AtMost,
        },
        Left,
        Right);

    public override double Evaluate(Frame frame) => Of(relation, Left.Evaluate(frame), Right.Evaluate(frame));
}

/// <summary>and, or. One side can decide it though the other has no value.</summary>
internal sealed class Junction(bool isOr, Term left, Term right) : Operation(left, right)
{
    public bool IsOr => isOr;

    /// <summary>The value of a side that settles the whole.</summary>
    public double Deciding { get; } = isOr ? 1 : 0;

    public override double Evaluate(Frame frame)
    {
        var a = Left.Evaluate(frame);
        if (a == Deciding)
            return a;
        var b = Right.Evaluate(frame);
        return b == Deciding || !double.IsNaN(a) ? b : a;
    }
}

internal sealed class Not(Term inner) : Term
{
    public Term Inner => inner;

    public override IReadOnlyList<Term> Parts => [inner];

    public override double Evaluate(Frame frame) => 1 - inner.Evaluate(frame);
}

/// <summary>Whether an optional input was given, or a conditional step applies.</summary>
internal sealed class Given(Reference reference) : Term
{
    public Reference Reference => reference;

    public override IReadOnlyList<Term> Parts => [reference];

    public override double Evaluate(Frame frame) => double.IsNaN(reference.Evaluate(frame)) ? 0 : 1;
}
