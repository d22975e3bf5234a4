using System.Globalization;

namespace Compliance.Engine.Quantities;

/// <summary>Removes the binary noise of a unit conversion, so that 120 cm and 1.2 m are the same double.</summary>
internal static class Significant
{
    /// <summary>The double nearest to the value's first 15 significant digits.</summary>
    public static double Round(double value)
    {
        if (value == 0 || !double.IsFinite(value))
            return value + 0.0;
        var shift = 14 - Rounding.Magnitude(value);
        // These powers of ten and a whole number of 15 digits are exact, so one division rounds correctly.
        if (Math.Abs(shift) <= Rounding.MostExactPower && Rounding.PowerOfTen(Math.Abs(shift)) is var power)
            return shift >= 0 ? Math.Round(value * power) / power : Math.Round(value / power) * power;
        Span<char> digits = stackalloc char[32];
        value.TryFormat(digits, out var length, "E14", CultureInfo.InvariantCulture);
        return double.Parse(digits[..length], CultureInfo.InvariantCulture);
    }
}
