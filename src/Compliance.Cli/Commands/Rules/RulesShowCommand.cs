using System.CommandLine;
using Compliance.Cli.Output;

namespace Compliance.Cli.Commands.Rules;

internal sealed class RulesShowCommand : RulesCommand
{
    private readonly Argument<string> _ruleset;

    public RulesShowCommand(Terminal terminal)
        : base("show", new("根拠、入力、ステップと式、照査項目を表示する", "Show a ruleset's basis, inputs, steps, formulas and checks"), terminal) =>
        _ruleset = AddArgument<string>("RULESET", new("ルールセット（例 ductile-iron@1997）", "A ruleset, such as ductile-iron@1997"));

    protected override int Run(ParseResult parsed)
    {
        var ruleset = Find(Catalog(parsed), parsed.GetRequiredValue(_ruleset));
        if (WantsJson(parsed))
            Terminal.WriteJson(json => RulesetJson.Write(json, ruleset, Terminal.Language));
        else
            new RulesetReport(Terminal, ruleset).Print();
        return ExitStatus.Ok;
    }
}
