using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Tests.Figures;

/// <summary>Reads a finished drawing back.</summary>
internal static class Drawn
{
    public static Inline[] Text(string text) => [new TextRun(text)];

    public static string TextOf(this LabelShape label) => PlainText.Of(label.Content, Language.English);

    public static List<LabelShape> Labels(this Drawing drawing) => [.. drawing.Shapes.OfType<LabelShape>()];

    public static LabelShape Label(this Drawing drawing, string text) => drawing.Labels().Single(label => label.TextOf() == text);

    public static List<Point> Corners(this PathShape path) =>
        [.. path.Segments.Select(segment =>
            segment switch { MoveTo move => move.To, LineTo line => line.To, CurveTo curve => curve.To, _ => (Point?)null }).OfType<Point>()];

    public static List<PathShape> Paths(this Drawing drawing, Stroke pen) => [.. drawing.Shapes.OfType<PathShape>().Where(path => path.Stroke == pen)];

    public static Box Room(this LabelShape label)
    {
        var (width, height) = TextExtent.Of(label.Content, label.Size);
        var left = label.At.X - label.Alignment switch { Alignment.Center => width / 2, Alignment.Right => width, _ => 0 };
        return new Box(left, label.At.Y - height / 2, left + width, label.At.Y + height / 2);
    }

    public static void AssertNoLabelsOverlap(this Drawing drawing)
    {
        var labels = drawing.Labels().FindAll(label => label.Rotation == 0);
        foreach (var (one, other) in labels.SelectMany((one, at) => labels.Skip(at + 1).Select(other => (one, other))))
            Assert.False(one.Room().Grown(-0.05).Overlaps(other.Room()), $"'{one.TextOf()}' overlaps '{other.TextOf()}'");
    }

    public static void AssertAllOnPaper(this Drawing drawing)
    {
        var paper = new Box(0, 0, drawing.Width, drawing.Height);
        Assert.All(drawing.Shapes.OfType<PathShape>().SelectMany(Corners), point => Assert.True(paper.Holds(point), $"{point} is off the paper"));
        Assert.All(drawing.Labels().Where(label => label.Rotation == 0), label => Assert.True(paper.Holds(label.Room()), label.TextOf()));
    }
}
