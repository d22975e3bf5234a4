namespace Compliance.Engine.Diagnostics;

/// <summary>Turns offsets in a text into lines and columns, whichever line ends it has.</summary>
internal sealed class LineMap
{
    private readonly SourceText _source;
    private readonly List<int> _starts = [0];

    public LineMap(SourceText source, int lastLine = int.MaxValue)
    {
        _source = source;
        var text = source.Text;
        for (var at = 0; _starts.Count <= lastLine && text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var found;)
        {
            at += found + 1;
            if (text[at - 1] == '\r' && at < text.Length && text[at] == '\n')
                at++;
            _starts.Add(at);
        }
    }

    public int Count => _starts.Count;

    public int Start(int line) => _starts[line - 1];

    /// <summary>The line's text without its end; empty if there is no such line.</summary>
    public ReadOnlySpan<char> Line(int line) =>
        line > Count ? [] : _source.Text.AsSpan()[Start(line)..(line < Count ? Start(line + 1) : _source.Text.Length)].TrimEnd("\r\n");

    public Place At(int offset, int length = 0)
    {
        var found = _starts.BinarySearch(offset);
        var line = found >= 0 ? found + 1 : ~found;
        return new Place(_source, line, offset - Start(line) + 1, length);
    }
}
