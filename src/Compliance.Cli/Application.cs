using System.CommandLine;
using Compliance.Cli.Commands;
using Compliance.Cli.Commands.Rules;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Cli;

/// <summary>Parses the command line, runs the command, and turns whatever goes wrong into a message and an exit status.</summary>
internal static class Application
{
    private static readonly Localized s_description = new(
        "埋設管・洞道・杭を照査し、計算書を作成します。",
        "Checks buried pipes, tunnels and piles, and writes their calculation books.");

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var status = Dispatch(arguments, terminal);
            terminal.Out.Flush();
            return status;
        }
        catch (InputException refusal)
        {
            terminal.Report(refusal.Diagnostics);
            return ExitStatus.BadInput;
        }
        catch (Exception fault)
        {
            // A stack trace helps a maintainer and nobody else.
            var detail = Environment.GetEnvironmentVariable("COMPLIANCE_DEBUG") is "1" ? fault.ToString() : fault.Message;
            terminal.Report([new Diagnostic(new($"処理を完了できませんでした: {detail}", $"The command could not finish: {detail}"))]);
            return ExitStatus.Fault;
        }
    }

    private static IEnumerable<Command> Commands(Terminal terminal) =>
    [
        // In the order of --help.
        new InitCommand(terminal),
        new CheckCommand(terminal),
        new BatchCommand(terminal),
        new ImportBoreholeCommand(terminal),
        new BookCommand(terminal),
        new TraceCommand(terminal),
        new SignCommand(terminal),
        new VerifyCommand(terminal),
        new DiffCommand(terminal),
        new AuditCommand(terminal),
        RulesCommand.Group(terminal),
        new ServeCommand(terminal),
    ];

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(terminal.Say(s_description));
        foreach (var command in Commands(terminal))
            root.Subcommands.Add(command);
        // Without response files, a file's name may start with @.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            throw UsageFault.Of(parsed);
        return parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }
}
