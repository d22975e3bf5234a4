using Compliance.Books.Layout.Display;

namespace Compliance.Books.Layout.Tables;

/// <summary>Groups rows into bands, between which a page may end: one row, or the rows that a cell spans.</summary>
internal static class Bands
{
    public const double Padding = 2.2;

    public static List<List<GridRow>> Of(List<GridRow> rows, double tallest)
    {
        var bands = new List<List<GridRow>>();
        for (int start = 0, end = 1; start < rows.Count; start = end++)
        {
            for (var i = start; i < end; i++)
            {
                foreach (var cell in rows[i].Cells)
                    end = Math.Max(end, i + cell.RowSpan);
            }

            var band = rows.GetRange(start, end - start);
            if (ColumnWidths.Sum(Heights(band)) <= tallest)
                bands.Add(band);
            else
                bands.AddRange(WithoutSpans(band).SelectMany(row => Parts(row, tallest)).Select(row => new List<GridRow> { row }));
        }

        return bands;
    }

    public static double[] Heights(List<GridRow> band)
    {
        var heights = new double[band.Count];
        foreach (var spanning in (ReadOnlySpan<bool>)[false, true])
        {
            for (var row = 0; row < band.Count; row++)
            {
                foreach (var cell in band[row].Cells.Where(cell => cell.RowSpan > 1 == spanning))
                {
                    var lack = Height(cell.Lines) + (2 * Padding) - ColumnWidths.Sum(heights.AsSpan(row, cell.RowSpan));
                    for (var i = 0; lack > 0 && i < cell.RowSpan; i++)
                        heights[row + i] += lack / cell.RowSpan;
                }
            }
        }

        return heights;
    }

    private static double Height(List<Box> lines)
    {
        var height = 0.0;
        foreach (var line in lines)
            height += line.Height;
        return height;
    }

    /// <summary>A spanning cell is repeated in each of its rows, so that it is on every page that they reach.</summary>
    private static List<GridRow> WithoutSpans(List<GridRow> band)
    {
        var rows = band.ConvertAll(row => row with { Cells = [] });
        for (var row = 0; row < band.Count; row++)
        {
            foreach (var cell in band[row].Cells)
            {
                for (var i = 0; i < cell.RowSpan; i++)
                    rows[row + i].Cells.Add(cell with { RowSpan = 1, Lines = i == 0 || cell.Lines.Count <= 2 ? cell.Lines : [] });
            }
        }

        return rows;
    }

    /// <summary>A row that is too tall goes on in further rows.</summary>
    private static IEnumerable<GridRow> Parts(GridRow row, double tallest)
    {
        var rest = row.Cells.ConvertAll(cell => new Queue<Box>(cell.Lines));
        List<Box> Take(Queue<Box> lines)
        {
            var taken = new List<Box>();
            while (lines.Count > 0 && (taken.Count == 0 || Height(taken) + lines.Peek().Height <= tallest))
                taken.Add(lines.Dequeue());
            return taken;
        }

        do
            yield return row with { Cells = [.. row.Cells.Select((cell, i) => cell with { Lines = Take(rest[i]) })] };
        while (rest.Exists(lines => lines.Count > 0));
    }
}
