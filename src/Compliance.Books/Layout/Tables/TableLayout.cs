using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Tables;

internal sealed class TableLayout(Table table, Sheet sheet)
{
    private const double OuterRule = 0.8;

    /// <summary>A table, or a group of its rows, up to this share of a page moves to the next rather than break.</summary>
    private const double KeptWhole = 0.3;

    private double[] _widths = [];

    private double Width => ColumnWidths.Sum(_widths);

    public List<Slice> Slices()
    {
        var headRows = Grid.Of(table.Head, table.Columns, sheet.Label(8), Alignment.Center, sheet);
        var bodyRows = Grid.Of(table.Body, table.Columns, sheet.Small, null, sheet);
        if (table.Columns.Count == 0)
            return [];
        _widths = ColumnWidths.Of(table, headRows, bodyRows, sheet.Width);
        foreach (var cell in headRows.Concat(bodyRows).SelectMany(row => row.Cells))
            cell.Lines.AddRange(cell.Text.Lines(Span(cell) - (2 * ColumnWidths.Padding)));

        var head = Band(headRows, isHead: true);
        head = OnPage(head.Fill(0, -OuterRule / 2, Width, OuterRule, Palette.Accent)
            .Fill(0, head.Height - Sheet.Hairline, Width, Sheet.Hairline, Palette.Accent));
        var repeated = Captioned(head, table.Caption.Count > 0 ? [.. table.Caption, new TextRun(sheet.Say("（続き）", " (continued)"))] : []);
        repeated.Marks.RemoveAll(mark => mark is AnchorMark);

        List<Slice> slices = [new Slice(Captioned(head, table.Caption), Keep.Glued)];
        var bands = Bands.Of(bodyRows, 0.4 * sheet.Height);
        for (var i = 0; i < bands.Count; i++)
        {
            var box = Band(bands[i], isHead: false);
            if (i == bands.Count - 1)
                box.Fill(0, box.Height - (OuterRule / 2), Width, OuterRule, Palette.Accent);
            var keep = bands[i][^1].Style == RowStyle.Group ? Keep.Glued
                : table.StaysWhole || i == 0 || i == bands.Count - 2 ? Keep.Together : Keep.Free;
            slices.Add(new Slice(OnPage(box), keep) { Repeated = repeated });
        }

        for (int start = 0, end = 1; start < bands.Count; start = end++)
        {
            while (end < bands.Count && bands[end][0].Style != RowStyle.Group)
                end++;
            GlueIfShort(slices, start + 1, end + 1);
        }

        GlueIfShort(slices, 0, slices.Count);
        return Slice.Spaced(slices, 9, 11);
    }

    private void GlueIfShort(List<Slice> slices, int start, int end)
    {
        var height = 0.0;
        for (var i = start; i < end; i++)
            height += slices[i].Box.Height;
        for (var i = start; height <= KeptWhole * sheet.Height && i < end - 1; i++)
            slices[i] = slices[i] with { Keep = Keep.Glued };
    }

    private double Span(GridCell cell) => ColumnWidths.Sum(_widths.AsSpan(cell.Column, cell.ColumnSpan));

    /// <summary>Centred, and scaled down if even the longest words do not fit side by side.</summary>
    private Box OnPage(Box band)
    {
        var fitted = band.Within(sheet.Width);
        return new Box().Place(fitted, (sheet.Width - fitted.Width) / 2, 0);
    }

    private Box Captioned(Box head, IReadOnlyList<Inline> caption) => caption.Count == 0
        ? new Box().Below(head)
        : new Box().Below(Prose.Block(caption, sheet.Caption, sheet.Width, Alignment.Center)).Below(head, gap: 4);

    private Box Band(List<GridRow> rows, bool isHead)
    {
        var heights = Bands.Heights(rows);
        var band = new Box { Width = Width, Descent = ColumnWidths.Sum(heights) };
        var (rules, texts, y) = (new Box(), new Box(), 0.0);
        if (isHead)
            band.Fill(0, 0, Width, band.Height, Palette.Shade);
        for (var r = 0; r < rows.Count; y += heights[r++])
        {
            DrawRow(rows[r], rules, y, heights[r]);
            foreach (var cell in rows[r].Cells)
            {
                var (x, width, height) = (ColumnWidths.Sum(_widths.AsSpan(0, cell.Column)), Span(cell), ColumnWidths.Sum(heights.AsSpan(r, cell.RowSpan)));
                // The fill starts below the rule of the row above.
                if (cell.Marked || (rows[r].Style == RowStyle.Marked && cell.RowSpan == 1))
                    band.Fill(x, y + 0.2, width, height - 0.2, Palette.Highlight);
                rules.Fill(x, y + height - Sheet.Hairline, width, Sheet.Hairline, Palette.Hairline);
                if (cell.Column > 0)
                    rules.Fill(x - (Sheet.Hairline / 2), y, Sheet.Hairline, height, Palette.Hairline);
                if (cell.Marked)
                    texts.Draw(new PathMark(new PathShape(Outlines.Rectangle(x + 0.6, y + 0.6, width - 1.2, height - 1.4), new Stroke(Palette.Ink, 0.6))));

                var text = Prose.Stack(cell.Lines, width - (2 * ColumnWidths.Padding), cell.Alignment);
                texts.Place(text, x + ColumnWidths.Padding, y + ((height - text.Height) / 2) + text.Ascent);
            }
        }

        return band.Place(rules, 0, 0).Place(texts, 0, 0);
    }

    private void DrawRow(GridRow row, Box box, double y, double height)
    {
        var middle = y + (height / 2);
        if (row.Anchor is { } anchor)
            box.Draw(new AnchorMark(anchor) { Y = y });
        if (row.Style == RowStyle.Emphasised)
            box.Fill(0, y - Sheet.Hairline, Width, 0.6, Palette.Accent);
        if (row.Style == RowStyle.Marked)
            box.Draw(new PathMark(new PathShape(Outlines.Polygon(new(-7.5, middle - 3), new(-2.5, middle), new(-7.5, middle + 3)), Fill: Palette.Ink)));
    }
}
