using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>A CSV, TSV or XLSX table: the rows below the header that are not empty.</summary>
internal sealed class GridTable : Table
{
    private const int MostNotes = 20;

    private readonly IGrid _grid;

    public GridTable(string path, IReadOnlyList<GridCandidate> candidates, TableOptions options)
        : base(path)
    {
        var found = candidates.Select(grid => (Grid: grid, Header: Header.Find(grid.Top, options)!)).Where(c => c.Header is not null).ToList();
        if (found.Count == 0)
            throw new InputException(new("表が空です。", "The table is empty."), new("見出しの行とデータの行を書いてください。", "Write a header and at least one row."), Place);
        var (chosen, header) = found.MaxBy(c => c.Header.Likelihood);
        var others = string.Join(", ", found.Where(c => c.Grid.Sheet != chosen.Sheet && c.Header.Recognised > 0).Select(c => c.Grid.Sheet));
        if (others.Length > 0)
        {
            Localized read = new(
                $"シート「{chosen.Sheet}」だけを読みました。ほかにも表があります: {others}",
                $"Only the sheet '{chosen.Sheet}' was read. These hold tables too: {others}");
            Notes.Add(new Diagnostic(read, new("別のシートは --sheet で選びます。", "Choose another with --sheet."), Place) { IsWarning = true });
        }

        (Headings, HeaderRow, IsDelimited, HasDecimalComma) = (header.Headings, header.Row + 1, chosen.Sheet is null, chosen.HasDecimalComma);
        Crs = SystemBeside(options) ?? Crs;
        _grid = chosen.Open();
        var skipped = new RowBlock();
        for (var row = 0; row < header.FirstDataRow; row++)
            _grid.ReadRow(skipped);
    }

    public override double Progress => _grid.Progress;

    public override bool ReadRow(RowBlock block)
    {
        while (_grid.ReadRow(block))
        {
            var row = block[block.Count - 1];
            if (IsTotalOrFootnote(row))
                NoteLeftOut(row);
            // Old programs end a file with Ctrl-Z.
            else if (!row.IsBlankFrom(row[0] is "\u001A" ? 1 : 0))
                return true;
            block.RemoveLastRow();
        }
        return false;
    }

    public override void Dispose() => _grid.Dispose();

    /// <summary>Whether a row's first cell says that it sums up the others.</summary>
    public static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell.Trim() is "合計" or "合 計" or "合　計" or "小計" or "総計" or "計" or "平均" or "Total" or "TOTAL" or "total" or "Subtotal";

    // Checked as a row, a sum of covers or a remark would count as one more pipe.
    private static bool IsTotalOrFootnote(RowBlock.Row row)
    {
        var first = 0;
        while (first < row.Count && row[first].IsEmpty)
            first++;
        return row[first].Trim() switch
        {
            var text when IsTotal(text) => true,
            ['※' or '`', ..] or ['注', '）' or ')' or '：' or ':', ..] or ['N', 'o', 't', 'e', ':', ..] => IsAloneFrom(row, first),
            _ => false,
        };
    }

    // A merged cell repeats its text.
    private static bool IsAloneFrom(RowBlock.Row row, int first)
    {
        var next = first + 1;
        while (row[next].SequenceEqual(row[first]))
            next++;
        return row.IsBlankFrom(next);
    }

    private void NoteLeftOut(RowBlock.Row row)
    {
        if (Notes.Count >= MostNotes)
            return;
        var text = TerminalText.Excerpt(Array.Find(row.ToArray(), cell => cell.Length > 0));
        Localized message = new($"「{text}」の行は、合計か注記とみなして除きました。", $"The row '{text}' was left out as a total or a footnote.");
        Notes.Add(new Diagnostic(message, null, PlaceOf(Path, row.Number)) { IsWarning = true });
    }
}
