namespace Compliance.Books.Model;

internal abstract record Block
{
    /// <summary>The name by which links and the targets in formulas reach this block. Of two alike, the first counts.</summary>
    public string? Anchor { get; init; }
}

/// <summary>A heading stays with what follows it. Levels 1 and 2 enter the contents, and 1 to 3 the bookmarks.</summary>
/// <param name="Number">As shown: "2", "2.1", "(3)", or empty.</param>
internal sealed record Heading(int Level, string Number, IReadOnlyList<Inline> Title) : Block;

internal sealed record Paragraph(IReadOnlyList<Inline> Content) : Block
{
    public Alignment Alignment { get; init; }

    /// <summary>The size of the type as a multiple of the body's.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Set for a sentence that introduces the next block.</summary>
    public bool KeepWithNext { get; init; }
}

internal sealed record BulletList(IReadOnlyList<IReadOnlyList<Inline>> Items) : Block;

internal enum NoteKind
{
    Info,
    Warning,
}

internal sealed record Note(NoteKind Kind, IReadOnlyList<Inline> Content) : Block;

/// <summary>The table of contents, made from the document's headings.</summary>
internal sealed record Contents(string Title) : Block;

/// <summary>What follows starts a page. It never makes an empty page.</summary>
internal sealed record PageBreak : Block;

internal sealed record Figure(Drawing Drawing, IReadOnlyList<Inline> Caption) : Block;

/// <summary>A PNG or JPEG, such as a firm's logo, at the given width.</summary>
internal sealed record Picture(ReadOnlyMemory<byte> Image, double Width, Alignment Alignment = Alignment.Center) : Block;

/// <summary>A horizontal line across the text.</summary>
internal sealed record Divider(double Thickness = 0.2) : Block;

internal sealed record Space(double Height) : Block
{
    /// <summary>On a cover, the spare height is shared among the spaces in proportion to this.</summary>
    public double Stretch { get; init; }
}
