using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Results;

namespace Compliance.Cli.Commands;

internal sealed class CheckCommand : ProjectCommand
{
    private readonly Argument<string> _project;

    public CheckCommand(Terminal terminal)
        : base("check", new("照査し、応答値・許容値・安全率・判定を表示する", "Print each check with demand, allowable, safety factor and verdict"), terminal)
    {
        _project = AddProjectArgument();
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var result = Calculate(parsed, parsed.GetRequiredValue(_project));
        if (WantsJson(parsed))
            PrintJson(result);
        else
            CheckReport.Print(result, Terminal);
        return ExitStatus.Of(result.IsOk);
    }

    private void PrintJson(Result result) => Terminal.WriteJson(json => ResultJson.Write(json, result, Terminal.Language));
}
