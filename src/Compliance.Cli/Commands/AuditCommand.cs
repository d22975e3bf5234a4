using System.CommandLine;
using Compliance.Books.Reports;
using Compliance.Cli.Output;
using Compliance.Engine.Auditing;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Cli.Commands;

internal sealed class AuditCommand : ToolCommand
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string?> _against;
    private readonly Option<string[]> _sets;
    private readonly Option<string?> _output;
    private readonly Option<bool> _allowOutside;

    public AuditCommand(Terminal terminal)
        : base("audit", new("多数のプロジェクトを別の版の基準で再照査する", "Check many projects against another edition"), terminal)
    {
        _paths = AddArgument<string[]>("PATH", new("プロジェクトファイル、計算書、またはそれらのフォルダー", "Project files, books, or folders of them"));
        _paths.Arity = ArgumentArity.OneOrMore;
        _against = AddOption<string?>("--against", "RULESET", new("再照査に使うルールセット（必須）", "The ruleset to check them against (required)"));
        _sets = AddOption<string[]>(
            "--set", "PATH=VALUE", new("そのルールセットでの計算に入力を与える（繰り返し可）", "Give an input to the calculation under that ruleset; may be repeated"));
        _output = AddOption<string?>("--output", "FILE", new("書き出す一覧表（.csv、.pdf、.html）", "The report to write: .csv, .pdf or .html"), "-o");
        _allowOutside = AddOption<bool>("--allow-outside-files", null, new("プロジェクトのフォルダー外の印影も読む", "Also read seals from outside a project's folder"));
        AddRulesetsOption();
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var reference = parsed.GetValue(_against) ?? throw new InputException(
            new("再照査に使うルールセットが指定されていません。", "No ruleset is named to audit against."),
            new("--against ductile-iron@2009 のように書いてください。一覧は compliance rules list で確認できます。",
                "Add, say, --against ductile-iron@2009. 'compliance rules list' shows them all."));
        var (output, catalog) = (ReportOutput.Of(parsed.GetValue(_output), takesCsv: true), Catalog(parsed));
        var files = new ProjectFiles(catalog, parsed.GetValue(_allowOutside));
        var audit = Audit.Run(parsed.GetRequiredValue(_paths), catalog.Get(Spelling.Fold(reference)), catalog, parsed.GetValue(_sets) ?? [], files);
        if (audit.Rows.Count == 0)
        {
            throw new InputException(
                new("プロジェクトがひとつも見つかりません。", "No project was found."),
                new("フォルダーでは、.yaml、.yml、.json のプロジェクトと .pdf の計算書を探します。",
                    "Folders are searched for projects in .yaml, .yml and .json files, and for books in .pdf files."));
        }
        output?.MustNotReplace(audit.Rows.Select(row => row.Path));

        // The table comes first, so that a report that cannot be written does not lose the audit.
        if (WantsJson(parsed))
            Terminal.WriteJson(json => AuditJson.Write(json, audit, Terminal.Language));
        else
            AuditTable.Print(audit, Terminal);
        Terminal.Out.Flush();
        Terminal.Report([.. audit.Rows.SelectMany(row => row.Errors).Distinct(),
            .. audit.MissingInputs.Select(missing => audit.Lacking(missing.Input, missing.Projects))]);
        if (output is { IsCsv: true })
            AtomicFile.Write(output.Path, AuditCsv.ToBytes(audit, Terminal.Language));
        else if (output is not null)
            Write(output, audit, ChosenLanguage(parsed) ?? Language.Japanese);
        output?.SayWritten(Terminal);
        return audit.IsComplete ? ExitStatus.Of(!audit.HasFailures) : ExitStatus.BadInput;
    }

    private void Write(ReportOutput output, Audit audit, Language language) =>
        output.Write(AuditReport.Compose(audit, language), json => AuditJson.Write(json, audit, language), Terminal);

    private sealed class ProjectFiles(RulesetCatalog catalog, bool allowsOutside) : IProjectFiles
    {
        public Project Load(string path, IReadOnlyList<string> sets) =>
            ProjectSource.Load(path, catalog, new ProjectOptions { Sets = sets, AllowOutsideFiles = allowsOutside });

        public bool IsOtherFile(string path) =>
            path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase) ? IsOtherPdf(path) : FileSearch.IsOtherText(path);

        private static bool IsOtherPdf(string path)
        {
            try
            {
                return ReportFile.IsNoBook(ProjectSource.ReadBook(path));
            }
            catch (InputException)
            {
                return false;
            }
        }
    }
}
