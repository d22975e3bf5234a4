using Compliance.Engine.Text;

namespace Compliance.Cli.Output;

internal readonly record struct Cell(string Text, Style Style = Style.Plain)
{
    public static implicit operator Cell(string text) => new(text);

    public static Cell Verdict(bool isOk) => isOk ? new("OK", Style.Good) : new("NG", Style.Bad);
}

/// <summary>Columns that line up in Japanese too, and that never wrap, so that each row can be searched as one line.</summary>
/// <param name="alignments">A letter for each column: l or r.</param>
internal sealed class TextTable(string alignments, params string[] headings)
{
    // One long remark must not make the rule under the headings wrap.
    private const int LongestRule = 60;

    private readonly List<Cell[]> _rows = [];

    public void Add(params Cell[] cells) => _rows.Add(cells);

    public void Print(Terminal terminal, string indent = "  ")
    {
        Cell[] head = Array.ConvertAll(headings, heading => new Cell(heading, Style.Faint));
        var widths = new int[alignments.Length];
        foreach (var row in _rows.Append(head))
        {
            for (var column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], Width(row[column]));
        }
        if (head.Length > 0)
        {
            Print(terminal, indent, head, widths);
            Print(terminal, indent, Array.ConvertAll(widths, width => new Cell(new string('-', Math.Min(width, LongestRule)), Style.Faint)), widths);
        }
        foreach (var row in _rows)
            Print(terminal, indent, row, widths);
    }

    private static int Width(Cell cell) => TerminalText.Width(TerminalText.Harmless(cell.Text));

    private void Print(Terminal terminal, string indent, Cell[] row, int[] widths)
    {
        var cells = new string[row.Length];
        for (var column = 0; column < row.Length; column++)
        {
            var (text, gap) = (terminal.Paint(row[column].Text, row[column].Style), new string(' ', widths[column] - Width(row[column])));
            cells[column] = alignments[column] == 'r' ? gap + text : text + gap;
        }
        terminal.Out.WriteLine((indent + string.Join("  ", cells)).TrimEnd());
    }
}
