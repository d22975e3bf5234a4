using System.Globalization;

namespace Compliance.Engine.Quantities;

/// <summary>Removes the binary noise of a unit conversion, so that 120 cm and 1.2 m are the same double.</summary>
internal static class Significant
{
    private static readonly double[] Powers =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>The double nearest to the value's first 15 significant digits.</summary>
    public static double Round(double value)
    {
        if (value == 0 || !double.IsFinite(value))
            return value + 0.0;
        var shift = 14 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        // These powers of ten and a whole number of 15 digits are exact, so one division rounds correctly.
        if (Math.Abs(shift) < Powers.Length)
            return shift >= 0 ? Math.Round(value * Powers[shift]) / Powers[shift] : Math.Round(value / Powers[-shift]) * Powers[-shift];
        Span<char> digits = stackalloc char[32];
        value.TryFormat(digits, out var length, "E14", CultureInfo.InvariantCulture);
        return double.Parse(digits[..length], CultureInfo.InvariantCulture);
    }
}
