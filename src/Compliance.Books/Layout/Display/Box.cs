using Compliance.Books.Fonts;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Display;

/// <summary>Marks and the room that they take. The origin is at the left, on the baseline; a block has its origin at the top.</summary>
internal sealed class Box
{
    public List<Mark> Marks { get; } = [];

    public double Width { get; set; }

    public double Ascent { get; set; }

    public double Descent { get; set; }

    public double Height => Ascent + Descent;

    /// <summary>One line of text, as high and deep as its ink.</summary>
    public static Box Of(string text, Look look) => Of(look.Family.Shape(text), look.Size, look.Colour);

    public static Box Of(List<Glyph> glyphs, double size, Colour colour)
    {
        var box = new Box();
        for (int start = 0, end = 0; start < glyphs.Count; start = end)
        {
            var x = box.Width;
            for (; end < glyphs.Count && glyphs[end].Face == glyphs[start].Face; end++)
            {
                box.Width += glyphs[end].Advance * size;
                box.Ascent = Math.Max(box.Ascent, glyphs[end].Top * size);
                box.Descent = Math.Max(box.Descent, -glyphs[end].Bottom * size);
            }

            box.Marks.Add(new GlyphRun(glyphs.GetRange(start, end - start), size, colour) { X = x });
        }

        return box;
    }

    /// <summary>The x at which something of the given width stands in the given room.</summary>
    public static double Aligned(Alignment alignment, double width, double room) =>
        alignment switch { Alignment.Left => 0, Alignment.Center => (room - width) / 2, _ => room - width };

    /// <summary>Puts the other's origin at (x, y), and grows to hold it.</summary>
    public Box Place(Box other, double x, double y)
    {
        foreach (var mark in other.Marks)
            Marks.Add(x == 0 && y == 0 ? mark : mark with { X = mark.X + x, Y = mark.Y + y });
        Width = Math.Max(Width, x + other.Width);
        Ascent = Math.Max(Ascent, other.Ascent - y);
        Descent = Math.Max(Descent, other.Descent + y);
        return this;
    }

    public Box Append(Box other, double gap = 0) => Place(other, Width + gap, 0);

    public Box Below(Box other, double x = 0, double gap = 0) => Place(other, x, Descent + gap + other.Ascent);

    /// <summary>Adds a mark without growing.</summary>
    public Box Draw(Mark mark)
    {
        Marks.Add(mark);
        return this;
    }

    public Box Fill(double x, double y, double width, double height, Colour colour) => Draw(new RectangleMark(width, height, colour) { X = x, Y = y });

    public Box LinkTo(string? anchor) => anchor is null ? this : Draw(new LinkMark(anchor, Width, Height + 2) { Y = -Ascent - 1 });

    /// <summary>This box, scaled down if it is larger than the room.</summary>
    public Box Within(double width, double height = double.MaxValue) =>
        Width <= width + 0.001 && Height <= height + 0.001
            ? this
            : Scaled(Math.Min(Width > width ? width / Width : 1, Height > height ? height / Height : 1));

    public Box Scaled(double scale) =>
        new Box { Width = Width * scale, Ascent = Ascent * scale, Descent = Descent * scale }.Draw(new GroupMark(Marks) { Scale = scale });
}
