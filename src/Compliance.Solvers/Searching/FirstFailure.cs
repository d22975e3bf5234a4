namespace Compliance.Solvers.Searching;

/// <summary>
/// The load up to which a ratio stays within 1. The ratio need not rise steadily, and may jump at stated loads: a design that fails
/// at 3 cm and holds again at 4 cm has a capacity of 3 cm.
/// </summary>
internal static class FirstFailure
{
    public const double Tolerance = 1e-7;

    private const double Growth = 1.25;
    private const double FirstShare = 1.0 / 64;

    /// <summary>A load that holds, within the tolerance of the first that fails; the end if none does.</summary>
    /// <param name="jumps">Rising loads at which the ratio may be discontinuous.</param>
    public static double Find(Func<double, double> ratioAt, double end, IReadOnlyList<double> jumps)
    {
        var held = Try(0);
        if (held.Ratio > 1)
            return 0;
        foreach (var stop in (double[])[.. jumps, double.PositiveInfinity])
        {
            var to = stop > end ? end : stop * (1 - Tolerance / 4);
            if (to <= held.Load)
                continue;
            var from = Math.Min(to, held.Load == 0 ? end * FirstShare : held.Load * (1 + Tolerance / 2));
            var earlier = held;
            foreach (var load in Loads(from, to))
            {
                var next = Try(load);
                // A ratio that rose and fell again may have passed 1 between the samples.
                if (earlier.Load >= from && held.Ratio > Math.Max(0.5, earlier.Ratio) && held.Ratio >= next.Ratio
                    && PeakSearch.Refine(ratioAt, earlier, held, next, 1e-4 * held.Load) is { Value: > 1 } peak)
                {
                    return Narrow(earlier, (peak.At, peak.Value));
                }
                if (next.Ratio > 1)
                    return Narrow(held, next);
                (earlier, held) = (held, next);
            }
        }
        return end;

        (double Load, double Ratio) Try(double load) => ratioAt(load) is var ratio && double.IsFinite(ratio)
            ? (load, ratio)
            : throw NotConverged.Because(new("探索範囲に照査値の求まらない点があります。", "The check has no value at a point of the range searched."));

        // False position, with the end that stays put weighted down (the Illinois rule); halving if that is slow.
        double Narrow((double Load, double Ratio) holds, (double Load, double Ratio) fails)
        {
            var (under, over, lastFailed) = (1 - holds.Ratio, fails.Ratio - 1, (bool?)null);
            for (var iteration = 0; fails.Load - holds.Load > Tolerance * fails.Load; iteration++)
            {
                // Only a ratio that fails under any load at all lasts this long.
                if (iteration == 200)
                    return holds.Load;
                var (width, margin) = (fails.Load - holds.Load, Tolerance * fails.Load / 4);
                var next = Try(holds.Load + Math.Clamp(width * (iteration < 20 ? under / (under + over) : 0.5), margin, width - margin));
                var weight = next.Ratio > 1 == lastFailed ? 0.5 : 1;
                lastFailed = next.Ratio > 1;
                if (next.Ratio > 1)
                    (fails, over, under) = (next, next.Ratio - 1, under * weight);
                else
                    (holds, under, over) = (next, 1 - next.Ratio, over * weight);
            }
            return holds.Load;
        }
    }

    /// <summary>With a sample just inside each end, so that a peak in the first or last interval shows as a rise and a fall too.</summary>
    private static double[] Loads(double from, double to) => to < from * 1.01
        ? [from, to]
        : [from, .. PeakSearch.Geometric(from * 1.001, to / 1.001, (int)Math.Ceiling(Math.Log(to / from) / Math.Log(Growth))), to];
}
