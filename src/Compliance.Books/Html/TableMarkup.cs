using Compliance.Books.Model;

namespace Compliance.Books.Html;

internal static class TableMarkup
{
    private const double TextWidth = 165;

    public static void Write(HtmlText html, Table table)
    {
        html.Open("figure", table.Anchor, table.Body.Count <= 12 ? "table short" : "table");
        if (table.Caption.Count > 0)
            html.Markup("<figcaption>").Inlines(table.Caption).Markup("</figcaption>");
        html.Open("table", classes: table.FullWidth ? "full" : "").Markup("<colgroup>");
        foreach (var column in table.Columns)
            html.Open("col", style: column.Width is { } width ? $"width:{HtmlText.Number(width / TextWidth * 100)}%" : "");
        html.Markup("</colgroup>");
        Rows(html, "thead", "th", table.Head, table.Columns);
        Rows(html, "tbody", "td", table.Body, table.Columns);
        html.Markup("</table></figure>");
    }

    private static void Rows(HtmlText html, string group, string tag, IReadOnlyList<Row> rows, IReadOnlyList<Column> columns)
    {
        // The first row that each column is free in again, since a row omits the cells that a span covers.
        var freeFrom = new int[columns.Count];
        html.Markup($"<{group}>");
        for (var index = 0; index < rows.Count; index++)
        {
            var (row, column) = (rows[index], 0);
            var style = row.Style switch { RowStyle.Emphasised => "total", RowStyle.Marked => "marked", RowStyle.Group => "group", _ => "" };
            html.Markup("\n").Open("tr", row.Anchor, style);
            foreach (var cell in row.Cells)
            {
                while (column < columns.Count && freeFrom[column] > index)
                    column++;
                var alignment = cell.Alignment ?? (column < columns.Count ? columns[column].Alignment : Alignment.Left);
                var classes = (HtmlText.Class(alignment) + (cell.Marked ? " marked" : "")).Trim();
                html.Markup($"<{tag}").Markup(classes == "" ? "" : $" class=\"{classes}\"");
                html.Markup(cell.ColumnSpan > 1 ? $" colspan=\"{cell.ColumnSpan}\"" : "").Markup(cell.RowSpan > 1 ? $" rowspan=\"{cell.RowSpan}\"" : "");
                html.Markup(">").Inlines(cell.Content).Markup($"</{tag}>");
                for (var end = Math.Min(columns.Count, column + cell.ColumnSpan); column < end; column++)
                    freeFrom[column] = index + cell.RowSpan;
            }
            html.Markup("</tr>");
        }
        html.Markup($"</{group}>");
    }
}
