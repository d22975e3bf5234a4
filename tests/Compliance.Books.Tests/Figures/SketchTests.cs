using Compliance.Books.Figures;
using Compliance.Books.Model;
using static Compliance.Books.Tests.Figures.Drawn;

namespace Compliance.Books.Tests.Figures;

public class SketchTests
{
    [Theory]
    [InlineData(false, false, 80, -40)]
    [InlineData(true, false, 80, 40)]
    [InlineData(false, true, 100, -40)]
    public void A_sketch_keeps_its_proportions_unless_stretched(bool down, bool stretch, double across, double fall)
    {
        var sketch = new Sketch(100, 40, down, stretch);
        sketch.Elements.Add(new Polyline([new(-3, 5), new(1, 7)], Pens.Solid));

        var line = sketch.Draw().Paths(Pens.Solid).Single().Corners();

        Assert.Equal((across, fall), (line[1].X - line[0].X, line[1].Y - line[0].Y));
    }

    [Fact]
    public void The_paper_grows_to_hold_labels_and_dimensions()
    {
        var sketch = new Sketch(50, 50);
        sketch.Elements.Add(new DimensionLine(new(0, 0), new(1, 0), Text("width"), Offset: 20));
        sketch.Elements.Add(new Annotation(new(0, 0), Text("a long label to the left"), new(-1, 0), Leader: 8));

        var drawing = sketch.Draw();

        drawing.AssertAllOnPaper();
        Assert.InRange(drawing.Label("a long label to the left").At.Y - drawing.Label("width").At.Y, 20, 24);
    }

    [Fact]
    public void A_window_cuts_segments_off()
    {
        var sketch = new Sketch(40, 40);
        sketch.Elements.Add(new Segments([new(-9, 0.5), new(9, 0.5), new(5, 5), new(6, 6)], Pens.Thin, new Box(0, 0, 1, 1)));

        var corners = sketch.Draw().Paths(Pens.Thin).Single().Corners();

        Assert.Equal([new Point(1, 1), new Point(41, 1)], corners);
    }

    [Fact]
    public void An_empty_sketch_and_a_single_point_are_drawn()
    {
        var sketch = new Sketch(40, 40);
        Assert.Empty(sketch.Draw().Shapes);

        sketch.Elements.Add(new Annotation(new(2, 2), Text("only"), default, Marker: Marker.Dot));
        sketch.Draw().AssertAllOnPaper();
    }
}
