using System.CommandLine;
using System.CommandLine.Parsing;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Cli;

/// <summary>Words a command line that cannot be parsed, in both languages.</summary>
internal static class UsageFault
{
    public static InputException Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = string.Join(' ', Path(parsed.CommandResult).Append("--help"));
        var seeHelp = new Localized($"使い方は {help} で確認できます。", $"See {help}.");
        var known = command.Subcommands.Select(c => c.Name).Concat(command.Options.Select(o => o.Name));
        if (parsed.UnmatchedTokens.Count == 0)
            return new InputException([.. parsed.Errors.Select(error => new Diagnostic(Explain(error), seeHelp))]);

        // A mistyped option is taken for the file, and the file is then left over: name the option.
        var stray = parsed.Tokens.FirstOrDefault(t => t.Type == TokenType.Argument && t.Value.StartsWith("--", StringComparison.Ordinal))?.Value
            ?? parsed.UnmatchedTokens[0];
        return new InputException(
            new($"「{stray}」は、ここで使えるコマンド、オプション、引数のどれでもありません。", $"'{stray}' is no command, option or argument here."),
            Suggestion.Nearest(stray, known) is { } near ? new($"「{near}」の誤りではありませんか。", $"Did you mean '{near}'?") : seeHelp);
    }

    private static IEnumerable<string> Path(CommandResult result) =>
        result.Parent is CommandResult parent ? [.. Path(parent), result.Command.Name] : ["compliance"];

    private static Localized Explain(ParseError error) => new(
        error.SymbolResult switch
        {
            ArgumentResult { Parent: OptionResult option } => $"{option.Option.Name} の値が正しくありません。",
            OptionResult { Tokens.Count: 0 } option => $"{option.Option.Name} とその値を指定してください。",
            OptionResult option => $"{option.Option.Name} の値が正しくありません。",
            ArgumentResult argument => $"{argument.Argument.Name} を指定してください。",
            _ => "コマンドまたは引数が足りません。",
        },
        error.Message);
}
