using Compliance.Books.Layout.Display;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Layout.Formulas;

/// <summary>Breaks a formula into lines that start with an operator, at the weakest binding that leaves a line well filled.</summary>
internal static class MathLines
{
    private const double WellFilled = 0.5;

    public static List<Piece> Break(MathNode node, MathStyle style)
    {
        var pieces = MathPieces.Of(node, style);
        var lines = new List<Piece>();
        for (int start = 0, end; start < pieces.Count; start = end)
        {
            end = EndOfLine(pieces, start, style.Room);
            var line = Join(pieces.GetRange(start, end - start));
            lines.Add(line with { Box = line.Box.Within(style.Room) });
        }

        return lines;
    }

    public static Piece Join(List<Piece> pieces)
    {
        var box = new Box();
        for (var i = 0; i < pieces.Count; i++)
            box.Append(pieces[i].Box, i == 0 ? 0 : pieces[i].Gap);
        return pieces[0] with { Box = box, Reading = string.Concat(pieces.Select(piece => piece.Reading)).Trim() };
    }

    /// <summary>The box, marked so that copying it gives its reading.</summary>
    public static Box Readable(Box box, string reading, Look look)
    {
        // Readers place such text between the group's first and last glyph, so a space at each end pins it to the baseline.
        var space = Box.Of(" ", look);
        var pinned = new Box().Place(space, 0, 0).Place(box, 0, 0).Place(space, Math.Max(0, box.Width - space.Width), 0);
        return new Box { Width = box.Width, Ascent = box.Ascent, Descent = box.Descent }.Draw(new GroupMark(pinned.Marks) { Reading = reading });
    }

    private static int EndOfLine(List<Piece> pieces, int start, double room)
    {
        var (best, bestPenalty, width) = (0, Piece.Unbreakable, pieces[start].Box.Width);
        for (var i = start + 1; i < pieces.Count; i++)
        {
            if (pieces[i].Penalty != Piece.Unbreakable)
            {
                if (width > room)
                    return best > 0 ? best : i;
                var penalty = width < WellFilled * room ? Piece.Unbreakable : pieces[i].Penalty;
                if (penalty <= bestPenalty)
                    (best, bestPenalty) = (i, penalty);
            }

            width += pieces[i].Gap + pieces[i].Box.Width;
        }

        return width > room && best > 0 ? best : pieces.Count;
    }
}
