using Compliance.Books.Fonts;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Display;

/// <summary>One entry of a page's display list. Lengths are in points, with y downwards.</summary>
internal abstract record Mark
{
    public double X { get; init; }

    public double Y { get; init; }
}

/// <summary>Glyphs of one face, starting on the baseline.</summary>
internal sealed record GlyphRun(IReadOnlyList<Glyph> Glyphs, double Size, Colour Colour) : Mark;

internal sealed record RectangleMark(double Width, double Height, Colour Colour) : Mark;

internal sealed record PathMark(PathShape Path) : Mark;

internal sealed record ImageMark(ReadOnlyMemory<byte> Image, double Width, double Height) : Mark;

internal sealed record LinkMark(string Anchor, double Width, double Height) : Mark;

internal sealed record AnchorMark(string Name) : Mark;

/// <summary>Stands for the number of an anchor's page, set flush right, until the pages are known.</summary>
internal sealed record PageNumberMark(string Anchor, Look Look) : Mark;

/// <summary>Marks placed relative to this one.</summary>
internal sealed record GroupMark(IReadOnlyList<Mark> Marks) : Mark
{
    public double Scale { get; init; } = 1;

    /// <summary>Degrees anticlockwise.</summary>
    public double Rotation { get; init; }

    public IReadOnlyList<Segment>? Clip { get; init; }

    /// <summary>What a reader gets who copies the group, in place of its scattered glyphs.</summary>
    public string? Reading { get; init; }
}
