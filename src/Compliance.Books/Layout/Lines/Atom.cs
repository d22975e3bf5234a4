using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;

namespace Compliance.Books.Layout.Lines;

/// <summary>The least part of a paragraph: a glyph, a box, or (with neither) the end of a line.</summary>
internal sealed record Atom(Glyph? Glyph, Box? Box, Look Look, string? Link, bool MayStartLine)
{
    public double Width { get; } = Box?.Width ?? (Glyph?.Advance * Look.Size) ?? 0;

    /// <summary>The space before it, which is dropped at the start of a line.</summary>
    public double Gap { get; init; }

    public bool EndsLine => Glyph is null && Box is null;

    public bool IsSpace => Glyph is { Text: " " };
}
