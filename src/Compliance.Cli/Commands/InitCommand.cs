using System.CommandLine;
using System.Text;
using Compliance.Cli.Output;
using Compliance.Engine.Files;
using Compliance.Engine.Projects.Starting;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> _ruleset;
    private readonly Option<string?> _output;
    private readonly Option<bool> _force;

    public InitCommand(Terminal terminal)
        : base("init", new("説明付きのプロジェクトファイルを作る", "Write a commented project file to start from"), terminal)
    {
        _ruleset = AddArgument<string>(
            "RULESET", new("ルールセット（例 ductile-iron）。一覧は rules list", "A ruleset, such as ductile-iron; 'rules list' shows them all"));
        _output = AddOption<string?>("--output", "FILE", new("書き出すファイル。省略すると画面に出す", "The file to write; without it, the project is printed"), "-o");
        _force = AddOption<bool>("--force", null, new("既存のファイルを上書きする", "Replace the file if it exists"));
        AddRulesetsOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var reference = Spelling.Fold(parsed.GetRequiredValue(_ruleset));
        var ruleset = Catalog(parsed).Get(reference);
        var path = parsed.GetValue(_output) is var given and not "-" ? given : null;
        var starter = new StarterFile(ruleset, Terminal.Language)
        {
            SchemaName = path is null ? null : SchemaFiles.NameOf(ruleset),
            IsPinned = reference.Contains('.', StringComparison.Ordinal),
            HasEnglishBooks = ChosenLanguage(parsed) == Language.English,
        };
        if (path is null)
        {
            Terminal.Out.Write(starter.Write());
            return ExitStatus.Ok;
        }
        if (File.Exists(path) && new FileInfo(path).Length > 0 && !parsed.GetValue(_force))
        {
            throw FileFaults.About(
                path, new("このファイルはすでにあります。", "The file already exists."),
                new("別の名前にするか、上書きするなら --force を付けてください。", "Choose another name, or add --force to replace it."));
        }

        AtomicFile.Write(path, path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? starter.WriteJson() : Encoding.UTF8.GetBytes(starter.Write()));
        if (!AtomicFile.IsDevice(Path.GetFullPath(path)))
            AtomicFile.Write(Path.Combine(Path.GetDirectoryName(path) ?? "", starter.SchemaName!), Encoding.UTF8.GetBytes(SchemaFiles.Project(ruleset)));
        var shown = Terminal.Paint(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path);
        Terminal.Error.WriteLine(Terminal.Say(
            $"{shown} と、エディター用の {starter.SchemaName} を作りました。値を書き換えて、次を実行してください: compliance check {shown}",
            $"Wrote {shown}, and {starter.SchemaName} for your editor. Put in your values, then run: compliance check {shown}"));
        return ExitStatus.Ok;
    }
}
