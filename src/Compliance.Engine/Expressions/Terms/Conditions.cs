using System.Runtime.CompilerServices;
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

    /// <summary>False for every relation if a side has no value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(Relation relation, double a, double b) => relation switch
    {
        Relation.Less => a < b && !Rounding.AreEqual(a, b),
        Relation.AtMost => a < b || Rounding.AreEqual(a, b),
        Relation.Equal => Rounding.AreEqual(a, b),
        Relation.Unequal => (a < b || a > b) && !Rounding.AreEqual(a, b),
        Relation.AtLeast => a > b || Rounding.AreEqual(a, b),
        _ => a > b && !Rounding.AreEqual(a, b),
    };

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

    public override double Evaluate(Frame frame)
    {
        var (a, b) = (Left.Evaluate(frame), Right.Evaluate(frame));
        return double.IsNaN(a) || double.IsNaN(b) ? double.NaN : Holds(relation, a, b) ? 1 : 0;
    }
}

/// <summary>and, or. One side can decide it though the other has no value.</summary>
internal sealed class Junction(bool isOr, Term left, Term right) : Operation(left, right)
{
    public bool IsOr => isOr;

    /// <summary>The value of a side that settles the whole.</summary>
    public double Deciding { get; } = isOr ? 1 : 0;

    public override double Evaluate(Frame frame)
    {
        var (a, b) = (Left.Evaluate(frame), Right.Evaluate(frame));
        return a == Deciding || (double.IsNaN(a) && b != Deciding) ? a : b;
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
