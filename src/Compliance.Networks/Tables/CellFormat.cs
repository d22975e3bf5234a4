using System.Globalization;
using System.Text;
using Compliance.Engine.Quantities;

namespace Compliance.Networks.Tables;

/// <summary>
/// Keeps what a number format adds to a cell's meaning: a percent sign, a unit, or the leading zeros of an id. It never rounds to the
/// format.
/// </summary>
internal static class CellFormat
{
    public static (string Text, CellKind Kind) Apply(double number, string? format)
    {
        // Excel itself keeps 15 digits, so a formula's 1.2000000000000002 is the 1.2 that it shows.
        static string Digits(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

        if (format is null or "General")
            return (Digits(number), CellKind.Number);
        if (format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number)
            && number.ToString(format, CultureInfo.InvariantCulture) is ['0', ..] padded)
            return (padded, CellKind.Text);
        var (isPercent, suffix) = Parse(format);
        return isPercent ? (Digits(number * 100) + " %", CellKind.Text)
            : suffix.Length > 0 && UnitReader.IsUnit(suffix) ? ($"{Digits(number)} {suffix}", CellKind.Text)
            : (Digits(number), CellKind.Number);
    }

    /// <summary>Whether the format's first section scales by 100, and the literal text after its digits.</summary>
    private static (bool IsPercent, string Suffix) Parse(string format)
    {
        var (isPercent, isQuoted, suffix) = (false, false, new StringBuilder());
        for (var at = 0; at < format.Length && (isQuoted || format[at] != ';'); at++)
        {
            var letter = format[at];
            if (letter == '"')
                isQuoted = !isQuoted;
            else if (isQuoted)
                suffix.Append(letter);
            else if (letter == '\\' && ++at < format.Length)
                suffix.Append(format[at]);
            else if (letter is '_' or '*')
                at++;
            else if (letter is '0' or '#' or '?')
                suffix.Clear();
            else if (letter == '[')
                at = Math.Max(at, format.IndexOf(']', at));
            else if (!char.IsAscii(letter))
                suffix.Append(letter);
            else
                isPercent |= letter == '%';
        }
        return (isPercent, suffix.ToString().Trim());
    }
}
