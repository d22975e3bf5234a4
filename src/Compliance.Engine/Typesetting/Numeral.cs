using System.Globalization;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Typesetting;

/// <summary>A number as it is printed: digits, and a power of ten where plain digits would be hard to count.</summary>
/// <param name="Value">Exactly the number that the digits spell.</param>
internal readonly record struct Numeral(double Value, string Mantissa, int Exponent = 0)
{
    private const int MostDigits = 15;

    /// <summary>As in 17.20 or 1.00×10⁻⁵.</summary>
    public override string ToString() => Exponent == 0 ? Mantissa : $"{Mantissa}×10{Superscript(Exponent)}";

    public MathNode ToMath(string? target = null) => Exponent == 0
        ? new MathNumber(Mantissa, target)
        : new MathRow([new MathNumber(Mantissa, target), new MathOperator("×", OperatorKind.Multiplicative), PowerOfTen(Exponent)]);

    public static MathNode PowerOfTen(int exponent) =>
        exponent == 1 ? new MathNumber("10") : new MathPower(new MathNumber("10"), new MathNumber(Signed(exponent)));

    /// <summary>A step's value: its stated decimals, trailing zeros kept, and never fewer than three significant digits.</summary>
    public static Numeral Stated(double value, int decimals)
    {
        var rounded = Rounding.AsPrinted(value, decimals);
        return Fixed(rounded, Rounding.DecimalsFor(rounded, decimals));
    }

    /// <summary>A given value: all its digits up to <paramref name="digits"/> significant ones, and at least these decimals.</summary>
    public static Numeral Shortest(double value, int decimals = 0, int digits = 12)
    {
        var rounded = Rounding.ToDigits(value, Math.Min(digits, MostDigits));
        if (rounded == 0)
            return Fixed(0, Math.Max(decimals, 0));
        var (significant, magnitude) = (SignificantDigits(rounded), Rounding.Magnitude(rounded));
        return magnitude >= 7 && magnitude - significant >= 3
            ? Scientific(rounded, Math.Max(significant, 2))
            : Fixed(rounded, Math.Max(Math.Max(decimals, 0), significant - 1 - magnitude));
    }

    public static Numeral Fixed(double value, int decimals)
    {
        var rounded = Rounding.HalfUp(value, decimals);
        var magnitude = rounded == 0 ? 0 : Rounding.Magnitude(rounded);
        if (magnitude < -4 || magnitude >= MostDigits || decimals < 0)
            return Scientific(rounded, Math.Clamp(magnitude + 1 + decimals, 2, MostDigits));
        var shown = Math.Clamp(decimals, 0, MostDigits - 1 - magnitude);
        return new Numeral(rounded, rounded.ToString("F" + Signed(shown), CultureInfo.InvariantCulture).Replace('-', '−'));
    }

    /// <summary>How many digits spell the value once binary noise is dropped.</summary>
    public static int SignificantDigits(double value) =>
        Math.Max(1, Math.Abs(value).ToString("E13", CultureInfo.InvariantCulture).AsSpan(0, MostDigits).TrimEnd('0').Length - 1);

    /// <summary>An angle as 0°6′50″. Rounding the seconds first lets them carry.</summary>
    public static string Dms(double radians)
    {
        var seconds = Rounding.HalfUp(Math.Abs(radians) * 648_000 / Math.PI, 0);
        var sign = radians < 0 && seconds > 0 ? "−" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{Math.Floor(seconds / 3600):0}°{Math.Floor(seconds / 60) % 60:00}′{seconds % 60:00}″");
    }

    public static string Superscript(int number) => string.Concat(Signed(number).Select(c => c == '−' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    private static Numeral Scientific(double value, int digits)
    {
        var parts = value.ToString("E" + Signed(digits - 1), CultureInfo.InvariantCulture).Split('E');
        return new Numeral(value, parts[0].Replace('-', '−'), int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    private static string Signed(int number) => number.ToString(CultureInfo.InvariantCulture).Replace('-', '−');
}
