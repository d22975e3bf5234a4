using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;

namespace Compliance.Books.Layout.Formulas;

/// <summary>TeX's styles, from the roomiest to the tightest.</summary>
internal enum MathLevel
{
    Display,
    Text,
    Script,
}

/// <param name="Room">The width beyond which a formula must break.</param>
internal sealed record MathStyle(Look Upright, MathLevel Level, double Room)
{
    /// <summary>Numbers are read off the page, so nothing shrinks below this share of the formula's size.</summary>
    private double Smallest { get; init; } = Upright.Size * 0.6;

    public double Size => Upright.Size;

    public double Em => Size * Face.LatinScale;

    /// <summary>The height of a fraction's bar, about which brackets are centred.</summary>
    public double Axis => 0.25 * Em;

    public double Rule => 0.045 * Em;

    public MathStyle Script => Shrunk(0.72, MathLevel.Script);

    /// <summary>Of a numerator or denominator. It shrinks less than in TeX, to keep digits legible.</summary>
    public MathStyle FractionPart => Level == MathLevel.Display ? this with { Level = MathLevel.Text } : Shrunk(0.88, Level);

    public static MathStyle For(Look look, MathLevel level, double room) =>
        new(look with { Family = look.IsBold ? Family.SerifBold : Family.Serif }, level, room);

    public MathStyle Narrower(double ems) => this with { Room = Math.Max(Room - (ems * Em), Math.Min(Room, 8 * Em)) };

    private MathStyle Shrunk(double factor, MathLevel level) =>
        this with { Upright = Upright with { Size = Math.Max(Size * factor, Smallest) }, Level = level };
}
