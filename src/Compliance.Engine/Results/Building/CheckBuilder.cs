using Compliance.Engine.Evaluation;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>Sets a check out with figures that bear its verdict out.</summary>
internal static class CheckBuilder
{
    public static CheckResult Build(CheckDefinition check, Evaluator evaluator, Presenter presenter)
    {
        var (ratio, factor) = (evaluator.Ratios[check.Index], evaluator.Setting.Factors[check.Index]);
        var pass = double.IsNaN(evaluator.Carried.Ratio(check)) ? evaluator.Exact : evaluator.Carried;
        var holds = pass.Ratio(check) <= 1;
        var (demand, allowable) = (pass.Values.Of(check.Demand), pass.Values.Of(check.Allowable));

        Shown Side(Definition side, double si, int extra) => presenter.In(check.Demand.Unit, side, si, extra);
        var extra = Fewest(more =>
            Holds(Side(check.Demand, demand, more).Numeral.Value * factor, Side(check.Allowable, allowable, more).Numeral.Value) == holds);
        return new CheckResult(check, Side(check.Demand, demand, extra), Side(check.Allowable, allowable, extra))
        {
            IsOk = ratio <= 1,
            Ratio = ratio,
            ShownRatio = ShowRatio(ratio),
            RequiredFactor = Numeral.Shortest(factor, 2),
            IsFactorRaised = factor > check.SafetyFactor,
            AchievedFactor = double.IsFinite(factor / ratio) ? Bearing(factor / ratio, 2, shown => Holds(factor, shown) == ratio <= 1) : null,
            Disagreement = Disagreement(evaluator.Carried.Ratio(check), evaluator.Exact.Ratio(check)),
        };
    }

    /// <summary>A ratio to three decimals, or to as many as keep it on its side of 1.</summary>
    public static Numeral ShowRatio(double ratio) => Bearing(ratio, 3, shown => shown <= 1 == ratio <= 1);

    private static Numeral Bearing(double value, int decimals, Func<double, bool> agrees)
    {
        var first = value is > 0 and < 0.01 ? Rounding.DecimalsFor(value, decimals) : decimals;
        return Numeral.Fixed(value, first + Fewest(extra => agrees(Rounding.HalfUp(value, first + extra))));
    }

    private static bool Holds(double demand, double allowable) => demand < allowable || Rounding.AreEqual(demand, allowable);

    private static int Fewest(Func<int, bool> suffices)
    {
        var extra = 0;
        while (extra < Presenter.MostExtraDigits && !suffices(extra))
            extra++;
        return extra;
    }

    private static Localized? Disagreement(double printed, double exact)
    {
        if (printed > 1 == exact > 1 || double.IsNaN(exact))
            return null;
        var (rounded, unrounded) = (double.IsNaN(printed) ? "–" : ShowRatio(printed).ToString(), ShowRatio(exact));
        return exact > 1
            ? new($"表示桁で丸めた計算では満足する（比 {rounded}）が、丸めない計算では比が {unrounded} となるため NG とする。",
                $"It holds with values rounded as printed (ratio {rounded}), but not in exact arithmetic (ratio {unrounded}), so it is NG.")
            : new($"丸めない計算では満足する（比 {unrounded}）が、表示桁で丸めた計算では比が {rounded} となるため NG とする。",
                $"It holds in exact arithmetic (ratio {unrounded}), but not with values rounded as printed (ratio {rounded}), so it is NG.");
    }
}
