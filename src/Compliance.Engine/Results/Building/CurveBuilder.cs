using Compliance.Engine.Evaluation;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Results;

/// <summary>Draws a ruleset's curves by trials of its own formulas.</summary>
internal static class CurveBuilder
{
    public static IReadOnlyList<CurveResult> Build(Pass exact) =>
        [.. exact.Setting.Ruleset.Curves.Where(curve => (curve.When?.Evaluate(exact.Frame) ?? 1) == 1).Select(curve => Draw(curve, exact))];

    private static CurveResult Draw(CurveDefinition curve, Pass exact)
    {
        var (from, to) = (curve.From.Evaluate(exact.Frame), curve.To.Evaluate(exact.Frame));
        var shares = Enumerable.Range(0, curve.Points).Select(point => point / (curve.Points - 1.0));
        double[] abscissas =
        [
            .. shares.Select(share => curve.IsLogarithmic ? from * Math.Pow(to / from, share) : from + ((to - from) * share))
                .Concat(curve.Through.Select(term => term.Evaluate(exact.Frame)).Where(x => x > from && x < to))
                .Where(double.IsFinite).Distinct().Order(),
        ];
        var trial = new Trial(exact, [curve.Varied], curve.Of, caller: null);
        var lines = curve.Of.Select(_ => new double[abscissas.Length]).ToArray();
        for (var point = 0; point < abscissas.Length; point++)
        {
            trial.Run(abscissas[point]);
            for (var line = 0; line < lines.Length; line++)
                lines[line][point] = trial[line];
        }
        return new CurveResult(curve.Id, curve.Varied, abscissas, [.. curve.Of.Select((target, line) => new CurveSeries(target, lines[line]))]);
    }
}
