using System.Text;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects.Starting;

/// <summary>YAML lines whose comments stand in one column.</summary>
internal sealed class CommentedLines(Language language)
{
    private const int CommentColumn = 38;
    private const int LineWidth = 130;

    private readonly StringBuilder _text = new();

    public void Add(string line = "", Localized? comment = null)
    {
        _text.Append(line);
        if (comment is not null)
        {
            var first = line.Length == 0 ? 0 : Math.Max(CommentColumn, TerminalText.Width(line) + 2);
            var (pad, column) = (first - TerminalText.Width(line), line.Length == 0 ? 0 : CommentColumn);
            _text.Append(' ', pad).Append("# ")
                .AppendJoin($"\n{new string(' ', column)}# ", Wrap(TerminalText.Harmless(comment.In(language)), LineWidth - column - 2));
        }
        _text.Append('\n');
    }

    public void Clear() => _text.Clear();

    public override string ToString() => _text.ToString();

    // It breaks at a space, or after a Japanese comma or full stop.
    private static IEnumerable<string> Wrap(string text, int width)
    {
        var (start, lastBreak) = (0, 0);
        for (var at = 1; at <= text.Length; at++)
        {
            if (at < text.Length && text[at - 1] is not (' ' or '、' or '。'))
                continue;
            if (lastBreak > start && TerminalText.Width(text.AsSpan(start, at - start)) > width)
            {
                yield return text[start..lastBreak].TrimEnd();
                start = lastBreak;
            }
            lastBreak = at;
        }
        yield return text[start..].TrimEnd();
    }
}
