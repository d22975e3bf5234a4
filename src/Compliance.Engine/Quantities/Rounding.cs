using System.Runtime.CompilerServices;

namespace Compliance.Engine.Quantities;

/// <summary>Rounding as a calculator does it: half-up on the decimal value, whatever its binary neighbour is.</summary>
internal static class Rounding
{
    /// <summary>Two values nearer than this, relatively, are the same decimal number reached by different roads.</summary>
    public const double Noise = 1e-13;

    /// <summary>The largest power of ten that a double holds exactly.</summary>
    public const int MostExactPower = 22;

    private const int LeastDigits = 3;

    // A calculator shows no more, and further digits would differ between platforms' mathematics libraries.
    private const int MostDigits = 10;

    private static ReadOnlySpan<double> Powers =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(double a, double b) => a == b || Math.Abs(a - b) < Noise * Math.Abs(a);

    /// <summary>The stated decimals, or as many as leave from three to ten significant digits.</summary>
    public static int DecimalsFor(double value, int stated)
    {
        var scaled = Math.Abs(value) * PowerOfTen(stated) * (1 + Noise);
        if (scaled >= 1e10)
            return MostDigits - 1 - Magnitude(value);
        return scaled >= 100 || value == 0 ? stated : scaled >= 10 ? stated + 1 : scaled >= 1 ? stated + 2 : LeastDigits - 1 - Magnitude(value);
    }

    /// <summary>A step's value as the book prints it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AsPrinted(double value, int stated)
    {
        // The common case, which a batch meets fifty times a row: the stated decimals leave digits enough.
        var power = PowerOfTen(stated);
        return value * power is >= 100 and < 1e9 and var scaled
            ? Math.Floor(scaled + (scaled * Noise) + 0.5) / power
            : InGeneral(value, stated);
    }

    public static double HalfUp(double value, int decimals) => Round(value, decimals, 0.5);

    /// <summary>Toward zero, for a capacity that must not be overstated.</summary>
    public static double Down(double value, int decimals) => Round(value, decimals, 0);

    public static double ToDigits(double value, int digits) => value == 0 || !double.IsFinite(value) ? value : HalfUp(value, digits - 1 - Magnitude(value));

    /// <summary>The power of ten of the leading digit.</summary>
    public static int Magnitude(double value)
    {
        // The binary exponent gives it, or one less. That is quicker than a logarithm, and the same on every platform.
        var size = Math.Min(Math.Abs(value) * (1 + Noise), double.MaxValue);
        var atLeast = (int)Math.Floor(Math.Max(Math.ILogB(size), -1100) * 0.30102999566398120);
        return size >= PowerOfTen(atLeast + 1) ? atLeast + 1 : atLeast;
    }

    /// <summary>n if the factor is 10ⁿ.</summary>
    public static int? ExponentOf(double factor)
    {
        var exponent = Math.Log10(factor);
        return Math.Abs(exponent - Math.Round(exponent)) < 1e-10 ? (int)Math.Round(exponent) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PowerOfTen(int exponent) =>
        (uint)exponent < Powers.Length ? Powers[exponent] : (uint)-exponent < Powers.Length ? 1 / Powers[-exponent] : Math.Pow(10, exponent);

    private static double InGeneral(double value, int stated) => double.IsFinite(value) ? HalfUp(value, DecimalsFor(value, stated)) : value;

    private static double Round(double value, int decimals, double half)
    {
        var power = PowerOfTen(Math.Abs(decimals));
        var scaled = decimals >= 0 ? Math.Abs(value) * power : Math.Abs(value) / power;
        if (!(scaled < 1e15))
            return value;
        var whole = Math.Floor(scaled + Math.Min(scaled * Noise, 1e-3) + half);
        return Math.CopySign(decimals >= 0 ? whole / power : whole * power, value) + 0.0;
    }
}
