using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Solvers;

namespace Compliance.Cli.Commands;

/// <summary>
/// One command. Every constructor runs at every start, so it only declares arguments and options; whatever
/// needs another assembly belongs in <see cref="Run"/>.
/// </summary>
internal abstract class ToolCommand : Command
{
    private readonly Option<string?> _language;
    private Option<bool>? _json;
    private Option<string[]>? _folders;

    protected ToolCommand(string name, Localized description, Terminal terminal)
        : base(name, terminal.Say(description))
    {
        Terminal = terminal;
        _language = AddOption<string?>("--lang", "ja|en", new("表示と計算書の言語", "The language of messages and books"));
        SetAction(parsed =>
        {
            _ = ChosenLanguage(parsed);
            return Run(parsed);
        });
    }

    protected Terminal Terminal { get; }

    /// <returns>An <see cref="ExitStatus"/>. For bad input, throw <see cref="InputException"/>.</returns>
    protected abstract int Run(ParseResult parsed);

    /// <param name="valueName">What --help shows for its value; null for a flag.</param>
    protected Option<T> AddOption<T>(string name, string? valueName, Localized description, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = Terminal.Say(description), HelpName = valueName };
        Options.Add(option);
        return option;
    }

    protected Argument<T> AddArgument<T>(string name, Localized description)
    {
        var argument = new Argument<T>(name) { Description = Terminal.Say(description) };
        Arguments.Add(argument);
        return argument;
    }

    protected void AddJsonOption() => _json = AddOption<bool>("--json", null, new("結果を JSON で出力する", "Print the result as JSON"));

    protected void AddRulesetsOption() =>
        _folders = AddOption<string[]>("--rulesets", "DIR", new("自社のルールセットを収めたフォルダー", "A folder of your firm's own rulesets"));

    protected bool WantsJson(ParseResult parsed) => _json is not null && parsed.GetValue(_json);

    /// <summary>The built-in rulesets, and those of --rulesets.</summary>
    protected RulesetCatalog Catalog(ParseResult parsed)
    {
        var catalog = StandardCatalog.Rulesets;
        foreach (var folder in (_folders is null ? null : parsed.GetValue(_folders)) ?? [])
            catalog = catalog.WithFolder(folder);
        return catalog;
    }

    /// <summary>What --lang says, if it was given. A book follows it, and otherwise its project.</summary>
    protected Language? ChosenLanguage(ParseResult parsed) => parsed.GetValue(_language) is not { } code ? null
        : UserLanguage.Parse(code)
            ?? throw new InputException(new($"言語「{code}」には対応していません。", $"'{code}' is not a language of this tool."),
            new("--lang ja か --lang en と書いてください。", "Write --lang ja or --lang en."));
}
