using System.Globalization;

namespace Compliance.Networks.Tables;

/// <summary>Plain numbers in cells, in the one spelling that CSV, JSON and Excel share.</summary>
internal static class CellNumber
{
    /// <summary>Writes the shortest text that reads back as the number, and returns its length.</summary>
    public static int Write(double number, Span<char> text)
    {
        // A ratio has at most 15 digits, which a whole number holds exactly. The general routine takes four times as long.
        var (decimals, scale) = (9, 1e9);
        for (; decimals < 18 && number * scale < 1e14; decimals++)
            scale *= 10;
        var scaled = Math.Round(number * scale);
        int length;
        if (scaled is < 1e14 or >= 1e15 || scaled / scale != number)
        {
            number.TryFormat(text, out length, provider: CultureInfo.InvariantCulture);
            return length;
        }
        var (whole, fraction) = Math.DivRem((ulong)scaled, (ulong)scale);
        whole.TryFormat(text, out length, provider: CultureInfo.InvariantCulture);
        if (fraction == 0)
            return length;
        // A leading 1 keeps the fraction's zeros, and then gives its place to the point.
        (fraction + (ulong)scale).TryFormat(text[length..], out _, provider: CultureInfo.InvariantCulture);
        text[length] = '.';
        return text[..(length + 1 + decimals)].TrimEnd('0').Length;
    }

    public static bool TryRead(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    /// <summary>True if writing the number gives this text again. 007, 1.10 and a code of twenty digits are therefore not numbers.</summary>
    public static bool IsCanonical(ReadOnlySpan<char> text, out double number)
    {
        Span<char> again = stackalloc char[32];
        return TryRead(text, out number) && Math.Abs(number) < 1e15 && text.SequenceEqual(again[..Write(number, again)]);
    }
}
