using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Layout;

/// <summary>The paper, its margins and the sizes of type, in points.</summary>
internal sealed class Sheet(Language language, bool landscape)
{
    public const double Millimetre = 72 / 25.4;

    /// <summary>The weight of the lines inside tables and boxes.</summary>
    public const double Hairline = 0.4;

    private const double ShortSide = 595.28;
    private const double LongSide = 841.89;

    public Language Language => language;

    public double PageWidth => landscape ? LongSide : ShortSide;

    public double PageHeight => landscape ? ShortSide : LongSide;

    /// <summary>An upright book is punched on the left.</summary>
    public double Left => (landscape ? 18 : 24) * Millimetre;

    public double Top { get; } = 25 * Millimetre;

    public double Width => PageWidth - Left - (18 * Millimetre);

    public double Height => PageHeight - Top - (22 * Millimetre);

    public Look Body { get; } = new(language, Family.Serif, 9.6, Palette.Ink, language == Language.Japanese ? 1.7 : 1.5);

    /// <summary>Tables, legends and notes.</summary>
    public Look Small { get; } = new(language, Family.Serif, 8.6, Palette.Ink, 1.45);

    /// <summary>Running heads and sources.</summary>
    public Look Aside { get; } = new(language, Family.Sans, 7, Palette.Muted);

    public Look Caption => Label(8.4).Bold;

    public Look Label(double size) => new(language, Family.Sans, size, Palette.Ink);

    public Look Title(double size) => new(language, Family.SansBold, size, Palette.Accent);

    public string Say(string japanese, string english) => language == Language.Japanese ? japanese : english;
}
