using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>The lines of figures. They differ in weight and dashes, so that colour is never needed.</summary>
internal static class Pens
{
    public static readonly Stroke Solid = new(Palette.Ink, 0.3);
    public static readonly Stroke Thin = new(Palette.Muted, 0.15);
    public static readonly Stroke Faint = new(Palette.Hairline, 0.12);
    public static readonly Stroke Grid = new(new Colour(0xD3, 0xD8, 0xDD), 0.12);
    public static readonly Stroke MinorGrid = new(new Colour(0xE8, 0xEB, 0xEE), 0.1);
    public static readonly Stroke Bold = new(Palette.Accent, 0.6);
    public static readonly Stroke Heavy = new(Palette.Accent, 1.2);
    public static readonly Stroke Dashed = new(Palette.Ink, 0.25, [1.6, 1]);
    public static readonly Stroke Dotted = new(Palette.Muted, 0.25, [0.3, 0.7]);
    public static readonly Stroke Chain = new(Palette.Muted, 0.15, [4, 0.8, 0.6, 0.8]);
    public static readonly Stroke Limit = new(Palette.Ng, 0.4, [5, 1, 0.8, 1]);
    public static readonly Stroke Water = new(new Colour(0x1F, 0x6F, 0xB2), 0.3, [2, 1]);

    private static readonly Stroke[] Curves =
    [
        new(Palette.Accent, 0.55),
        new(Palette.Ink, 0.4, [2.2, 1.1]),
        new(Palette.Warning, 0.5, [0.5, 0.8]),
        new(Palette.Ok, 0.4, [3.2, 0.9, 0.6, 0.9]),
        new(Palette.Muted, 0.25),
        new(Palette.Ink, 0.35, [3, 0.8, 0.5, 0.8, 0.5, 0.8]),
    ];

    public static int CurveCount => Curves.Length;

    public static Stroke ForCurve(int index) => Curves[index % Curves.Length];
}
