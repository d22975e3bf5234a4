namespace Compliance.Books.Model;

/// <summary>A table whose head repeats on every page. As in HTML, a row omits the cells that a span covers.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Head, IReadOnlyList<Row> Body) : Block
{
    /// <summary>Shown above, with its number: "表-1 地盤条件".</summary>
    public IReadOnlyList<Inline> Caption { get; init; } = [];

    /// <summary>Whether the table spans the text; otherwise it is as wide as its content, and centred.</summary>
    public bool FullWidth { get; init; } = true;

    /// <summary>It is read at one glance, so it breaks only if no page can hold it.</summary>
    public bool StaysWhole { get; init; }
}

/// <param name="Width">A fixed width; null fits the content.</param>
/// <param name="Stretch">The column's share of the spare width. If no column has one, all share alike.</param>
internal sealed record Column(Alignment Alignment = Alignment.Left, double? Width = null, double Stretch = 0);

internal enum RowStyle
{
    Plain,

    /// <summary>Bold, under a line: a total.</summary>
    Emphasised,

    /// <summary>Shaded, with a pointer in the margin: the row taken, or a failed check.</summary>
    Marked,

    /// <summary>A heading inside the table, which stays with the next row.</summary>
    Group,
}

internal sealed record Row(IReadOnlyList<Cell> Cells, RowStyle Style = RowStyle.Plain)
{
    /// <inheritdoc cref="Block.Anchor"/>
    public string? Anchor { get; init; }
}

internal sealed record Cell(IReadOnlyList<Inline> Content, int ColumnSpan = 1, int RowSpan = 1)
{
    /// <summary>In place of the column's.</summary>
    public Alignment? Alignment { get; init; }

    /// <summary>Shaded and bold: the one entry taken from a table.</summary>
    public bool Marked { get; init; }
}
