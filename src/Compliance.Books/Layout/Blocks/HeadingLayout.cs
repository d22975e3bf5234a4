using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

internal static class HeadingLayout
{
    /// <summary>A name that no template can give, since it holds a control character.</summary>
    public static string Anchor(int index) => $"\u0001{index}";

    public static List<Slice> Slices(Heading heading, int index, Sheet sheet)
    {
        var slice = Set(heading, sheet);
        slice.Box.Draw(new AnchorMark(Anchor(index)) { Y = -slice.Box.Ascent });
        return [slice];
    }

    public static Slice Set(Heading heading, Sheet sheet)
    {
        var look = heading.Level switch { <= 1 => sheet.Title(13.5), 2 => sheet.Title(11), _ => sheet.Label(9.8).Bold };
        var box = Box.Of(heading.Number, look).Within(sheet.Width / 3);
        var indent = box.Width > 0 ? box.Width + (0.8 * look.Size) : 0;
        box.Place(Prose.Block(heading.Title, look, sheet.Width - indent), indent, 0);
        if (heading.Level > 1)
            return new Slice(box, Keep.Glued) { Before = heading.Level == 2 ? 15 : 11, After = 4 };

        box.Fill(0, box.Descent + 2, sheet.Width, 0.9, Palette.Accent).Descent += 3;
        return new Slice(box, Keep.Glued) { Before = 24, After = 9 };
    }
}
