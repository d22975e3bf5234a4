using Compliance.Fonts;

namespace Compliance.Books.Fonts;

/// <summary>One typeface, opened when its first glyph is needed and then kept for the life of the process.</summary>
internal sealed class Face
{
    /// <summary>Computer Modern is small for its size, so it is enlarged to stand well beside Japanese.</summary>
    public const double LatinScale = 1.1;

    public static readonly Face Mincho = new("NotoSerifJP_400Regular", 1);
    public static readonly Face Gothic = new("BIZUDPGothic_400Regular", 1);
    public static readonly Face GothicBold = new("BIZUDPGothic_700Bold", 1);
    public static readonly Face Roman = new("KaTeX_Main-Regular", LatinScale);
    public static readonly Face RomanBold = new("KaTeX_Main-Bold", LatinScale);
    public static readonly Face Italic = new("KaTeX_Math-Italic", LatinScale);

    /// <summary>Brackets in four growing sizes.</summary>
    public static readonly Face[] Large =
    [
        new("KaTeX_Size1-Regular", LatinScale), new("KaTeX_Size2-Regular", LatinScale),
        new("KaTeX_Size3-Regular", LatinScale), new("KaTeX_Size4-Regular", LatinScale),
    ];

    private readonly Lazy<TrueTypeFile> _file;

    private Face(string name, double scale)
    {
        Name = name;
        Scale = scale;
        _file = new(() => new TrueTypeFile(FontFiles.Open(name)));
    }

    public string Name { get; }

    /// <summary>The size at which it is drawn, over the nominal size of the text.</summary>
    public double Scale { get; }

    public TrueTypeFile File => _file.Value;
}
