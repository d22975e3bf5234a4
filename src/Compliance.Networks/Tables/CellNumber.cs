using System.Globalization;

namespace Compliance.Networks.Tables;

/// <summary>Plain numbers in cells, in the one spelling that CSV, JSON and Excel share.</summary>
internal static class CellNumber
{
    /// <summary>Writes the shortest text that reads back as the number, and returns its length.</summary>
    public static int Write(double number, Span<char> text)
    {
        // Most numbers here are ratios of three decimals, and the general routine takes ten times as long.
        var thousandths = Math.Round(number * 1000);
        int length;
        if (thousandths is > 0 and < 1e9 && thousandths / 1000 == number)
        {
            var (whole, rest) = Math.DivRem((uint)thousandths, 1000);
            whole.TryFormat(text, out length, provider: CultureInfo.InvariantCulture);
            if (rest > 0)
                text[length++] = '.';
            for (; rest > 0; rest = rest % 100 * 10)
                text[length++] = (char)('0' + rest / 100);
            return length;
        }
        number.TryFormat(text, out length, provider: CultureInfo.InvariantCulture);
        return length;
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
