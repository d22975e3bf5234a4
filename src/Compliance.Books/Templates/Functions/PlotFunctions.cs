using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;

namespace Compliance.Books.Templates.Functions;

/// <summary>One line of a curve that the ruleset declares.</summary>
internal sealed record DeclaredLine(CurveResult Curve, Target Of, List<Point> Points);

internal static class PlotFunctions
{
    private const string AxisOptions = "title: unit: min: max: log: reversed:";

    public static void AddTo(Vocabulary words)
    {
        words.Command("plot caption width: height:", call =>
        {
            var plot = new Plot(call["width"].Within(20, 150, 120), call["height"].Within(15, 200, 62));
            call.Draw(plot, plot.Draw);
        });
        words.Command("x_axis id " + AxisOptions, call => PlotOf(call).X = call.Axis());
        words.Command("y_axis id " + AxisOptions, call => PlotOf(call).Y = call.Axis());
        words.Command("curve data ys of: label: pen: marker: joined:", Curve);
        words.Command("limit value label: vertical:", call => Rule(call, Pens.Limit));
        words.Command("guide value label: vertical:", call => Rule(call, Pens.Dotted));
        words.Command("mark x y label: marker: guides:", call =>
            PlotOf(call).Marks.Add(new MarkedPoint(
                new(call[0].Number(), call[1].Number()), call["label"].Text(), call.Marker() ?? Marker.Dot, call["guides"].Flag())));
        words.Command("curve_plots", AllCurves);
    }

    /// <summary>The lines of the ruleset's curve that the call names; none where the curve does not apply.</summary>
    public static List<DeclaredLine> Declared(Call call, Argument only)
    {
        var (ruleset, id) = (call.Sheet.Case.Ruleset, call[0].Word());
        if (!ruleset.Curves.Any(curve => curve.Id == id && (!only.IsGiven || curve.Of.Any(target => target.Id == only.Word()))))
            throw new TemplateException(new($"{ruleset.Id} に曲線「{id}」{only.Value} はありません。", $"{ruleset.Id} has no curve '{id}' {only.Value}."));
        return [.. call.Sheet.Case.Curves.Where(curve => curve.Id == id).SelectMany(Lines).Where(line => !only.IsGiven || line.Of.Id == only.Word())];
    }

    private static IEnumerable<DeclaredLine> Lines(CurveResult curve) => curve.Series
        .Where(series => series.Values.Any(double.IsFinite))
        .Select(series => new DeclaredLine(curve, series.Of, [.. curve.Abscissas.Zip(series.Values, (x, y) => new Point(x, y))]));

    private static Plot PlotOf(Call call) => call.Inside<Plot>("plot");

    private static void Rule(Call call, Stroke pen) =>
        PlotOf(call).Rules.Add(new Rule(call[0].Number(), call["vertical"].Flag(), call["label"].Text(), pen));

    private static void Curve(Call call)
    {
        var plot = PlotOf(call);
        var style = new Series([], call["label"].Text(), call.Pen(null), call.Marker(), call["joined"].Flag(otherwise: true));
        if (call[0].Value is string)
            AddDeclared(call, plot, Declared(call, call["of"]), style);
        else if (call[1].IsGiven)
            plot.Series.Add(style with { Points = [.. call[0].Items().Zip(call[1].Items(), (x, y) => new Point(x.NumberOrGap(), y.NumberOrGap()))] });
        else
            plot.Series.Add(style with { Points = call[0].Items().ConvertAll(PointOrGap) });

        static Point PointOrGap(Argument pair) => pair.Items() is [var x, var y] ? new(x.NumberOrGap(), y.NumberOrGap()) : pair.Point();
    }

    private static void AddDeclared(Call call, Plot plot, List<DeclaredLine> lines, Series style)
    {
        foreach (var (curve, target, points) in lines)
        {
            call.Run.Spend(points.Count);
            var isLogarithmic = call.Sheet.Case.Ruleset.Curves.First(declared => declared.Id == curve.Id).IsLogarithmic;
            var standsAlone = lines.Count == 1 && target.Value is not null;
            var title = standsAlone ? FigureOptions.Named(call.Sheet, target.Value!) : target.Value is null ? call.Book.Words("照査比", "Ratio") : [];
            if (plot.X.Title.Count == 0)
                plot.X = FigureOptions.AxisOf(FigureOptions.Named(call.Sheet, curve.Varied), curve.Varied.Unit) with { Log = isLogarithmic };
            if (plot.Y.Title.Count == 0)
                plot.Y = FigureOptions.AxisOf(title, target.Value?.Unit ?? Unit.One);
            plot.Series.Add(style with { Points = points, Label = call["label"].IsGiven || standsAlone ? style.Label : call.Book.Words(target.Label) });
        }
    }

    /// <summary>For a default book: a plot of every curve that the ruleset declares, one for each unit.</summary>
    private static void AllCurves(Call call)
    {
        foreach (var lines in call.Sheet.Case.Curves.SelectMany(Lines).GroupBy(line => (line.Curve, line.Of.Value?.Unit)))
        {
            var (plot, varied) = (new Plot(120, 62), lines.Key.Curve.Varied);
            AddDeclared(call, plot, [.. lines], new Series([], []));
            if (lines.Key.Unit is null)
                plot.Rules.Add(new Rule(1, Vertical: false, call.Book.Words("許容限界", "Allowable"), Pens.Limit));
            if (call.Sheet.Case.ValueOf(varied.Id) is { } here)
                plot.Rules.Add(new Rule(here, Vertical: true, call.Book.Words("本設計", "This design"), Pens.Dotted));
            var ja = string.Join("・", lines.Select(line => line.Of.Label.Ja));
            var en = string.Join(", ", lines.Select((line, index) => index == 0 ? line.Of.Label.En : MidSentence(line.Of.Label.En)));
            call.Book.AddFigure(plot.Draw(), call.Book.Words($"{varied.Label.Ja}と{ja}の関係", $"{en} against {MidSentence(varied.Label.En)}"));
        }

        static string MidSentence(string label) => label is [var first, >= 'a' and <= 'z', ..] ? char.ToLowerInvariant(first) + label[1..] : label;
    }
}
