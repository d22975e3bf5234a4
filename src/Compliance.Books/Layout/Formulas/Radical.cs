using System.Globalization;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Formulas;

/// <summary>The root sign, drawn as one line with its bar so that it fits any height and shows no seam.</summary>
internal static class Radical
{
    public static Box Over(Box radicand, int degree, MathStyle style)
    {
        var em = style.Em;
        var top = -Math.Max(radicand.Ascent, 0.6 * em) - (0.17 * em);
        var bottom = Math.Max(radicand.Descent, 0.1 * em) + (0.04 * em);
        var width = Math.Min(0.95 * em, (0.6 * em) + (0.12 * (bottom - top)));
        var hook = bottom - Math.Min(0.46 * (bottom - top), 1.2 * em);

        var box = new Box { Ascent = (0.08 * em) - top, Descent = bottom };
        var x = 0.0;
        if (degree != 2)
        {
            var index = Box.Of(degree.ToString(CultureInfo.InvariantCulture), style.Script.Script.Upright);
            x = Math.Max(0, index.Width - (0.42 * width));
            box.Place(index, x + (0.48 * width) - index.Width, hook - (0.14 * em));
        }

        Point shoulder = new(x + (0.24 * width), hook), foot = new(x + (0.5 * width), bottom);
        var end = x + width + radicand.Width + (0.14 * em);
        var line = Outlines.Line(new(x + (0.1 * width), hook + (0.11 * em)), shoulder, foot, new(x + width, top), new(end, top));
        var downstroke = Outlines.Polygon(
            shoulder, new(foot.X + (0.02 * em), bottom - (0.16 * em)), foot, new(shoulder.X - (0.06 * em), hook + (0.05 * em)));
        return box.Draw(new PathMark(new PathShape(line, new Stroke(style.Upright.Colour, style.Rule))))
            .Draw(new PathMark(new PathShape(downstroke, Fill: style.Upright.Colour)))
            .Place(radicand, x + width + (0.06 * em), 0)
            .Append(new Box(), 0.14 * em);
    }
}
