using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>A CSV, TSV or XLSX table: the rows below the header that are not empty.</summary>
internal sealed class GridTable : Table
{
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
            Localized read = new($"シート「{chosen.Sheet}」だけを読みました。ほかにも表があります: {others}", $"Only the sheet '{chosen.Sheet}' was read. These hold tables too: {others}");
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
            if (!block[block.Count - 1].IsBlankFrom(0))
                return true;
            block.RemoveLastRow();
        }
        return false;
    }

    public override void Dispose() => _grid.Dispose();
}
