using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;

namespace Compliance.Cli.Commands.Rules;

internal sealed class RulesListCommand(Terminal terminal) : RulesCommand("list", new("ルールセットを一覧する", "List the rulesets"), terminal)
{
    protected override int Run(ParseResult parsed)
    {
        var (catalog, rulesets, faults) = (Catalog(parsed), new List<Ruleset>(), new List<Diagnostic>());
        foreach (var id in catalog.Ids)
        {
            try
            {
                rulesets.Add(catalog.Get(id));
            }
            catch (InputException fault)
            {
                faults.AddRange(fault.Diagnostics);
            }
        }

        if (WantsJson(parsed))
            PrintJson(rulesets);
        else
            Print(rulesets);
        Terminal.Out.Flush();
        Terminal.Report(faults.Distinct());
        return faults.Count == 0 ? ExitStatus.Ok : ExitStatus.BadInput;
    }

    private void PrintJson(List<Ruleset> rulesets) => Terminal.WriteJson(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteNumber("count", rulesets.Count);
        ResultJson.WriteAll(json, "rulesets", rulesets, ruleset => RulesetJson.WriteHead(json, ruleset, Terminal.Language));
        json.WriteEndObject();
    });

    private void Print(List<Ruleset> rulesets)
    {
        var table = new TextTable("lllll", Terminal.Say("ルールセット", "Ruleset"), Terminal.Say("ハッシュ", "Hash"),
            Terminal.Say("区分", "Origin"), Terminal.Say("継承元", "Extends"), Terminal.Say("名称", "Title"));
        foreach (var ruleset in rulesets)
        {
            table.Add(
                ruleset.Id, new(ruleset.Hash[..12], Style.Faint), ruleset.IsBuiltIn ? Terminal.Say("組込み", "built in") : Terminal.Say("自社", "your own"),
                ruleset.Ancestors is [var parent, ..] ? parent.ToString() : "", Terminal.Say(ruleset.Title));
        }
        table.Print(Terminal, indent: "");
    }
}
