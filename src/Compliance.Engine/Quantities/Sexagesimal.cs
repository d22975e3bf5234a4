namespace Compliance.Engine.Quantities;

/// <summary>Reads an angle in degrees, minutes and seconds from a folded text: 4°30'15", 4度30分.</summary>
internal static class Sexagesimal
{
    /// <summary>Whether what follows a number is a mark and then more digits.</summary>
    public static bool Continues(ReadOnlySpan<char> rest) => Mark(ref rest) >= 0 && rest.Length > 0 && char.IsAsciiDigit(rest[0]);

    public static Reading Read(ReadOnlySpan<char> text, bool decimalComma)
    {
        var rest = text[0] is '-' or '+' ? text[1..].TrimStart(' ') : text;
        var (seconds, lastRank) = (0.0, -1);
        while (!rest.IsEmpty)
        {
            if (!char.IsAsciiDigit(rest[0]) || NumberReader.Read(rest, decimalComma, out var part, out var length) != NumberFault.None)
                return Reading.Failed(QuantityFaults.BadAngle(text));
            rest = rest[length..].TrimStart(' ');
            var rank = Mark(ref rest);
            if (rank <= lastRank || part > 1e9 || (!rest.IsEmpty && !double.IsInteger(part)))
                return Reading.Failed(QuantityFaults.BadAngle(text));
            if (lastRank >= 0 && part >= 60)
                return Reading.Failed(QuantityFaults.SixtyOrMore(text));
            seconds += part * (rank == 0 ? 3600 : rank == 1 ? 60 : 1);
            lastRank = rank;
        }
        return new Reading(Significant.Round((text[0] == '-' ? -seconds : seconds) / 3600) * UnitSymbols.Degree);
    }

    // Takes a mark off the front: 0 for degrees, 1 for minutes, 2 for seconds, or -1.
    private static int Mark(ref ReadOnlySpan<char> text)
    {
        var (rank, length) = text switch
        {
            ['d' or 'D', 'e' or 'E', 'g' or 'G', ..] => (0, 3),
            ['°' or '度', ..] => (0, 1),
            ['\'', '\'', ..] => (2, 2),
            ['\'' or '分', ..] => (1, 1),
            ['"' or '秒', ..] => (2, 1),
            _ => (-1, 0),
        };
        text = text[length..].TrimStart(' ');
        return rank;
    }
}
