using System.Diagnostics;
using System.Text;

namespace Compliance.Testing;

internal sealed record ProgramRun(int ExitCode, string Output, string Errors);

/// <summary>Programs and data that are not ours. Missing ones skip a test, but fail it under .ci/run.</summary>
internal static class Outside
{
    public static string Program(string name)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var file = OperatingSystem.IsWindows() ? name + ".exe" : name;
        return folders.Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists)
            ?? Missing($"{name} is not on PATH");
    }

    /// <summary>A folder of optional test data beside the checkout.</summary>
    public static string Data(string name)
    {
        var folder = Path.GetFullPath(Repository.PathOf("..", "shared", name));
        return Directory.Exists(folder) ? folder : Missing($"the optional test data '{name}' is not beside the checkout");
    }

    public static ProgramRun Run(string program, params string[] arguments) => Run(new ProcessStartInfo(Program(program), arguments));

    public static ProgramRun Run(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ProgramRun(process.ExitCode, output, errors.Result);
    }

    private static string Missing(string reason)
    {
        if (Environment.GetEnvironmentVariable("COMPLIANCE_NO_SKIPS") is "1")
            Assert.Fail(reason);
        Assert.Skip(reason);
        return "";
    }
}
