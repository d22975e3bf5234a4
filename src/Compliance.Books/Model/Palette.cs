namespace Compliance.Books.Model;

/// <summary>The colours of a book. None carries a meaning alone, since most books are printed in black and white.</summary>
internal static class Palette
{
    public static readonly Colour Ink = new(0x1A, 0x1A, 0x1A);
    public static readonly Colour Muted = new(0x50, 0x57, 0x5F);
    public static readonly Colour Accent = new(0x1B, 0x3A, 0x5C);
    public static readonly Colour Hairline = new(0xC3, 0xC9, 0xD0);
    public static readonly Colour Shade = new(0xEE, 0xF2, 0xF6);
    public static readonly Colour Highlight = new(0xFC, 0xF3, 0xD9);
    public static readonly Colour Ok = new(0x1B, 0x5E, 0x3B);
    public static readonly Colour Ng = new(0xB3, 0x1B, 0x1B);
    public static readonly Colour Warning = new(0x9A, 0x5B, 0x00);
    public static readonly Colour Seal = new(0xD6, 0x30, 0x24);
    public static readonly Colour White = new(0xFF, 0xFF, 0xFF);
}
