using Compliance.Engine.Typesetting;

namespace Compliance.Books.Model;

/// <summary>A piece of a line of text.</summary>
internal abstract record Inline;

[Flags]
internal enum TextStyle
{
    Plain = 0,
    Bold = 1,
    Muted = 2,
}

/// <summary>Text, never markup. A line feed starts a new line.</summary>
internal sealed record TextRun(string Text, TextStyle Style = TextStyle.Plain) : Inline;

internal sealed record InlineMath(MathNode Math) : Inline;

/// <summary>Leads to the block or row with this anchor. If the document has none, the content is shown without a link.</summary>
internal sealed record Link(string Anchor, IReadOnlyList<Inline> Content) : Inline;

/// <summary>OK in an outline, or NG reversed out of a solid, so that they differ in black and white too.</summary>
internal sealed record Badge(bool Ok) : Inline;

/// <summary>The raised ※ after a value that the engineer has overridden.</summary>
internal sealed record OverrideMark : Inline;
