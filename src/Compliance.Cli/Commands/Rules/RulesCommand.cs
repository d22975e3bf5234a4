using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Cli.Commands.Rules;

/// <summary>One of the commands under <c>rules</c>.</summary>
internal abstract class RulesCommand : ToolCommand
{
    protected RulesCommand(string name, Localized description, Terminal terminal)
        : base(name, description, terminal)
    {
        AddRulesetsOption();
        AddJsonOption();
    }

    public static Command Group(Terminal terminal) => new("rules", terminal.Say("ルールセットを一覧・表示・検証・比較する", "List, show, test and compare rulesets"))
    {
        new RulesListCommand(terminal),
        new RulesShowCommand(terminal),
        new RulesSchemaCommand(terminal),
        new RulesTestCommand(terminal),
        new RulesDiffCommand(terminal),
    };

    protected static Ruleset Find(RulesetCatalog catalog, string reference) => catalog.Get(Spelling.Fold(reference));
}
