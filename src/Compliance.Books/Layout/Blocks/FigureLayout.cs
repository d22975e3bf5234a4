using Compliance.Books.Fonts;
using Compliance.Books.Images;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>Drawings and pictures.</summary>
internal static class FigureLayout
{
    public static List<Slice> Slices(Figure figure, Sheet sheet)
    {
        var caption = figure.Caption.Count > 0 ? Prose.Block(figure.Caption, sheet.Caption, sheet.Width, Alignment.Center) : new Box();
        // A full-page figure leaves room for a heading above it.
        var room = Math.Max(sheet.Height - caption.Height - 70, sheet.Height / 2);
        var drawing = new Box { Width = figure.Drawing.Width, Descent = figure.Drawing.Height };
        drawing.Marks.AddRange(Marks(figure.Drawing.Shapes, sheet));
        drawing = drawing.Scaled(Sheet.Millimetre).Within(sheet.Width, room);
        return [new Slice(new Box().Below(drawing, (sheet.Width - drawing.Width) / 2).Below(caption, gap: 4)) { Before = 10, After = 11 }];
    }

    public static List<Slice> Slices(Picture picture, Sheet sheet)
    {
        var image = Image(picture.Image, Math.Clamp(picture.Width * Sheet.Millimetre, 1, sheet.Width), sheet.Height);
        return [new Slice(new Box().Place(image, Box.Aligned(picture.Alignment, image.Width, sheet.Width), 0)) { Before = 4, After = 4 }];
    }

    /// <summary>The image, as large as the room allows with its proportions kept.</summary>
    public static Box Image(ReadOnlyMemory<byte> image, double width, double height)
    {
        var header = ImageHeader.Of(image.Span);
        var scale = Math.Min(width / header.Width, height / header.Height);
        var box = new Box { Width = header.Width * scale, Descent = header.Height * scale };
        return box.Draw(new ImageMark(image, box.Width, box.Height));
    }

    private static List<Mark> Marks(IReadOnlyList<Shape> shapes, Sheet sheet) =>
    [
        .. shapes.Select(Mark (shape) => shape switch
        {
            PathShape path => new PathMark(path),
            ClipShape clip => new GroupMark(Marks(clip.Shapes, sheet)) { Clip = clip.Outline },
            _ => Label((LabelShape)shape, sheet),
        }),
    ];

    private static GroupMark Label(LabelShape label, Sheet sheet)
    {
        const double Unbounded = 1e6;
        var prose = new Prose(label.Content, new Look(sheet.Language, Family.Serif, label.Size, label.Colour, 1.2), Unbounded);
        var text = Prose.Stack(prose.Lines(Unbounded), prose.Widest, label.Alignment);
        var x = Box.Aligned(label.Alignment, text.Width, 0);
        var y = label.Vertical switch
        {
            VerticalAnchor.Top => text.Ascent,
            VerticalAnchor.Middle => (text.Ascent - text.Descent) / 2,
            VerticalAnchor.Bottom => -text.Descent,
            _ => 0,
        };

        var box = new Box();
        if (label.Background is { } background)
            box.Fill(x - (0.15 * label.Size), y - text.Ascent, text.Width + (0.3 * label.Size), text.Height, background);
        return new GroupMark(box.Place(text, x, y).Marks) { X = label.At.X, Y = label.At.Y, Rotation = label.Rotation };
    }
}
