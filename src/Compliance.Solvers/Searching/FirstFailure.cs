namespace Compliance.Solvers.Searching;

/// <param name="Holds">Everything holds up to here.</param>
/// <param name="Uncertainty">The distance from there to a value that is known to fail.</param>
/// <param name="Governing">The ratio that fails first; null if none does within the range.</param>
internal readonly record struct Limit(double Holds, double Uncertainty, int? Governing);

/// <summary>
/// The smallest load at which one of several ratios exceeds 1. The ratios need not rise steadily, and may jump at stated loads: a design
/// that fails at 3 cm and holds again at 4 cm has a capacity of 3 cm.
/// </summary>
internal static class FirstFailure
{
    public const double Tolerance = 1e-7;

    private const double Growth = 1.25;
    private const double FirstShare = 1.0 / 256;

    /// <param name="ratiosAt">All ratios under a load. They must hold under none.</param>
    /// <param name="jumps">Rising loads at which the ratios may be discontinuous.</param>
    public static Limit Find(Func<double, double[]> ratiosAt, double end, IReadOnlyList<double> jumps)
    {
        var held = Try(0);
        if (held.Fails)
            return new Limit(0, 0, held.Worst);
        foreach (var stop in (double[])[.. jumps, double.PositiveInfinity])
        {
            if (stop <= held.Load)
                continue;
            var to = stop > end ? end : stop * (1 - Tolerance / 2);
            var from = held.Load == 0 ? Math.Min(end * FirstShare, to) : Math.Min(held.Load / (1 - Tolerance / 2) * (1 + 1e-12), to);
            Trial? earlier = null;
            foreach (var load in Loads(from, to))
            {
                var next = Try(load);
                if (earlier is not null && FailureBetween(earlier, held, next) is { } hidden)
                    return Narrow(earlier, hidden);
                if (next.Fails)
                    return Narrow(held, next);
                (earlier, held) = (load == from ? null : held, next);
            }
            if (to == end)
                break;
        }
        return new Limit(end, 0, null);

        Trial Try(double load) => new(load, ratiosAt(load));

        // A ratio that rose and fell again may have passed 1 between the samples.
        Trial? FailureBetween(Trial left, Trial middle, Trial right)
        {
            Trial? first = null;
            for (var i = 0; i < middle.Ratios.Length; i++)
            {
                if (middle.Ratios[i] <= left.Ratios[i] || middle.Ratios[i] < right.Ratios[i] || middle.Ratios[i] < 0.5)
                    continue;
                var peak = PeakSearch.Refine(
                    load => ratiosAt(load)[i], (left.Load, left.Ratios[i]), (middle.Load, middle.Ratios[i]), (right.Load, right.Ratios[i]), 1e-4 * middle.Load);
                if (peak.Value > 1 && (first is null || peak.At < first.Load))
                    first = Try(peak.At);
            }
            return first;
        }

        // False position, with the end that stays put weighted down (the Illinois rule).
        Limit Narrow(Trial holds, Trial fails)
        {
            var (under, over, lastFailed) = (1 - holds.Largest, fails.Largest - 1, (bool?)null);
            for (var iteration = 0; fails.Load - holds.Load > Tolerance * fails.Load; iteration++)
            {
                if (iteration == 200)
                    throw new NotConvergedException(new("限界値の探索が収束しません。", "The search for the limit did not converge."));
                var (width, margin) = (fails.Load - holds.Load, Tolerance * fails.Load / 4);
                var share = iteration < 20 && double.IsFinite(over) ? under / (under + over) : 0.5;
                var next = Try(holds.Load + Math.Clamp(share * width, margin, width - margin));
                var weight = next.Fails == lastFailed ? 0.5 : 1;
                if (next.Fails)
                    (fails, over, under) = (next, next.Largest - 1, under * weight);
                else
                    (holds, under, over) = (next, 1 - next.Largest, over * weight);
                lastFailed = next.Fails;
            }
            return new Limit(holds.Load, fails.Load - holds.Load, fails.Worst);
        }
    }

    /// <summary>With a sample just inside each end, so that a peak in the first or last interval shows as a rise and a fall too.</summary>
    private static double[] Loads(double from, double to)
    {
        if (to < from * 1.01)
            return from < to ? [from, to] : [to];
        var inner = PeakSearch.Geometric(from * 1.001, to / 1.001, (int)Math.Ceiling(Math.Log(to / from) / Math.Log(Growth)));
        return [from, .. inner, to];
    }

    private sealed class Trial
    {
        public Trial(double load, double[] ratios)
        {
            (Load, Ratios) = (load, ratios);
            for (var i = 0; i < ratios.Length; i++)
            {
                if (double.IsNaN(ratios[i]))
                    throw new NotConvergedException(new("探索範囲に照査値の求まらない点があります。", "A check has no value at a point of the range searched."));
                if (ratios[i] > Largest)
                    (Largest, Worst) = (ratios[i], i);
            }
        }

        public double Load { get; }

        public double[] Ratios { get; }

        public double Largest { get; }

        public int Worst { get; }

        public bool Fails => Largest > 1;
    }
}
