using System.Text;
using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Documents;

/// <summary>
/// YAML with the slips of an IME mended: a full-width colon or dash, and a missing or full-width space beside them.
/// Odd indentation is refused instead, as a guess at its width could move a value under another key.
/// </summary>
internal sealed class YamlText
{
    private const string Blanks = " \t\u3000\u00A0";
    private const int MostFaults = 20;

    private readonly LineMap _lines;
    private readonly StringBuilder _mended;
    private readonly List<int> _inserted = [];
    private readonly List<Diagnostic> _faults = [];

    // Lines indented deeper than this go on with the value above them.
    private int _valueIndent = int.MaxValue;
    private bool _inBlockText;
    private char _openQuote;

    public YamlText(SourceText source)
    {
        _lines = new LineMap(source);
        _mended = new StringBuilder(source.Text.Length + 16);
        for (var number = 1; number <= _lines.Count && _faults.Count < MostFaults; number++)
        {
            var line = _lines.Line(number);
            Mend(line, _lines.Start(number));
            var end = _lines.Start(number) + line.Length;
            _mended.Append(source.Text, end, (number < _lines.Count ? _lines.Start(number + 1) : source.Text.Length) - end);
        }
        Mended = _faults.Count == 0 ? _mended.ToString() : throw new InputException(_faults);
    }

    public string Mended { get; }

    /// <summary>Where an offset of the mended text is in the file.</summary>
    public Place At(int offset, int length)
    {
        var before = _inserted.Count == 0 ? 0 : _inserted.BinarySearch(offset);
        return _lines.At(offset - (before < 0 ? ~before : before), length);
    }

    private void Mend(ReadOnlySpan<char> line, int offset)
    {
        var content = line.TrimStart(Blanks);
        var indent = line.Length - content.Length;
        var spaces = line.Length - line.TrimStart(' ').Length;
        if (_openQuote != '\0' || (spaces > _valueIndent && (_inBlockText || (spaces == indent && content is not ['#', ..]))))
        {
            _openQuote = _openQuote != '\0' && ClosingQuote(line, _openQuote) < 0 ? _openQuote : '\0';
            _mended.Append(line);
            return;
        }
        if (spaces < indent && content is not ([] or ['#', ..]))
            _faults.Add(SyntaxFaults.Indentation(line[spaces], _lines.At(offset + spaces, indent - spaces)));
        _mended.Append(' ', indent);
        if (content is [] or ['#' or '＃', ..])
        {
            if (!content.IsEmpty)
                _mended.Append('#').Append(content[1..]);
            return;
        }

        var owner = indent;
        while (content is ['-' or '－' or 'ー' or '−', var blank, ..] && Blanks.Contains(blank, StringComparison.Ordinal))
        {
            owner = line.Length - content.Length;
            _mended.Append("- ");
            content = Blank(content[2..]);
        }
        var key = KeyLength(content);
        if (key > 0)
        {
            owner = line.Length - content.Length;
            _mended.Append(content[..key].TrimEnd(Blanks)).Append(' ', key - content[..key].TrimEnd(Blanks).Length).Append(':');
            content = content[(key + 1)..];
            if (content.Length > 0 && !Blanks.Contains(content[0], StringComparison.Ordinal))
            {
                _inserted.Add(_mended.Length);
                _mended.Append(' ');
            }
            content = Blank(content);
        }
        _inBlockText = content is ['|' or '>', ..];
        _inBlockText |= key == 0 && (content.EndsWith(": |") || content.EndsWith(": >") || content.EndsWith(": |-") || content.EndsWith(": >-"));
        _valueIndent = _inBlockText || (key > 0 && content is not ([] or ['#' or '&' or '!', ..])) ? owner : int.MaxValue;
        AppendValue(content);
    }

    private void AppendValue(ReadOnlySpan<char> value)
    {
        var quoted = value is [('"' or '\'') and var quote, ..] ? ClosingQuote(value[1..], quote) : 0;
        if (quoted < 0)
        {
            _openQuote = value[0];
            _mended.Append(value);
            return;
        }
        // YAML knows only the ordinary space, before a comment and at the end of a line.
        var comment = value.ContainsAny('"', '\'') && value[0] is '{' or '[' ? value.Length : CommentStart(value, quoted);
        var kept = value[..comment].TrimEnd(Blanks).Length;
        _mended.Append(value[..kept]).Append(' ', comment - kept).Append(value[comment..]);
    }

    // After a full-width space, "# note" is a comment, but "#2" is part of a title.
    private static int CommentStart(ReadOnlySpan<char> value, int from)
    {
        for (var at = from + 1; at < value.Length; at++)
        {
            if (value[at] == '#' && (value[at - 1] == ' ' || (value[at - 1] == '\u3000' && value[at..] is [_, ' ' or '\u3000', ..])))
                return at;
        }
        return value.Length;
    }

    private ReadOnlySpan<char> Blank(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart(Blanks);
        _mended.Append(' ', text.Length - rest.Length);
        return rest;
    }

    // The length before the colon that ends a key; 0 if the text starts with none.
    private static int KeyLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '.' or '-'))
            length++;
        var rest = text[length..].TrimStart(Blanks);
        if (length == 0 || rest is not [':' or '：', ..])
            return 0;
        var isPlainKey = rest[0] == ':' && (rest.Length == 1 || rest[1] == ' ');
        // Prose, times and addresses have colons too, so only what looks like one of our keys is mended.
        var isOurs = char.IsAsciiLetterLower(text[0]) && Ascii.IsValid(text[..length]) && rest[1..] is not ['/' or '\\', ..];
        return isPlainKey || isOurs ? text.Length - rest.Length : 0;
    }

    private static int ClosingQuote(ReadOnlySpan<char> text, char quote)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (quote == '"' ? text[i] == '\\' : text[i..].StartsWith("''"))
                i++;
            else if (text[i] == quote)
                return i;
        }
        return -1;
    }
}
