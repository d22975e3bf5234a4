using Compliance.Books.Figures;
using Compliance.Books.Model;
using static Compliance.Books.Tests.Figures.Drawn;

namespace Compliance.Books.Tests.Figures;

public class SoilColumnTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(30)]
    public void Every_layer_keeps_its_name_depth_and_value_however_thin(int count)
    {
        var drawing = Column(count).Draw();

        drawing.AssertNoLabelsOverlap();
        drawing.AssertAllOnPaper();
        Assert.Equal(count, drawing.Labels().Count(label => label.TextOf().StartsWith("layer ", StringComparison.Ordinal)));
        Assert.Equal(count, drawing.Labels().Count(label => label.TextOf().StartsWith('N')));
        Assert.Equal(count + 1, drawing.Labels().Count(label => label.Alignment == Alignment.Right && char.IsAsciiDigit(label.TextOf()[0])));
    }

    [Fact]
    public void A_thousand_layers_fit_a_page_with_some_labels_left_out()
    {
        var drawing = Column(1000).Draw();

        drawing.AssertNoLabelsOverlap();
        Assert.InRange(drawing.Height, 100, 215);
        Assert.InRange(drawing.Width, 100, 166);
        Assert.NotNull(drawing.Label("layer 1000"));
    }

    [Fact]
    public void The_pipe_lies_at_its_depth()
    {
        var column = new SoilColumn([new(4, Hatch.Sand, []), new(6, Hatch.Clay, [])], []);
        column.Bodies.Add(new BuriedBody(Polyline.Arc(new(0, 4), 0.05, 0, 360), []));

        var drawing = column.Draw();

        var pipe = Box.Around(drawing.Paths(Pens.Bold).Single().Corners());
        Assert.Equal(drawing.Label("4.00").At.Y, pipe.Centre.Y, 1);
        Assert.True(pipe.Width > 2.5, "A thin pipe is enlarged until it can be seen.");
    }

    [Fact]
    public void Crowded_labels_move_as_little_as_they_can() =>
        Assert.Equal([0, 9, 11, 13, 30], Spreading.Apart([0, 10.5, 11, 11.5, 30], gap: 2, min: 0, max: 30));

    private static SoilColumn Column(int count)
    {
        var items = Enumerable.Range(1, count).ToList();
        var column = new SoilColumn(
            items.ConvertAll(i => new SoilLayer(i % 7 == 0 ? 9 : 0.15, i % 2 == 0 ? Hatch.Clay : Hatch.Sand, Text($"layer {i}"))),
            Text("Depth"))
        { Base = Text("Base") };
        column.Panels.Add(new DepthPanel(new Axis(Text("blows")), items.ConvertAll(i => i * 7.0 % 50), items.ConvertAll(i => Text($"N{i}")), null, null));
        return column;
    }
}
