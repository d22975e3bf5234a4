using System.Drawing;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;
using Compliance.Networks.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Compliance.Networks.Output;

/// <summary>A workbook with a frozen, filterable header, and NG and error rows marked. It streams.</summary>
internal sealed class XlsxSink : ResultSink
{
    /// <summary>Excel's limit, less the header.</summary>
    public const int MostRows = 1_048_575;

    private const int MostColumns = 16_384;
    private const int LongestCell = 32_767;

    private readonly string _path;
    private readonly OutputColumn[] _columns;
    private readonly Spreadsheet _workbook;
    private readonly Cell[] _cells;

    // For each verdict, the style of a ratio and that of any other cell.
    private readonly (StyleId Ratio, StyleId Other)[] _styles;

    public XlsxSink(Stream file, string path, OutputColumn[] columns)
        : base(file)
    {
        (_path, _columns, _cells) = (path, columns, new Cell[columns.Length]);
        if (columns.Length > MostColumns)
            throw TooLarge(path, new($"{MostColumns:N0} 列", $"{MostColumns:N0} columns"));
        _workbook = Spreadsheet.CreateNewAsync(file, new SpreadCheetahOptions { DocumentProperties = null }).AsTask().GetAwaiter().GetResult();
        _styles = [Styles(null, null), Styles(0xFFC7CE, 0x9C0006), Styles(0xFFEB9C, 0x6B4A00)];

        var sheet = new WorksheetOptions { FrozenRows = 1, AutoFilter = new AutoFilterOptions($"A1:{SpreadsheetUtility.GetColumnName(columns.Length)}1") };
        for (var index = 0; index < columns.Length; index++)
            sheet.Column(index + 1).Width = WidthOf(columns[index]);
        Wait(_workbook.StartWorksheetAsync("results", sheet));
        var header = _workbook.AddStyle(new Style { Font = { Bold = true, Color = Color.White }, Fill = { Color = Rgb(0x1F4E79) } });
        Wait(_workbook.AddHeaderRowAsync(columns.Select(column => column.Heading).ToArray(), header));
    }

    public static InputException TooManyRows(string path) => TooLarge(path, new($"{MostRows + 1:N0} 行", $"{MostRows + 1:N0} rows"));

    public override void Write(CheckedBlock block)
    {
        if (_workbook.NextRowNumber - 2 + block.Input.Count > MostRows)
            throw TooManyRows(_path);
        for (var row = 0; row < block.Input.Count; row++)
        {
            var styles = _styles[(int)block.Outcomes[row].Verdict];
            for (var index = 0; index < _columns.Length; index++)
            {
                var column = _columns[index];
                var style = column.Role == ColumnRole.Ratio ? styles.Ratio : styles.Other;
                var text = column.TextIn(block, row);
                if (text.Length > LongestCell)
                    throw TooLarge(_path, new($"1 セルあたり {LongestCell:N0} 文字", $"{LongestCell:N0} characters in a cell"));
                _cells[index] = column.NumberIn(block, row) is { } number
                    ? new Cell(number, style)
                    : new Cell(text.IsEmpty ? null : text.ToString(), style);
            }
            Wait(_workbook.AddRowAsync(_cells));
        }
    }

    public override void Finish() => Wait(_workbook.FinishAsync());

    public override void Dispose()
    {
        _workbook.Dispose();
        base.Dispose();
    }

    private static InputException TooLarge(string path, Localized limit) => new(
        new($"結果が Excel の上限 ({limit.Ja}) を超えます。", $"The results pass Excel's limit of {limit.En}."),
        new("CSV に書き出してください (-o 結果.csv)。", "Write them to CSV instead (-o results.csv)."),
        Table.PlaceOf(path));

    private static double WidthOf(OutputColumn column) => column.Role switch
    {
        ColumnRole.Message => 60,
        ColumnRole.Governing or ColumnRole.Book => 20,
        _ => Math.Clamp(column.Heading.Sum(letter => char.IsAscii(letter) ? 1 : 2) + 4, 11, 40),
    };

    private static Color Rgb(int colour) => Color.FromArgb(255, Color.FromArgb(colour));

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private (StyleId Ratio, StyleId Other) Styles(int? fill, int? ink)
    {
        var style = new Style { Fill = { Color = fill is null ? null : Rgb(fill.Value) }, Font = { Color = ink is null ? null : Rgb(ink.Value) } };
        return (_workbook.AddStyle(style with { Format = NumberFormat.Custom("0.000") }), _workbook.AddStyle(style));
    }
}
