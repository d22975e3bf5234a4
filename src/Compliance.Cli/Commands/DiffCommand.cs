using System.CommandLine;
using Compliance.Books.Reports;
using Compliance.Cli.Output;
using Compliance.Engine.Comparing;
using Compliance.Engine.Results;

namespace Compliance.Cli.Commands;

internal sealed class DiffCommand : ProjectCommand
{
    private readonly Argument<string> _old;
    private readonly Argument<string> _new;
    private readonly Option<string?> _output;

    public DiffCommand(Terminal terminal)
        : base("diff", new("ふたつの版を比べ、変更とその影響を示す", "Compare two revisions: what was changed, and what that moved"), terminal)
    {
        _old = AddArgument<string>("OLD", new("変更前のプロジェクトファイルまたは計算書", "The earlier project file or book"));
        _new = AddArgument<string>("NEW", new("変更後のもの。--set と --ruleset はこちらに働く", "The later one; --set and --ruleset apply to it"));
        _output = AddOption<string?>("--output", "FILE", new("書き出す新旧対照表（.pdf か .html）", "The comparison table to write: .pdf or .html"), "-o");
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var (oldPath, newPath, options) = (parsed.GetRequiredValue(_old), parsed.GetRequiredValue(_new), ReadingOptions(parsed));
        var output = ReportOutput.Of(parsed.GetValue(_output), takesCsv: false);
        output?.MustNotReplace([oldPath, newPath]);
        var catalog = Catalog(parsed);
        var old = AsFiled.Load(sets => ProjectSource.Load(oldPath, catalog, options with { Ruleset = null, Sets = sets }), options.Sets).Project;
        var comparison = ProjectComparison.Of(Calculator.Calculate(old), Calculate(parsed, newPath));

        if (output is not null)
            Write(output, comparison, parsed);
        if (WantsJson(parsed))
            Terminal.WriteJson(json => ComparisonJson.Write(json, comparison, Terminal.Language));
        else
            new DiffReport(Terminal, comparison).Print(oldPath, newPath);
        output?.SayWritten(Terminal);
        return ExitStatus.Of(comparison.IsSame);
    }

    // Apart, so that a comparison in the terminal does not load the books' assembly.
    private void Write(ReportOutput output, ProjectComparison comparison, ParseResult parsed)
    {
        var language = ChosenLanguage(parsed) ?? comparison.New.Project.Language;
        output.Write(ComparisonReport.Compose(comparison, language), json => ComparisonJson.Write(json, comparison, language), Terminal);
    }
}
