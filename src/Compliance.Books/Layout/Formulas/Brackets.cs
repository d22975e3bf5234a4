using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Formulas;

internal static class Brackets
{
    /// <summary>One bracket, tall enough for the body.</summary>
    public static Box Around(Box body, char bracket, MathStyle style)
    {
        var half = Math.Max(body.Ascent - style.Axis, body.Descent + style.Axis);
        var ems = 0.9 * 2 * half / style.Em;
        if (ems <= 1.16)
            return Box.Of(bracket.ToString(), style.Upright);
        if (bracket == '|')
            return Tall(body, 0.36, style).Fill(0.16 * style.Em, -body.Ascent, style.Rule, body.Height, style.Upright.Colour);

        // The four sizes are 1.2, 1.8, 2.4 and 3 em tall.
        var size = Math.Max(0, (int)Math.Ceiling((ems - 1.3) / 0.6));
        if (size >= Face.Large.Length && bracket is '(' or ')')
            return Crescent(body, bracket == '(', style);
        var face = Face.Large[Math.Min(size, Face.Large.Length - 1)];
        return Box.Of([new Glyph(face, face.File.Characters.Glyph(bracket), bracket.ToString())], style.Size, style.Upright.Colour);
    }

    private static Box Tall(Box body, double ems, MathStyle style) => new() { Width = ems * style.Em, Ascent = body.Ascent, Descent = body.Descent };

    private static Box Crescent(Box body, bool opens, MathStyle style)
    {
        var (top, bottom, bend) = (-body.Ascent, body.Descent, Math.Min(1.5 * style.Em, body.Height / 2));
        Point At(double ems, double y) => new((opens ? ems : 0.85 - ems) * style.Em, y);
        Segment[] outline =
        [
            new MoveTo(At(0.74, top)),
            new CurveTo(At(0.35, top + (0.3 * bend)), At(0.22, top + (0.6 * bend)), At(0.22, top + bend)),
            new LineTo(At(0.22, bottom - bend)),
            new CurveTo(At(0.22, bottom - (0.6 * bend)), At(0.35, bottom - (0.3 * bend)), At(0.74, bottom)),
            new LineTo(At(0.78, bottom)),
            new CurveTo(At(0.43, bottom - (0.3 * bend)), At(0.32, bottom - (0.6 * bend)), At(0.32, bottom - bend)),
            new LineTo(At(0.32, top + bend)),
            new CurveTo(At(0.32, top + (0.6 * bend)), At(0.43, top + (0.3 * bend)), At(0.78, top)),
            new ClosePath(),
        ];
        return Tall(body, 0.85, style).Draw(new PathMark(new PathShape(outline, Fill: style.Upright.Colour)));
    }
}
