using System.Globalization;

namespace Compliance.Engine.Quantities;

internal enum NumberFault
{
    None,
    NotANumber,
    DecimalComma,

    /// <summary>1,200 where a comma may be either a decimal mark or a thousands separator.</summary>
    AmbiguousComma,
    OutOfRange,
}

/// <summary>Reads the number at the start of a folded text: 1,200.5, 1.2e3, 1.0×10^-5, 10^8.</summary>
internal static class NumberReader
{
    public static NumberFault Read(ReadOnlySpan<char> text, bool decimalComma, out double value, out int length)
    {
        value = 0;
        var start = text.Length > 0 && text[0] is '-' or '+' ? SkipSpaces(text, 1) : 0;
        length = start;
        while (length < text.Length && (char.IsAsciiDigit(text[length]) || text[length] is '.' or ','))
            length++;
        var digits = text[start..length];
        if (digits.TrimStart(".,").IsEmpty)
            return NumberFault.NotANumber;

        Span<char> plain = stackalloc char[text.Length + 2];
        var fault = RemoveSeparators(digits, decimalComma, plain, out var written);
        var isPowerOfTen = digits is "10" && length < text.Length && text[length] == '^';
        var exponent = isPowerOfTen ? Exponent(text, length + 1, ref length) : Scale(text, ref length);
        if (fault != NumberFault.None)
            return fault;
        if (!exponent.IsEmpty)
        {
            written = isPowerOfTen ? 1 : written;
            plain[written++] = 'e';
            exponent.CopyTo(plain[written..]);
            written += exponent.Length;
        }
        if (!double.TryParse(plain[..written], NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out value))
            return NumberFault.NotANumber;
        if (text[0] == '-')
            value = -value;
        return !double.IsFinite(value) || (value == 0 && !digits.TrimStart("0.,").IsEmpty) ? NumberFault.OutOfRange : NumberFault.None;
    }

    private static NumberFault RemoveSeparators(ReadOnlySpan<char> digits, bool decimalComma, Span<char> plain, out int written)
    {
        written = 0;
        var (point, separator) = ('.', ',');
        if (digits.Contains(','))
        {
            var grouped = IsGrouped(digits, '.', ',');
            var isDecimal = digits.Count(',') == 1 && char.IsAsciiDigit(digits[^1]) && (!digits.Contains('.') || IsGrouped(digits, ',', '.'));
            if (!grouped && !isDecimal)
                return NumberFault.NotANumber;
            if (isDecimal && grouped == decimalComma)
                return grouped ? NumberFault.AmbiguousComma : NumberFault.DecimalComma;
            if (!grouped)
                (point, separator) = (',', '.');
        }
        foreach (var c in digits)
        {
            if (c != separator)
                plain[written++] = c == point ? '.' : c;
        }
        return NumberFault.None;
    }

    // Whether the whole part is in groups of three, as in 12,345.6; 0,200 is not.
    private static bool IsGrouped(ReadOnlySpan<char> digits, char point, char separator)
    {
        var whole = digits.IndexOf(point) is >= 0 and var at ? digits[..at] : digits;
        if (whole.Length % 4 == 0 || whole[0] == '0' || digits[whole.Length..].Contains(separator))
            return false;
        for (var i = 0; i < whole.Length; i++)
        {
            if (whole[i] == separator != ((whole.Length - i) % 4 == 0))
                return false;
        }
        return true;
    }

    private static ReadOnlySpan<char> Scale(ReadOnlySpan<char> text, scoped ref int length)
    {
        var at = SkipSpaces(text, length);
        if (at == text.Length)
            return [];
        if (text[at] is 'e' or 'E')
            return Exponent(text, at + 1, ref length);
        if (text[at] is not ('×' or 'x' or 'X' or '*' or '·'))
            return [];
        at = SkipSpaces(text, at + 1);
        var rest = text[at..];
        // A pasted 10⁻⁵ loses its raising but keeps its sign; 10⁸ becomes 108, which stays unread.
        var mark = rest.StartsWith("10^") ? 3 : rest.StartsWith("10**") ? 4 : rest.StartsWith("10-") ? 2 : 0;
        return mark == 0 ? [] : Exponent(text, at + mark, ref length);
    }

    private static ReadOnlySpan<char> Exponent(ReadOnlySpan<char> text, int start, scoped ref int length)
    {
        var bracketed = start < text.Length && text[start] is '(' or '{';
        start += bracketed ? 1 : 0;
        var first = start < text.Length && text[start] is '-' or '+' ? start + 1 : start;
        var end = first;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
            end++;
        if (end == first || (bracketed && (end == text.Length || text[end] is not (')' or '}'))))
            return [];
        length = end + (bracketed ? 1 : 0);
        return text[start..end];
    }

    private static int SkipSpaces(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && text[at] == ' ')
            at++;
        return at;
    }
}
