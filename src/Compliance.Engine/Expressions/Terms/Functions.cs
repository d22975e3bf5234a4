using System.Runtime.CompilerServices;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Expressions;

internal enum Function
{
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Exp,
    Ln,
    Log10,
}

/// <summary>A function of one pure number. A sine, cosine or tangent may take degrees.</summary>
internal sealed class Call(Function function, Term argument, bool inDegrees = false) : Term
{
    public const double RadiansPerDegree = Math.PI / 180;

    private static readonly string[] s_written = ["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log10"];

    public static IReadOnlyList<string> Names => s_written;

    public Function Function => function;

    public Term Argument => argument;

    public bool InDegrees => inDegrees;

    public string Shown => function switch
    {
        Function.Asin or Function.Acos or Function.Atan => "arc" + s_written[(int)function][1..],
        Function.Log10 => "log₁₀",
        _ => s_written[(int)function],
    };

    public override IReadOnlyList<Term> Parts => [argument];

    public static Function? Find(string name) => Array.IndexOf(s_written, name) is >= 0 and var index ? (Function)index : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(Function function, double x) => function switch
    {
        Function.Sin => AtZeros(Math.Sin(x), x),
        Function.Cos => AtZeros(Math.Cos(x), x),
        Function.Tan => Quotient.Of(AtZeros(Math.Sin(x), x), AtZeros(Math.Cos(x), x)),
        Function.Asin => Math.Asin(AtOne(x)),
        Function.Acos => Math.Acos(AtOne(x)),
        Function.Atan => Math.Atan(x),
        Function.Sinh => Math.Sinh(x),
        Function.Cosh => Math.Cosh(x),
        Function.Tanh => Math.Tanh(x),
        Function.Exp => Math.Exp(x),
        Function.Ln => x == 0 ? double.NaN : Math.Log(x),
        _ => x == 0 ? double.NaN : Math.Log10(x),
    };

    public override double Evaluate(Frame frame) => Of(function, inDegrees ? argument.Evaluate(frame) * RadiansPerDegree : argument.Evaluate(frame));

    // cos 270° is 0, not −1.8×10⁻¹⁶: a condition on its sign must not turn on the residue.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AtZeros(double result, double angle) => Math.Abs(result) < Rounding.Noise * Math.Min(Math.Abs(angle), 10) ? 0 : result;

    private static double AtOne(double x) => Rounding.AreEqual(Math.Abs(x), 1) ? Math.CopySign(1, x) : x;
}
