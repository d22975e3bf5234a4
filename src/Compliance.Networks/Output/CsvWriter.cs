using System.Buffers;
using System.Text;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Output;

/// <summary>Writes CSV that Japanese Excel opens rightly, and in which no text becomes a formula.</summary>
internal sealed class CsvWriter(IBufferWriter<byte> output, char separator = ',')
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");
    private static readonly SearchValues<char> StartFormula = SearchValues.Create("=+-@＝＋－＠");

    private char[] _line = new char[256];
    private int _length;

    /// <summary>Starts the file. Without a byte-order mark Excel would take UTF-8 for code page 932.</summary>
    public void WriteStart() => output.Write(Encoding.UTF8.Preamble);

    public void WriteCell(ReadOnlySpan<char> text)
    {
        if (_length + 2 * text.Length + 8 > _line.Length)
            Array.Resize(ref _line, 2 * (_length + 2 * text.Length + 8));
        var isQuoted = text.ContainsAny(NeedQuotes);
        if (isQuoted)
            _line[_length++] = '"';
        if (CouldBeFormula(text))
            _line[_length++] = '\'';
        foreach (var letter in text)
        {
            if (letter == '"')
                _line[_length++] = '"';
            _line[_length++] = letter;
        }
        if (isQuoted)
            _line[_length++] = '"';
        _line[_length++] = separator;
    }

    /// <summary>Writes the shortest text that reads back as the number; nothing for null or NaN.</summary>
    public void WriteCell(double? number)
    {
        Span<char> text = stackalloc char[32];
        WriteCell(number is { } value && double.IsFinite(value) ? text[..CellNumber.Write(value, text)] : []);
    }

    public void EndRow()
    {
        var end = Math.Max(_length - 1, 0);
        "\r\n".CopyTo(_line.AsSpan(end));
        output.Advance(Encoding.UTF8.GetBytes(_line.AsSpan(0, end + 2), output.GetSpan(3 * (end + 2))));
        _length = 0;
    }

    public void WriteRow(IEnumerable<string> cells)
    {
        foreach (var cell in cells)
            WriteCell(cell);
        EndRow();
    }

    private static bool CouldBeFormula(ReadOnlySpan<char> text) =>
        text.TrimStart() is [var first, ..] && (text[0] is '\t' or '\r' || StartFormula.Contains(first)) && !CellNumber.TryRead(text, out _);
}
