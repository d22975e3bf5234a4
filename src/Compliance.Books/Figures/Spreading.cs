namespace Compliance.Books.Figures;

/// <summary>Moves labels along one line as little as possible, so that none touches the next.</summary>
internal static class Spreading
{
    /// <summary>For each wanted position, in rising order, the one granted; NaN where there are too many and a label is left out.</summary>
    public static double[] Apart(IReadOnlyList<double> wanted, double gap, double min, double max)
    {
        var granted = new double[wanted.Count];
        Array.Fill(granted, double.NaN);
        if ((wanted.Count - 1) * gap > max - min)
        {
            var last = double.NegativeInfinity;
            for (var i = 0; i < wanted.Count; i++)
            {
                if (i == wanted.Count - 1 || (wanted[i] >= min && wanted[i] - last >= gap && Math.Min(max, wanted[^1]) - wanted[i] >= gap))
                    last = granted[i] = Math.Min(max, wanted[i]);
            }
            return granted;
        }

        // Labels that touch form a run, which moves as one to the mean of what its members want.
        List<(int First, int Count, double Sum)> runs = [];
        for (var i = 0; i < wanted.Count; i++)
        {
            (int First, int Count, double Sum) run = (i, 1, wanted[i] - i * gap);
            while (runs.Count > 0 && runs[^1].Sum / runs[^1].Count > run.Sum / run.Count)
            {
                run = (runs[^1].First, runs[^1].Count + run.Count, runs[^1].Sum + run.Sum);
                runs.RemoveAt(runs.Count - 1);
            }
            runs.Add(run);
        }
        foreach (var (first, count, sum) in runs)
        {
            for (var i = first; i < first + count; i++)
                granted[i] = Math.Max(min, Math.Min(sum / count, max - (wanted.Count - 1) * gap)) + i * gap;
        }
        return granted;
    }
}
