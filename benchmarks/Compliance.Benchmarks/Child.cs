using System.Diagnostics;

namespace Compliance.Benchmarks;

/// <summary>Runs a program to its end.</summary>
internal static class Child
{
    /// <param name="watch">Called again and again while it runs.</param>
    /// <returns>The time from start to exit.</returns>
    public static TimeSpan Run(string program, string[] arguments, Action<Process>? watch = null)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (watch is not null && !process.WaitForExit(1))
            watch(process);
        process.WaitForExit();
        var elapsed = clock.Elapsed;
        // 1 is an NG design, which is as much work as an OK one.
        return process.ExitCode == 0 || (process.ExitCode == 1 && program != "dotnet")
            ? elapsed
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} exited {process.ExitCode}:\n{output.Result}{errors.Result}");
    }

    /// <summary>The largest working set, from a run of its own, since watching takes time.</summary>
    public static long PeakBytes(string program, string[] arguments)
    {
        long peak = 0;
        Run(program, arguments, process =>
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        });
        return peak;
    }
}
