using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Typesetting;
using Scriban.Runtime;

namespace Compliance.Books.Templates.Functions;

/// <summary>The numbers that figures are drawn from, and the arithmetic of their geometry.</summary>
internal static class NumberFunctions
{
    public static void AddTo(Vocabulary words)
    {
        words.Value("series step name", Series);
        words.Value("curve_points curve of:", call =>
            new ScriptArray(PlotFunctions.Declared(call, call["of"]).Take(1).SelectMany(line => line.Points).Select(p => Pair(p.X, p.Y))));
        words.Value("points xs ys", call => new ScriptArray(call[0].Items().Zip(call[1].Items(), (x, y) => Pair(x.NumberOrGap(), y.NumberOrGap()))));
        words.Value("format number unit: decimals:", Format);
        words.Value("min number…", call => Numbers(call).Min());
        words.Value("max number…", call => Numbers(call).Max());
        words.Value("floor x", call => (int)Math.Floor(call[0].Within(-2e9, 2e9, 0) + 1e-9));
        words.Value("atan2 y x", call => Math.Atan2(call[0].Number(), call[1].Number()));
        Unary("abs", Math.Abs);
        Unary("sqrt", Math.Sqrt);
        Unary("exp", Math.Exp);
        Unary("sin", Math.Sin);
        Unary("cos", Math.Cos);
        Unary("tan", Math.Tan);
        Unary("asin", Math.Asin);

        void Unary(string name, Func<double, double> function) => words.Value(name + " x", call => function(call[0].Number()));
    }

    public static Unit UnitOf(Argument name) => !name.IsGiven ? Unit.One
        : Units.TryParse(name.Word(), out var unit) ? unit
        : throw new TemplateException(new($"単位「{name.Value}」が分かりません。", $"'{name.Value}' is not a known unit."));

    /// <summary>Exactly these decimals, unless they would show a small value as 0.</summary>
    private static string Format(Call call)
    {
        var (value, decimals) = (call[0].Number() / UnitOf(call["unit"]).Factor, (int)call["decimals"].Within(0, 12, 0));
        var plain = Numeral.Fixed(value, decimals);
        // What is far smaller still is a solver's rounding noise, which differs between machines.
        return (plain.Value != 0 || Math.Abs(value) < Math.Pow(10, -decimals - 6) ? plain : Numeral.Stated(value, decimals)).ToString();
    }

    private static ScriptArray Pair(double x, double y) => [double.IsNaN(x) ? null : x, double.IsNaN(y) ? null : y];

    private static List<double> Numbers(Call call) =>
        call.All.SelectMany(one => one.Value is ScriptArray ? one.Items() : [one])
            .Select(one => one.NumberOrGap()).Where(double.IsFinite).ToList() is [_, ..] numbers
            ? numbers
            : throw call.Function.Misuse(new("数がひとつもありません。", "There is no number."));

    private static ScriptArray? Series(Call call)
    {
        var (id, name) = (call.Sheet.Definition(call[0].Word()).Id, call[1].Word());
        if (call.Sheet.Case.Find(id) is not StepResult { Workings: [{ Solution.Series: var all }, ..] })
            return null;
        var known = string.Join(", ", all.Keys);
        return all.TryGetValue(name, out var numbers)
            ? new ScriptArray(numbers.Select(number => double.IsNaN(number) ? null : (object)number))
            : throw new TemplateException(new($"{id} に系列「{name}」はありません。", $"{id} has no series '{name}'."), new($"系列: {known}", $"It has: {known}"));
    }
}
