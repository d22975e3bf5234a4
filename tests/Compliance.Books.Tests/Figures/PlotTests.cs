using Compliance.Books.Figures;
using Compliance.Books.Model;
using CsCheck;
using static Compliance.Books.Tests.Figures.Drawn;

namespace Compliance.Books.Tests.Figures;

public class PlotTests
{
    [Theory]
    [InlineData(0.3, 9.2, "0 2 4 6 8 10")]
    [InlineData(-0.013, 0.031, "−0.02 −0.01 0 0.01 0.02 0.03 0.04")]
    [InlineData(101, 106, "101 102 103 104 105 106")]
    [InlineData(0, 5e-7, "0 1×10⁻⁷ 2×10⁻⁷ 3×10⁻⁷ 4×10⁻⁷ 5×10⁻⁷")]
    [InlineData(0, 0, "0 0.2 0.4 0.6 0.8 1.0")]
    [InlineData(5, 5, "0 2 4 6 8 10")]
    public void Linear_ticks_are_round_numbers(double least, double most, string labels) =>
        Assert.Equal(labels, string.Join(' ', Scale.Fit(new Axis([]), [least, most], 5).Ticks.Select(tick => tick.Label)));

    [Fact]
    public void A_log_axis_runs_over_whole_decades_and_passes_over_what_it_cannot_show()
    {
        var scale = Scale.Fit(new Axis([], Log: true), [-1, 0, 0.13, 7], 5);

        Assert.Equal(["0.1", "0.2", "0.5", "1", "2", "5", "10"], scale.Ticks.Select(tick => tick.Label).Where(label => label != ""));
        Assert.Equal(0.5, scale.Fraction(1), 12);
        Assert.True(double.IsNaN(scale.Fraction(0)));
    }

    [Fact]
    public void Ticks_are_written_in_the_axis_unit()
    {
        var scale = Scale.Fit(new Axis([]) { Factor = 0.01 }, [0, 1], 5);

        Assert.Equal("100", scale.Ticks[^1].Label);
        Assert.Equal(0.25, scale.Fraction(0.25), 12);
    }

    [Fact]
    public void Any_data_fit_their_axis() => Seeded.Sample(Gen.Select(Gen.Double[-1e9, 1e9].Array[1, 5], Gen.Int[-12, 3], Gen.Bool), 500, draw =>
    {
        var (data, power, log) = draw;
        var values = data.Select(value => value * Math.Pow(10, power)).Where(value => Math.Abs(value) > 1e-60).ToList();
        var scale = Scale.Fit(new Axis([], Log: log), values, 6);
        Assert.InRange(scale.Ticks.Count(tick => tick.Label != ""), 2, 14);
        Assert.All(values.Where(value => !log || value > 0), value => Assert.InRange(scale.Fraction(value), -1e-5, 1 + 1e-5));
    });

    [Fact]
    public void A_curve_lies_where_the_ticks_say_and_a_reversed_axis_runs_down()
    {
        var plot = new Plot(100, 50) { X = new Axis([], 0, 1000), Y = new Axis([], 1, 9, Reversed: true) };
        plot.Series.Add(new Series([new(200, 2), new(800, 8)], []));

        var drawing = plot.Draw();

        var line = drawing.Paths(Pens.ForCurve(0)).Single().Corners();
        Assert.Equal([new(drawing.Label("200").At.X, drawing.Label("2").At.Y), new(drawing.Label("800").At.X, drawing.Label("8").At.Y)], line);
        Assert.Equal(37.5, line[1].Y - line[0].Y, 1);
    }

    [Fact]
    public void A_curve_breaks_at_a_gap_and_stops_at_the_frame()
    {
        var plot = new Plot(100, 50) { Y = new Axis([], 0, 2) };
        plot.Series.Add(new Series([new(0, 0), new(1, 1), new(2, double.NaN), new(3, 1), new(4, 1e9)], []));

        var drawing = plot.Draw();

        Assert.Equal(2, drawing.Paths(Pens.ForCurve(0)).Single().Segments.OfType<MoveTo>().Count());
        Assert.InRange(drawing.Height, 50, 62);
    }

    [Fact]
    public void Curves_differ_without_colour()
    {
        var looks = Enumerable.Range(0, Pens.CurveCount).Select(Pens.ForCurve).Select(pen => $"{pen.Width} {string.Join(' ', pen.Dashes ?? [])}");

        Assert.Distinct(looks);
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(-1, 2)]
    [InlineData(25, 3)]
    public void The_legend_and_the_labels_keep_off_the_curves(double frequency, int curves)
    {
        var plot = new Plot(120, 60);
        for (var n = 1; n <= curves; n++)
            plot.Series.Add(new Series(
                [.. Enumerable.Range(0, 201).Select(i => new Point(i / 200.0, Math.Sin(frequency * i / 200.0) / n))], Text($"series {n}")));
        plot.Rules.Add(new Rule(1.5, Vertical: false, Text("allowable"), Pens.Limit));
        plot.Marks.Add(new MarkedPoint(new(0.5, Math.Sin(frequency / 2)), Text("here")));

        var drawing = plot.Draw();

        drawing.AssertNoLabelsOverlap();
        drawing.AssertAllOnPaper();
        var ink = drawing.Paths(Pens.ForCurve(0))[0].Corners();
        Assert.All(["series 1", "allowable", "here"], text => Assert.DoesNotContain(ink, drawing.Label(text).Room().Holds));
    }
}
