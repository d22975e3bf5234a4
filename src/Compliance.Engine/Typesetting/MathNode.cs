using Compliance.Engine.Text;

namespace Compliance.Engine.Typesetting;

/// <summary>
/// A formula as it is shown. Every bracket that the meaning needs is already here, so terminal, PDF and HTML
/// only draw it.
/// </summary>
internal abstract record MathNode;

/// <summary>Items side by side. A long line may break before an operator of a row.</summary>
internal sealed record MathRow(IReadOnlyList<MathNode> Items) : MathNode;

/// <summary>A symbol such as σ′_2B: an italic name, primes, and a subscript.</summary>
/// <param name="Target">The id of the input, constant or step that defines it.</param>
internal sealed record MathSymbol(string Name, string Subscript = "", int Primes = 0, string? Target = null) : MathNode
{
    /// <summary>Reads a symbol as rulesets write it; primes may stand before or after the subscript.</summary>
    public static MathSymbol Parse(string written, string? target = null)
    {
        var primed = written.Replace('\'', '′').Replace("″", "′′", StringComparison.Ordinal);
        var bare = primed.Replace("′", "", StringComparison.Ordinal);
        var parts = bare.Split('_', 2);
        return new MathSymbol(parts[0], parts.Length > 1 ? parts[1] : "", primed.Length - bare.Length, target);
    }
}

/// <summary>Upright digits, with any sign (−) and degree marks: 17.20, −3, 45°, 0°6′50″.</summary>
/// <param name="Target">The id of the value that was put in here, if it is not a literal of the formula.</param>
internal sealed record MathNumber(string Digits, string? Target = null) : MathNode;

internal enum OperatorKind
{
    /// <summary>= ≠ &lt; ≤ &gt; ≥</summary>
    Relation,

    /// <summary>+ −</summary>
    Additive,

    /// <summary>× ·, and the / inside an exponent</summary>
    Multiplicative,

    /// <summary>A leading − or Σ.</summary>
    Prefix,

    /// <summary>The comma between arguments.</summary>
    Separator,
}

internal sealed record MathOperator(string Sign, OperatorKind Kind) : MathNode;

/// <summary>An upright function name, such as cos; its bracketed arguments follow it in the row.</summary>
internal sealed record MathFunction(string Name) : MathNode;

/// <summary>Upright words or a unit, with any spaces that they need.</summary>
internal sealed record MathText(Localized Text) : MathNode;

internal sealed record MathFraction(MathNode Numerator, MathNode Denominator) : MathNode;

internal sealed record MathRoot(MathNode Radicand, int Degree = 2) : MathNode;

internal sealed record MathPower(MathNode Base, MathNode Exponent) : MathNode;

/// <summary>Brackets that grow with what they hold: ( ) or | |.</summary>
internal sealed record MathFence(MathNode Body, char Open = '(', char Close = ')') : MathNode;
