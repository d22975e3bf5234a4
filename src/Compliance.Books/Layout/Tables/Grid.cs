using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Tables;

/// <summary>A cell with its column found and its text measured.</summary>
internal sealed record GridCell(int Column, int ColumnSpan, int RowSpan, Prose Text, Alignment Alignment, bool Marked)
{
    /// <summary>Empty until the columns' widths are known.</summary>
    public List<Box> Lines { get; init; } = [];
}

internal sealed record GridRow(List<GridCell> Cells, RowStyle Style, string? Anchor);

/// <summary>Places cells in columns. Spans are cut to the table, and a short row is filled up with empty cells.</summary>
internal static class Grid
{
    public static List<GridRow> Of(IReadOnlyList<Row> rows, IReadOnlyList<Column> columns, Look look, Alignment? alignment, Sheet sheet)
    {
        var grid = new List<GridRow>();
        var freeFrom = new int[columns.Count];
        var bold = look.Bold;
        for (var r = 0; r < rows.Count; r++)
        {
            var (row, cells, next) = (rows[r], new List<GridCell>(), 0);
            var rowLook = row.Style switch { RowStyle.Group => sheet.Title(look.Size - 0.4), RowStyle.Emphasised => bold, _ => look };
            for (var column = 0; column < columns.Count; column++)
            {
                if (freeFrom[column] > r)
                    continue;
                var cell = next < row.Cells.Count ? row.Cells[next++] : new Cell([]);
                var wanted = row is { Style: RowStyle.Group, Cells.Count: 1 } ? columns.Count : cell.ColumnSpan;
                var (across, down) = (1, Math.Clamp(cell.RowSpan, 1, rows.Count - r));
                while (across < wanted && column + across < columns.Count && freeFrom[column + across] <= r)
                    across++;
                Array.Fill(freeFrom, r + down, column, across);

                var text = new Prose(cell.Content, cell.Marked ? bold : rowLook, 0.8 * sheet.Width);
                var aligned = cell.Alignment ?? alignment ?? (row.Style == RowStyle.Group ? Alignment.Left : columns[column].Alignment);
                cells.Add(new GridCell(column, across, down, text, aligned, cell.Marked));
            }

            // Dropping a value unseen would be worse than refusing the book.
            if (next < row.Cells.Count)
            {
                throw new Engine.Diagnostics.InputException(
                    new($"表の {r + 1} 行目のセルが列の数 ({columns.Count}) を超えています。", $"Row {r + 1} of a table has more cells than its {columns.Count} columns."),
                    new("テンプレートの表の列を増やすか、セルを減らしてください。", "Give the template's table more columns, or the row fewer cells."));
            }

            grid.Add(new GridRow(cells, row.Style, row.Anchor));
        }

        return grid;
    }
}
