using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>Where a table's header is, and what it says once a row of groups above it and a row of units below it are taken in.</summary>
/// <param name="Row">From 0, as is <paramref name="FirstDataRow"/>.</param>
/// <param name="Recognised">How many different headings mean something to the caller.</param>
internal sealed record Header(int Row, int FirstDataRow, string[] Headings, int Recognised)
{
    /// <summary>Of two possible headers, the one with more known headings is the likelier, and then the wider one.</summary>
    public (int Recognised, int Width) Likelihood => (Recognised, Headings.Where(heading => heading.Length > 0).Distinct().Count());

    /// <summary>Null if the rows are all empty.</summary>
    public static Header? Find(IReadOnlyList<string[]> top, TableOptions options)
    {
        var rows = Enumerable.Range(0, top.Count).Select(row => At(top, row, options)).ToList();
        if (rows.MaxBy(header => header.Likelihood) is not { Likelihood.Width: > 0 } best)
            return null;
        // A header of two rows ends with the lower.
        while (best.Row + 1 < rows.Count && rows[best.Row + 1].Recognised >= Math.Max(best.Recognised, 1))
            best = rows[best.Row + 1];
        best = WithUnits(best, top, options);
        var width = top.Skip(best.FirstDataRow).Append(best.Headings)
            .Max(cells => Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1);
        return best with { Headings = best.Headings[..Math.Min(width, best.Headings.Length)] };
    }

    private static Header At(IReadOnlyList<string[]> top, int row, TableOptions options)
    {
        var headings = Array.ConvertAll(top[row], cell => cell.Trim());
        var group = "";
        for (var column = 0; row > 0 && column < headings.Length; column++)
        {
            // Saved as CSV, a merged cell keeps its text in its first column only.
            group = Cell(top, row - 1, column) is { Length: > 0 } above ? above : group;
            if (group.Length > 0 && headings[column].Length > 0 && options.Recognises($"{group}.{headings[column]}"))
                headings[column] = $"{group}.{headings[column]}";
        }
        if (row > 0 && headings.Any(options.Recognises) && top[row - 1].Where(cell => cell.Length > 0).Distinct().Count() > 1)
            headings = [.. headings.Select((heading, column) => Completed(heading, Cell(top, row - 1, column), options))];
        return new Header(row, row + 1, headings, headings.Distinct().Count(options.Recognises));
    }

    private static string Completed(string heading, string above, TableOptions options) =>
        heading.Length == 0 ? above : options.TakesUnit(above, Unbracketed(heading)) ? $"{above} [{Unbracketed(heading)}]" : heading;

    private static Header WithUnits(Header header, IReadOnlyList<string[]> top, TableOptions options)
    {
        var (headings, hasUnits) = (header.Headings.ToArray(), false);
        for (var column = 0; column < headings.Length; column++)
        {
            var below = Cell(top, header.FirstDataRow, column);
            var unit = Unbracketed(below);
            if (unit is "" or "-" or "単位" or "unit" or "units" or "Unit" or "Units" || below == Cell(top, header.Row, column))
                continue;
            if (Heading.Split(headings[column]).Unit == unit)
            {
                hasUnits = true;
                continue;
            }
            var isUnit = options.TakesUnit(headings[column], unit);
            if (!isUnit && options.Recognises(headings[column]))
                return header;
            hasUnits |= isUnit;
            headings[column] += $" [{unit}]";
        }
        return hasUnits ? header with { Headings = headings, FirstDataRow = header.FirstDataRow + 1 } : header;
    }

    private static string Unbracketed(string cell) => Heading.Split(cell) is { Name: "", Unit: { } unit } ? unit : Spelling.Fold(cell);

    private static string Cell(IReadOnlyList<string[]> top, int row, int column) =>
        row < top.Count && column < top[row].Length ? top[row][column].Trim() : "";
}
