using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Expressions;

internal abstract class Operation(Term left, Term right) : Term
{
    public Term Left { get; } = left;

    public Term Right { get; } = right;

    public override IReadOnlyList<Term> Parts => [Left, Right];
}

internal sealed class Addition(Term left, Term right) : Operation(left, right)
{
    /// <summary>Terms that cancel give 0, as on a calculator, and not their binary residue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double a, double b)
    {
        // A mask and no branch, here and in a quotient: a batch passes a hundred of these in each row.
        var cancels = Vector128.LessThan(Vector128.CreateScalarUnsafe(Math.Abs(a + b)), Vector128.CreateScalarUnsafe(Rounding.Noise / 100 * Math.Abs(a)));
        return Vector128.AndNot(Vector128.CreateScalarUnsafe(a + b), cancels).ToScalar();
    }

    public override double Evaluate(Frame frame) => Of(Left.Evaluate(frame), Right.Evaluate(frame));
}

internal sealed class Subtraction(Term left, Term right) : Operation(left, right)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double a, double b) => Addition.Of(a, -b);

    public override double Evaluate(Frame frame) => Of(Left.Evaluate(frame), Right.Evaluate(frame));
}

internal sealed class Product(Term left, Term right) : Operation(left, right)
{
    public override double Evaluate(Frame frame) => Left.Evaluate(frame) * Right.Evaluate(frame);
}

internal sealed class Quotient(Term left, Term right) : Operation(left, right)
{
    // A calculator stops at a division by zero, and so do we, though a later step might have hidden the infinity.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double a, double b) =>
        (Vector128.CreateScalarUnsafe(a / b) | Vector128.Equals(Vector128.CreateScalarUnsafe(b), Vector128<double>.Zero)).ToScalar();

    public override double Evaluate(Frame frame) => Of(Left.Evaluate(frame), Right.Evaluate(frame));
}

internal sealed class Power(Term left, Term right) : Operation(left, right)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x, double exponent) => exponent switch
    {
        2 => x * x,
        3 => x * x * x,
        4 => x * x * (x * x),
        // Math.Pow answers 1 for NaN⁰ and for 1 to the NaN, which would hide a missing value.
        _ => double.IsNaN(x) || double.IsNaN(exponent) || (x == 0 && exponent < 0) ? double.NaN : Math.Pow(x, exponent),
    };

    public override double Evaluate(Frame frame) => Of(Left.Evaluate(frame), Right.Evaluate(frame));
}

internal sealed class Negative(Term inner) : Term
{
    public Term Inner => inner;

    public override IReadOnlyList<Term> Parts => [inner];

    public override double Evaluate(Frame frame) => -inner.Evaluate(frame);
}

internal sealed class Root(Term inner, int degree) : Term
{
    public Term Inner => inner;

    public int Degree => degree;

    public override IReadOnlyList<Term> Parts => [inner];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(int degree, double x) => degree switch
    {
        2 => Math.Sqrt(x),
        3 => Math.Cbrt(x),
        4 => Math.Sqrt(Math.Sqrt(x)),
        _ => Math.Pow(x, 1.0 / degree),
    };

    public override double Evaluate(Frame frame) => Of(degree, inner.Evaluate(frame));
}

internal sealed class Absolute(Term inner) : Term
{
    public Term Inner => inner;

    public override IReadOnlyList<Term> Parts => [inner];

    public override double Evaluate(Frame frame) => Math.Abs(inner.Evaluate(frame));
}

/// <summary>min or max of two or more terms.</summary>
internal sealed class Extreme(bool isMax, Term[] terms) : Term
{
    public bool IsMax => isMax;

    public override IReadOnlyList<Term> Parts => terms;

    public override double Evaluate(Frame frame)
    {
        var best = terms[0].Evaluate(frame);
        for (var i = 1; i < terms.Length; i++)
            best = isMax ? Math.Max(best, terms[i].Evaluate(frame)) : Math.Min(best, terms[i].Evaluate(frame));
        return best;
    }
}
