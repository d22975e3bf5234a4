using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>Dots that lead the eye from a text to its number. They are counted from the right, so that they stand in columns.</summary>
internal static class Leader
{
    private const double Pitch = 4;
    private const double Dot = 0.6;

    private static readonly double[] Dashes = [Dot, Pitch - Dot];

    public static void Draw(Box box, double from, double to, double baseline, Colour colour)
    {
        var length = Math.Floor((to - from - 6) / Pitch) * Pitch;
        if (length > 0)
        {
            box.Draw(new PathMark(
                new PathShape(Outlines.Line(new(to, baseline - 3), new(to - length - 1, baseline - 3)), new Stroke(colour, Dot, Dashes))));
        }
    }
}
