using System.Text.Json;
using Compliance.Cli.Output;
using Compliance.Engine.Text;

namespace Compliance.Cli.Tests;

/// <summary>Runs the command line in this process. It speaks English unless --lang ja is given.</summary>
internal static class Tool
{
    /// <summary>The executable, for a test that needs a process of its own.</summary>
    public static string Executable => Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "compliance.exe" : "compliance");

    public static ProgramRun Run(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        using var terminal = new Terminal(output, errors, arguments.Contains("--lang") ? UserLanguage.Of(arguments) : Language.English);
        return new ProgramRun(Application.Run(arguments, terminal), output.ToString(), errors.ToString());
    }

    public static JsonElement Json(this ProgramRun run) => JsonElement.Parse(run.Output);
}
