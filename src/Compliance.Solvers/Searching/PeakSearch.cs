namespace Compliance.Solvers.Searching;

internal readonly record struct Peak(double At, double Value);

/// <summary>The largest value of a function on an interval, ends included. It needs no smoothness, and of equal peaks takes the first.</summary>
internal static class PeakSearch
{
    private const double Golden = 0.3819660112501051;

    /// <summary>Samples the function, then closes in on every local peak: the highest sample need not stand on the highest one.</summary>
    /// <param name="samples">Rising positions, close enough that no peak hides between two.</param>
    public static Peak Find(Func<double, double> function, double[] samples, double tolerance)
    {
        var values = Array.ConvertAll(samples, function.Invoke);
        var best = new Peak(samples[0], double.NegativeInfinity);
        for (var i = 0; i < samples.Length; i++)
        {
            if (double.IsNaN(values[i]))
                throw NotConverged.Because(new("探索範囲に値の求まらない点があります。", "The function has no value at a point of the range searched."));
            var (before, after) = (Math.Max(i - 1, 0), Math.Min(i + 1, samples.Length - 1));
            if ((i > 0 && values[i] <= values[before]) || values[i] < values[after])
                continue;
            var peak = Refine(function, (samples[before], values[before]), (samples[i], values[i]), (samples[after], values[after]), tolerance);
            if (peak.Value > best.Value)
                best = peak;
        }
        return best;
    }

    public static double[] Even(double from, double to, int intervals)
    {
        var samples = new double[intervals + 1];
        for (var i = 0; i <= intervals; i++)
            samples[i] = i == intervals ? to : from + (to - from) * i / intervals;
        return samples;
    }

    public static double[] Geometric(double from, double to, int intervals)
    {
        var samples = Array.ConvertAll(Even(0, Math.Log(to / from), intervals), exponent => from * Math.Exp(exponent));
        samples[^1] = to;
        return samples;
    }

    /// <summary>Narrows three points, the middle one highest, by parabolas while they make headway and by golden sections otherwise.</summary>
    public static Peak Refine(
        Func<double, double> function, (double At, double Value) left, (double At, double Value) top, (double At, double Value) right, double tolerance)
    {
        var (earlier, previous) = (double.PositiveInfinity, double.PositiveInfinity);
        while (right.At - left.At > tolerance)
        {
            var (below, above) = (top.At - left.At, right.At - top.At);
            var (rise, fall) = (top.Value - left.Value, top.Value - right.Value);
            var step = below == 0 || above == 0 ? 0 : (above * above * rise - below * below * fall) / (2 * (above * rise + below * fall));
            if (!double.IsFinite(step) || below + above > earlier / 2)
                step = above > below ? Golden * above : -Golden * below;
            if (Math.Abs(step) < tolerance / 3)
                step = above > below ? tolerance / 3 : -tolerance / 3;
            (earlier, previous) = (previous, below + above);

            var next = (At: top.At + step, Value: function(top.At + step));
            if (next.At == top.At)
                break;
            if (next.Value > top.Value || (next.Value == top.Value && step < 0))
                (left, top, right) = step > 0 ? (top, next, right) : (left, next, top);
            else if (step > 0)
                right = next;
            else
                left = next;
        }
        return new Peak(top.At, top.Value);
    }
}
