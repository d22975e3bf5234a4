using Compliance.Books.Model;

namespace Compliance.Books.Templates.Parts;

/// <summary>Shorthand for building tables.</summary>
internal static class Cells
{
    public static readonly Column Wide = new(Alignment.Left, Stretch: 1);
    public static readonly Column Left = new(Alignment.Left);
    public static readonly Column Centre = new(Alignment.Center);
    public static readonly Column Right = new(Alignment.Right);

    public static List<Inline> Plain(string text, TextStyle style = TextStyle.Plain) => text == "" ? [] : [new TextRun(text, style)];

    public static Row Row(params IEnumerable<IReadOnlyList<Inline>> cells) => new([.. cells.Select(content => new Cell(content))]);

    public static Row Group(IReadOnlyList<Inline> title, int columns) => new([new Cell(title, columns) { Alignment = Alignment.Left }], RowStyle.Group);

    /// <summary>The parts that are not empty, with a separator between them.</summary>
    public static List<Inline> Joined(string separator, params IEnumerable<IReadOnlyList<Inline>> parts) =>
        [.. parts.Where(part => part.Count > 0).SelectMany((part, index) => index == 0 ? part : part.Prepend(new TextRun(separator)))];

    /// <summary>The table without the columns in which its body has nothing. A cell may span only a whole row.</summary>
    public static Table Trimmed(Table table)
    {
        var count = table.Columns.Count;
        var kept = Enumerable.Range(0, count)
            .Where(column => table.Body.Any(row => row.Cells.Count == count && row.Cells[column].Content.Count > 0)).ToList();
        Row Trim(Row row) =>
            row with { Cells = row.Cells.Count == count ? kept.ConvertAll(column => row.Cells[column]) : [row.Cells[0] with { ColumnSpan = kept.Count }] };
        return table with
        {
            Columns = kept.ConvertAll(column => table.Columns[column]),
            Head = [.. table.Head.Select(Trim)],
            Body = [.. table.Body.Select(Trim)],
        };
    }
}
