using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Books.Templates.Scripting;

namespace Compliance.Books.Templates.Functions;

/// <summary>The elements of a sketch. They may be drawn in a plot too.</summary>
internal static class SketchFunctions
{
    private const string AreaOptions = "pen: fill: hatch:";

    public static void AddTo(Vocabulary words)
    {
        words.Command("sketch caption width: height: down: stretch:", call =>
        {
            var sketch = new Sketch(call["width"].Within(10, 165, 120), call["height"].Within(5, 220, 70), call["down"].Flag(), call["stretch"].Flag());
            call.Draw(sketch, sketch.Draw);
        });
        Element("line points pen:", call => new Polyline(call[0].Points(2), call.Pen(Pens.Solid)));
        Element("polygon points " + AreaOptions, call => Area(call, call[0].Points(3)));
        Element("rectangle corner opposite " + AreaOptions, call => Area(call, Corners(call[0].Point(), call[1].Point())));
        Element("circle centre radius " + AreaOptions, call => Area(call, Polyline.Arc(call[0].Point(), call[1].Number(), 0, 360)[..^1]));
        Element("arc centre radius from to pen: arrow:", Arc);
        Element("segments numbers pen: window:", Segments);
        Element("arrow from to label: pen:", call => new Arrow([call[0].Point(), call[1].Point()], call.Pen(null) ?? Pens.Solid, call["label"].Text()));
        Element("dimension from to text offset:", call =>
            new DimensionLine(call[0].Point(), call[1].Point(), call[2].Text(), call["offset"].Within(-80, 80, 0)));
        Element("label at text side: leader: marker: opaque:", call =>
            new Annotation(call[0].Point(), call[1].Text(), Side(call["side"]), call["leader"].Within(0, 80, 0), call.Marker(), call["opaque"].Flag()));
        Element("surface points", call => new Surface(call[0].Points(2)));
        Element("spring from to", call => new Spring(call[0].Point(), call[1].Point()));
        Element("water from to label:", call => new WaterLevel(call[0].Point(), call[1].Point(), call["label"].Text()));

        void Element(string usage, Func<Call, Element> read) => words.Command(usage, call =>
        {
            var elements = (call.Run.Figure as Sketch)?.Elements ?? (call.Run.Figure as Plot)?.Elements ?? throw FigureOptions.Outside(call, "sketch");
            elements.Add(read(call));
            call.Run.Spend(elements[^1] is Surface ? 100L * elements[^1].Points.Count : 100);
        });
    }

    private static Point[] Corners(Point a, Point b) => [a, new(b.X, a.Y), b, new(a.X, b.Y)];

    private static Polyline Area(Call call, IReadOnlyList<Point> outline)
    {
        var fill = call["fill"].OneOf<Colour?>(
            null, ("white", Palette.White), ("shade", Palette.Shade), ("grey", Palette.Hairline), ("accent", Palette.Accent), ("ink", Palette.Ink));
        var hatch = call["hatch"].OneOf(
            Hatch.None, ("sand", Hatch.Sand), ("clay", Hatch.Clay), ("gravel", Hatch.Gravel),
            ("soil", Hatch.Soil), ("rock", Hatch.Rock), ("section", Hatch.Section));
        return new Polyline(outline, call.Pen(Pens.Solid), Closed: true, fill, hatch);
    }

    private static Element Arc(Call call)
    {
        var points = Polyline.Arc(call[0].Point(), call[1].Number(), call[2].Number(), call[3].Number());
        return call["arrow"].Flag() ? new Arrow(points, call.Pen(null) ?? Pens.Solid, []) : new Polyline(points, call.Pen(Pens.Solid));
    }

    private static Segments Segments(Call call)
    {
        var numbers = call[0].Items();
        if (numbers.Count % 4 != 0)
            throw call.Function.Misuse(new("線分ごとに x1, y1, x2, y2 の 4 つの数が必要です。", "Each segment is four numbers: x1, y1, x2, y2."));
        var points = numbers.Chunk(2).Select(pair => new Point(pair[0].Number(), pair[1].Number()));
        return new Segments([.. points], call.Pen(null) ?? Pens.Thin, call["window"].IsGiven ? Box.Around(call["window"].Points(2)) : null);
    }

    private static Point Side(Argument side) => side.OneOf<Point>(
        default, ("center", default), ("above", new(0, -1)), ("below", new(0, 1)), ("left", new(-1, 0)), ("right", new(1, 0)),
        ("above-left", new(-1, -1)), ("above-right", new(1, -1)), ("below-left", new(-1, 1)), ("below-right", new(1, 1)));
}
