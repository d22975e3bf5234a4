using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Formulas;
using Compliance.Books.Model;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Layout.Lines;

/// <summary>Turns inlines into atoms.</summary>
internal sealed class Shaper(double room)
{
    /// <summary>A formula in running text is kept whole up to this width.</summary>
    private const double UnbrokenEms = 14;

    private char _earlier = ' ';
    private char _last = ' ';

    public List<Atom> Atoms { get; } = [];

    public void Add(IReadOnlyList<Inline> inlines, Look look, string? link)
    {
        foreach (var inline in inlines)
        {
            switch (inline)
            {
                case TextRun run:
                    AddText(run.Text, Styled(look, run.Style), link);
                    break;
                case InlineMath math:
                    AddMath(math.Math, look, link);
                    break;
                case Link inner:
                    Add(inner.Content, look, inner.Anchor);
                    break;
                case Badge badge:
                    Atoms.Add(new Atom(null, BadgeBox(badge.Ok, look), look, link, Next(LineBreaks.Word)));
                    break;
                case OverrideMark:
                    var mark = Box.Of("※", look with { Family = Family.SansBold, Size = 0.75 * look.Size, Colour = Palette.Warning });
                    Atoms.Add(new Atom(null, new Box().Place(mark, 0.1 * look.Size, -0.28 * look.Size), look, link, Next(LineBreaks.Clinging)));
                    break;
            }
        }
    }

    private static Look Styled(Look look, TextStyle style) => style == TextStyle.Plain ? look : look with
    {
        Family = (style & TextStyle.Bold) != 0 ? look.Family.Bold : look.Family,
        Colour = (style & TextStyle.Muted) != 0 ? Palette.Muted : look.Colour,
    };

    private static Box BadgeBox(bool ok, Look look)
    {
        var size = look.Size;
        var word = Box.Of(ok ? "OK" : "NG", look with { Family = Family.SansBold, Size = 0.86 * size, Colour = ok ? Palette.Ok : Palette.White });
        var outline = Outlines.RoundedRectangle(0.1 * size, -0.94 * size, 2.7 * size, 1.2 * size, 0.2 * size);
        var box = new Box { Width = 2.9 * size, Ascent = 0.94 * size, Descent = 0.26 * size };
        return box.Draw(new PathMark(new PathShape(outline, new Stroke(ok ? Palette.Ok : Palette.Ng, 0.07 * size), ok ? null : Palette.Ng)))
            .Place(word, (box.Width - word.Width) / 2, 0);
    }

    private void AddText(string text, Look look, string? link)
    {
        var lines = text.Split('\n');
        for (var i = 0; i < lines.Length; i++)
        {
            if (i > 0)
                Atoms.Add(new Atom(null, null, look, null, Next(' ')));
            foreach (var glyph in look.Family.Shape(lines[i]))
                Atoms.Add(new Atom(glyph, null, look, link, Next(glyph.Text[0])));
        }
    }

    private void AddMath(MathNode math, Look look, string? link)
    {
        var style = MathStyle.For(look, MathLevel.Text, room);
        var pieces = MathPieces.Of(math, style);
        var width = 0.0;
        foreach (var piece in pieces)
            width += piece.Gap + piece.Box.Width;
        var breakable = width > Math.Min(room, UnbrokenEms * style.Em);

        for (int start = 0, end = 1; start < pieces.Count; start = end++)
        {
            while (end < pieces.Count && !(breakable && pieces[end].Penalty != Piece.Unbreakable))
                end++;
            var part = MathLines.Join(pieces.GetRange(start, end - start));
            var box = math is MathNumber or MathText ? part.Box : MathLines.Readable(part.Box, part.Reading, style.Upright);
            Atoms.Add(new Atom(null, box, look, link, start > 0 || Next(LineBreaks.Word)) { Gap = part.Gap });
        }
    }

    private bool Next(char character)
    {
        var allowed = LineBreaks.Allowed(_earlier, _last, character);
        (_earlier, _last) = (_last, character);
        return allowed;
    }
}
