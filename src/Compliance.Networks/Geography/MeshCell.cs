using System.Globalization;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Geography;

/// <summary>A cell of the JIS X 0410 regional mesh, counted northward from the equator and eastward from 100°E.</summary>
/// <param name="Digits">The length of its code: 4 (80 km), 6 (10 km), 7 (5 km), 8 (1 km), 9 (500 m), 10 (250 m) or 11 (125 m).</param>
internal readonly record struct MeshCell(int Digits, int Row, int Column)
{
    /// <summary>How many cells line one side of a first-order cell, which is 40′ of latitude by 1° of longitude.</summary>
    private int PerSide => Digits switch { 4 => 1, 6 => 8, 7 => 16, _ => 80 << (Digits - 8) };

    public Envelope Bounds => new(100 + (double)Column / PerSide, 100 + (Column + 1.0) / PerSide, Row / (1.5 * PerSide), (Row + 1) / (1.5 * PerSide));

    public string Code
    {
        get
        {
            var code = string.Create(CultureInfo.InvariantCulture, $"{Row / PerSide:00}{Column / PerSide:00}");
            var size = PerSide;
            foreach (var parts in Divisions(Digits))
            {
                size /= parts;
                var (row, column) = (Row / size % parts, Column / size % parts);
                code += parts == 2 ? $"{1 + column + 2 * row}" : $"{row}{column}";
            }
            return code;
        }
    }

    /// <summary>The cell that holds a place. A cell owns its south and west edges.</summary>
    public static MeshCell At(int digits, double longitude, double latitude)
    {
        // 35.675° lies on an edge, but its nearest double falls a hair short of it.
        const double Hair = 1e-8;
        var perSide = new MeshCell(digits, 0, 0).PerSide;
        return new MeshCell(digits, (int)Math.Floor(latitude * 1.5 * perSide + Hair), (int)Math.Floor((longitude - 100) * perSide + Hair));
    }

    /// <summary>Reads a code, with or without hyphens.</summary>
    public static MeshCell? Parse(ReadOnlySpan<char> text)
    {
        Span<int> digits = stackalloc int[11];
        var count = 0;
        foreach (var letter in text)
        {
            if (char.IsDigit(letter) && count < digits.Length)
                digits[count++] = (int)char.GetNumericValue(letter);
            else if (letter is not ('-' or '－') && !char.IsWhiteSpace(letter))
                return null;
        }
        if (count is < 4 or 5)
            return null;

        var (row, column, next) = (digits[0] * 10 + digits[1], digits[2] * 10 + digits[3], 4);
        foreach (var parts in Divisions(count))
        {
            var (north, east) = parts == 2 ? Math.DivRem(digits[next++] - 1, 2) : (digits[next++], digits[next++]);
            if (north >= parts || east >= parts || east < 0)
                return null;
            (row, column) = (row * parts + north, column * parts + east);
        }
        return new MeshCell(count, row, column);
    }

    private static ReadOnlySpan<int> Divisions(int digits) => digits switch
    {
        4 => [],
        6 => [8],
        7 => [8, 2],
        8 => [8, 10],
        9 => [8, 10, 2],
        10 => [8, 10, 2, 2],
        _ => [8, 10, 2, 2, 2],
    };
}
