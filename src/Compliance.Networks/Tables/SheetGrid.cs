using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using ExcelDataReader;

namespace Compliance.Networks.Tables;

/// <summary>One sheet of a workbook. A merged cell gives its value to every cell that it covers.</summary>
internal sealed class SheetGrid : IGrid
{
    private readonly string _path;
    private readonly IExcelDataReader _reader;
    private readonly IReadOnlyDictionary<(int Row, int Column), string> _faults;
    private readonly Queue<CellRange> _mergesAhead;
    private readonly List<(CellRange Range, string Text, CellKind Kind)> _merges = [];
    private int _row = -1;

    private SheetGrid(string path, IExcelDataReader reader, IReadOnlyDictionary<(int Row, int Column), string> faults)
    {
        (_path, _reader, _faults) = (path, reader, faults);
        _mergesAhead = new((reader.MergeCells ?? []).OrderBy(range => range.FromRow).ThenBy(range => range.FromColumn));
    }

    public double Progress => (_row + 1.0) / Math.Max(_reader.RowCount, 1);

    public static IReadOnlyList<GridCandidate> Candidates(string path, string? wanted) => Guarded(path, () =>
    {
        WorkbookPackage.CheckSize(path);
        using var reader = OpenWorkbook(path);
        var (candidates, names) = (new List<GridCandidate>(), new List<string>());
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var name = reader.Name;
            names.Add(name);
            if (wanted is null ? reader.VisibleState == "visible" : name == wanted)
                candidates.Add(
                    new GridCandidate(
                        GridCandidate.ReadTop(new SheetGrid(path, reader, new Dictionary<(int, int), string>()), []),
                        () => Open(path, name),
                        name));
        }
        return candidates.Count > 0 || wanted is null ? candidates : throw new InputException(
            new($"シート「{wanted}」がありません。", $"There is no sheet '{wanted}'."),
            new($"シート: {string.Join(", ", names)}", $"The sheets are: {string.Join(", ", names)}"),
            Table.PlaceOf(path));
    });

    public bool ReadRow(RowBlock block) => Guarded(_path, () =>
    {
        if (!_reader.Read())
            return false;
        _row++;
        _merges.RemoveAll(merge => merge.Range.ToRow < _row);
        while (_mergesAhead.TryPeek(out var range) && range.FromRow <= _row)
        {
            var (text, kind) = CellAt(_mergesAhead.Dequeue().FromColumn);
            _merges.Add((range, text, kind));
        }
        for (var column = 0; column < _reader.FieldCount; column++)
        {
            var (text, kind) = CellAt(column);
            foreach (var merge in _merges)
            {
                if (merge.Range.FromColumn <= column && column <= merge.Range.ToColumn)
                    (text, kind) = (merge.Text, merge.Kind);
            }
            block.AddCell(text, kind);
        }
        block.EndRow(_row + 1);
        return true;
    });

    public void Dispose() => _reader.Dispose();

    private static SheetGrid Open(string path, string sheet) => Guarded(path, () =>
    {
        var faults = Task.Run(() => WorkbookPackage.CellsWithoutValue(path, sheet));
        var reader = OpenWorkbook(path);
        while (reader.Name != sheet && reader.NextResult())
        {
        }
        return new SheetGrid(path, reader, faults.GetAwaiter().GetResult());
    });

    private static IExcelDataReader OpenWorkbook(string path)
    {
        // The library looks up a Windows code page even for XLSX.
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(TextFile.Open(path));
    }

    private (string Text, CellKind Kind) CellAt(int column) =>
        _faults.TryGetValue((_row, column), out var fault) ? (fault, CellKind.Text)
        : (column < _reader.FieldCount ? _reader.GetValue(column) : null) switch
        {
            null => ("", CellKind.Untyped),
            double days and >= 1 and < 2_958_466 when IsJapaneseDate(_reader.GetNumberFormatIndex(column)) => (Text(DateTime.FromOADate(days)), CellKind.Text),
            double number => CellFormat.Apply(number, _reader.GetNumberFormatString(column)),
            bool truth => (truth ? "true" : "false", CellKind.Json),
            DateTime date => (Text(date), CellKind.Text),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", CellKind.Text),
        };

    // Japanese Excel has built-in formats, such as 令和8年4月1日, that a workbook does not spell out and the library does not know.
    private static bool IsJapaneseDate(int format) => format is (>= 27 and <= 31) or (>= 34 and <= 36) or (>= 50 and <= 58);

    private static string Text(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged workbook.
            throw new InputException(
                new(
                    "XLSX のブックとして読めません。壊れているか、パスワードで保護されているか、別の形式です。",
                    "This cannot be read as an XLSX workbook: it is damaged, protected by a password, or in another format."),
                new(
                    "Excel で開き、パスワードなしの「Excel ブック (*.xlsx)」として保存し直してください。",
                    "Open it in Excel and save it again as an Excel Workbook (*.xlsx) without a password."),
                Table.PlaceOf(path));
        }
    }
}
