namespace Compliance.Benchmarks;

/// <summary>Times whole processes as multiples of an empty program's start.</summary>
internal static class ProcessTable
{
    private const int LeastYardsticks = 15;

    public static void Print(string title, string empty, string tool, Workload[] workloads)
    {
        Console.WriteLine($"\n{title}, {Environment.ProcessorCount} cores\n");
        Console.WriteLine("| Work, whole process | Median | Empty program | Multiple | Peak memory |\n|---|--:|--:|--:|--:|");
        foreach (var work in workloads)
        {
            // This first run also warms the file cache.
            var peak = Child.PeakBytes(tool, work.Arguments);
            var (times, yardsticks) = (new List<TimeSpan>(), new List<TimeSpan>());
            while (times.Count < work.Runs)
            {
                // In turns, so that both meet the same noise.
                for (var turn = 0; turn * work.Runs < LeastYardsticks; turn++)
                    yardsticks.Add(Child.Run(empty, []));
                times.Add(Child.Run(tool, work.Arguments));
            }
            var (time, yardstick) = (Median(times), Median(yardsticks));
            Console.WriteLine($"| {work.Name} | {time.TotalMilliseconds:N0} ms | {yardstick.TotalMilliseconds:N0} ms | {time / yardstick:N1}× | {peak >> 20} MiB |");
        }
    }

    private static TimeSpan Median(List<TimeSpan> times) => times.Order().ElementAt(times.Count / 2);
}
