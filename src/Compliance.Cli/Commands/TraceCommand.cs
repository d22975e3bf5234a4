using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Cli.Commands;

internal sealed class TraceCommand : ProjectCommand
{
    private readonly Argument<string> _project;
    private readonly Argument<string?> _id;
    private readonly Option<string?> _case;

    public TraceCommand(Terminal terminal)
        : base("trace", new("照査項目や計算値を、式と数値を示しながら入力までたどる", "Follow a check or step back to the inputs, with its formulas and numbers"), terminal)
    {
        _project = AddProjectArgument();
        _id = AddArgument<string?>("ID", new("照査項目、ステップ、入力の ID。省略するとすべてのステップ", "A check, step or input; without it, every step"));
        _id.Arity = ArgumentArity.ZeroOrOne;
        _case = AddOption<string?>("--case", "ID", new("このケースだけをたどる", "Trace this case alone"));
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var project = Load(parsed, parsed.GetRequiredValue(_project));
        var result = Calculator.Calculate(parsed.GetValue(_case) is { } only ? Narrowed(project, only) : project);
        var id = parsed.GetValue(_id);
        var traces = result.Cases.Select(item => id is null ? Trace.OfAll(item) : Trace.Of(item, id)).OfType<Trace>().ToList();
        if (traces.Count == 0)
            throw TraceIds.Unknown(result.Cases, id!);

        var isOneOfSeveral = project.Cases.Count > 1;
        Terminal.Report([.. project.Warnings,
            .. traces.SelectMany(t => t.Case.Warnings.Select(warning => isOneOfSeveral ? Calculator.InCase(warning, t.Case.Id) : warning))]);
        if (WantsJson(parsed))
            Terminal.WriteJson(json => TraceJson.Write(json, project, traces, Terminal.Language));
        else
            new TraceReport(Terminal).Print(project.Title, traces, isOneOfSeveral);
        return ExitStatus.Of(traces.TrueForAll(trace => trace.Case.IsOk));
    }

    private static Project Narrowed(Project project, string id)
    {
        if (project.Cases.FirstOrDefault(item => item.Id == id) is { } found)
            return new Project(project.Document, project.Info, [found]);
        var ids = project.Cases.Select(item => item.Id).ToList();
        var known = string.Join(", ", ids.Take(20)) + (ids.Count > 20 ? ", …" : "");
        throw new InputException(
            new($"ケース「{TerminalText.Excerpt(id)}」はありません。", $"There is no case '{TerminalText.Excerpt(id)}'."),
            Suggestion.Nearest(id, ids) is { } near
                ? Suggestion.DidYouMean(near)
                : new($"ケース: {known}", $"The cases are: {known}."));
    }
}
