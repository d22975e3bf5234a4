using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Cli.Commands;

/// <summary>A command that reads projects, with the options that change what is read.</summary>
internal abstract class ProjectCommand : ToolCommand
{
    private readonly Option<string?> _ruleset;
    private readonly Option<string[]> _sets;
    private readonly Option<bool> _allowOutside;

    protected ProjectCommand(string name, Localized description, Terminal terminal)
        : base(name, description, terminal)
    {
        _ruleset = AddOption<string?>("--ruleset", "REF", new("プロジェクトの指定に代えて使うルールセット", "A ruleset to use in place of the project's"));
        _sets = AddOption<string[]>("--set", "PATH=VALUE", new("入力をひとつ置き換える（繰り返し可）", "Replace one input; may be repeated"));
        _allowOutside = AddOption<bool>("--allow-outside-files", null,
            new("プロジェクトのフォルダー外の印影やレイヤーも読む", "Also read seals and layers from outside the project's folder"));
        AddRulesetsOption();
    }

    protected Argument<string> AddProjectArgument(string name = "PROJECT") =>
        AddArgument<string>(name, new("プロジェクトファイル（YAML、JSON）または計算書（PDF）", "A project file (YAML or JSON) or a book (PDF)"));

    protected ProjectOptions ReadingOptions(ParseResult parsed) =>
        new() { Ruleset = parsed.GetValue(_ruleset), Sets = parsed.GetValue(_sets) ?? [], AllowOutsideFiles = parsed.GetValue(_allowOutside) };

    protected Project Load(ParseResult parsed, string path) => ProjectSource.Load(path, Catalog(parsed), ReadingOptions(parsed));

    /// <summary>Loads and calculates a project, and shows its warnings.</summary>
    protected Result Calculate(ParseResult parsed, string path)
    {
        var result = Calculator.Calculate(Load(parsed, path));
        Terminal.Report([
            .. result.Project.Warnings,
            .. result.Cases.SelectMany(c => c.Warnings.Select(warning => result.Cases.Count > 1 ? Calculator.InCase(warning, c.Id) : warning)),
        ]);
        return result;
    }
}
