using Compliance.Books.Model;

namespace Compliance.Books.Layout.Tables;

/// <summary>Shares the width among the columns. When it is short, heads wrap first, then the widest cells; a word or number never does.</summary>
internal static class ColumnWidths
{
    public const double Padding = 5;

    /// <summary>Japanese could break after every character, but a column narrower than this is not read with ease.</summary>
    private const double NarrowestText = 36;

    /// <returns>Widths whose sum exceeds the room only if the longest words do.</returns>
    public static double[] Of(Table table, List<GridRow> head, List<GridRow> body, double room)
    {
        var count = table.Columns.Count;
        var least = Needed([.. head, .. body], new double[count], cell =>
            Math.Min(Math.Max(cell.Text.Narrowest, Math.Min(cell.Text.Widest, NarrowestText)), 0.8 * room));
        var unwrappedBody = Needed(body, least, cell => cell.Text.Widest);
        var unwrapped = Needed(head, unwrappedBody, cell => cell.Text.Widest);
        for (var i = 0; i < count; i++)
        {
            if (table.Columns[i].Width is { } width)
                least[i] = unwrappedBody[i] = unwrapped[i] = Math.Max(least[i], width * Sheet.Millimetre);
        }

        if (Sum(unwrappedBody) > room)
            return Capped(least, unwrappedBody, room);
        if (Sum(unwrapped) > room)
            return Capped(unwrappedBody, unwrapped, room);
        return table.FullWidth
            ? Stretched(unwrapped, table.Columns, room)
            : Stretched(unwrapped, table.Columns, Math.Min(room, Sum(unwrapped) + (12 * count)));
    }

    public static double Sum(ReadOnlySpan<double> widths)
    {
        var sum = 0.0;
        foreach (var width in widths)
            sum += width;
        return sum;
    }

    private static double[] Needed(List<GridRow> rows, double[] atLeast, Func<GridCell, double> need)
    {
        var widths = (double[])atLeast.Clone();
        // Cells that span columns come last, and widen them only if they still must.
        foreach (var spanning in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var cell in rows.SelectMany(row => row.Cells).Where(cell => cell.ColumnSpan > 1 == spanning))
            {
                var lack = need(cell) + (2 * Padding) - Sum(widths.AsSpan(cell.Column, cell.ColumnSpan));
                for (var i = 0; lack > 0 && i < cell.ColumnSpan; i++)
                    widths[cell.Column + i] += lack / cell.ColumnSpan;
            }
        }

        return widths;
    }

    /// <summary>Each column gets what it wants, up to one common cap that is as high as the room allows.</summary>
    private static double[] Capped(double[] least, double[] wanted, double room)
    {
        var widths = new double[least.Length];
        double Total(double cap)
        {
            for (var i = 0; i < widths.Length; i++)
                widths[i] = Math.Max(least[i], Math.Min(wanted[i], cap));
            return Sum(widths);
        }

        var (low, high) = (0.0, room);
        while (high - low > 0.001)
        {
            if (Total((low + high) / 2) > room)
                high = (low + high) / 2;
            else
                low = (low + high) / 2;
        }

        Total(low);
        return widths;
    }

    private static double[] Stretched(double[] widths, IReadOnlyList<Column> columns, double room)
    {
        var (anyStretch, anyFree) = (columns.Any(column => column.Stretch > 0), columns.Any(column => column.Width is null));
        var shares = new double[widths.Length];
        for (var i = 0; i < widths.Length; i++)
            shares[i] = anyStretch ? Math.Max(0, columns[i].Stretch) : !anyFree || columns[i].Width is null ? 1 : 0;
        var spare = (room - Sum(widths)) / Sum(shares);
        for (var i = 0; i < widths.Length; i++)
            widths[i] += spare * shares[i];
        return widths;
    }
}
