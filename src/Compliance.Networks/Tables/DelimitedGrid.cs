using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Sylvan.Data.Csv;

namespace Compliance.Networks.Tables;

/// <summary>Text separated by commas, semicolons or tabs.</summary>
internal sealed class DelimitedGrid : IGrid
{
    private const int LongestRow = 1 << 24;

    private readonly string _path;
    private readonly FileStream _file;
    private readonly long _length;
    private readonly CsvDataReaderOptions _options;
    private readonly StreamReader _text;
    private CsvDataReader? _reader;
    private long _row;

    private DelimitedGrid(string path, Encoding encoding, char separator, CsvStyle style)
    {
        _path = path;
        _file = TextFile.Open(path);
        _length = _file.Length;
        _text = new StreamReader(_file, encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        // By default the library would drop a row whose id starts with #.
        _options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = separator,
            CsvStyle = style,
            Comment = '\0',
            BufferSize = 1 << 16,
            MaxBufferSize = LongestRow,
        };
    }

    public double Progress => (double)_file.Position / Math.Max(_length, 1);

    public static IReadOnlyList<GridCandidate> Candidates(string path)
    {
        var encoding = TextStream.Detect(path);
        var start = TextStream.ReadStart(path, encoding);
        return [.. ",\t;".Where(separator => separator == ',' || start.Contains(separator, StringComparison.Ordinal)).Select(separator =>
        {
            // A wrong separator puts quotes in odd places, so the trial is lenient and only the real reading is strict.
            using var trial = new DelimitedGrid(path, encoding, separator, CsvStyle.Lax);
            return new GridCandidate(
                GridCandidate.ReadTop(trial, []),
                () => new DelimitedGrid(path, encoding, separator, CsvStyle.Standard),
                HasDecimalComma: separator == ';');
        })];
    }

    public bool ReadRow(RowBlock block)
    {
        try
        {
            _reader ??= CsvDataReader.Create(_text, _options);
            if (!_reader.Read())
                return false;
            for (int column = 0, count = _reader.RowFieldCount; column < count; column++)
                block.AddCell(_reader.GetFieldSpan(column), CellKind.Untyped);
            block.EndRow(++_row);
            return true;
        }
        catch (CsvFormatException)
        {
            throw new InputException(
                new("引用符 \" が対になっていないため、この行から先を読めません。", "A quotation mark has no partner, so the table cannot be read from this row on."),
                new("セル全体を \" で囲み、セルの中の \" は \"\" と書いてください。", "Put the whole cell in quotation marks, and double any inside it."),
                Table.PlaceOf(_path, _row + 1));
        }
    }

    public void Dispose()
    {
        _reader?.Dispose();
        _text.Dispose();
    }
}
