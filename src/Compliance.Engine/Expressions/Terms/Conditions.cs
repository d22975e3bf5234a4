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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(bool isOr, double a, double b)
    {
        var deciding = isOr ? 1 : 0;
        return a == deciding || (double.IsNaN(a) && b != deciding) ? a : b;
    }

    public override double Evaluate(Frame frame) => Of(isOr, Left.Evaluate(frame), Right.Evaluate(frame));
}

internal sealed class Not(Term inner) : Term
{
    public Term Inner => inner;

    public override IReadOnlyList<Term> Parts => [inner];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double truth) => 1 - truth;

    public override double Evaluate(Frame frame) => Of(inner.Evaluate(frame));
}

/// <summary>Whether an optional input was given, or a conditional step applies.</summary>
internal sealed class Given(Reference reference) : Term
{
    public Reference Reference => reference;

    public override IReadOnlyList<Term> Parts => [reference];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double value) => double.IsNaN(value) ? 0 : 1;

    public override double Evaluate(Frame frame) => Of(reference.Evaluate(frame));
}
