using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Comparing;
using Compliance.Engine.Rulesets;

namespace Compliance.Cli.Commands.Rules;

internal sealed class RulesDiffCommand : RulesCommand
{
    private readonly Argument<string> _old;
    private readonly Argument<string> _new;

    public RulesDiffCommand(Terminal terminal)
        : base("diff", new("ふたつのルールセットの違いを示す", "Show what was added, removed or changed between two rulesets"), terminal)
    {
        _old = AddArgument<string>("OLD", new("元のルールセット", "The earlier ruleset"));
        _new = AddArgument<string>("NEW", new("比べるルールセット", "The later ruleset"));
    }

    protected override int Run(ParseResult parsed)
    {
        var catalog = Catalog(parsed);
        var (old, now) = (Find(catalog, parsed.GetRequiredValue(_old)), Find(catalog, parsed.GetRequiredValue(_new)));
        var changes = RulesetComparison.Between(old, now);
        if (WantsJson(parsed))
            Terminal.WriteJson(json => ComparisonJson.Write(json, old, now, changes, Terminal.Language));
        else
            Print(old, now, changes);
        return ExitStatus.Of(changes.Count == 0);
    }

    private void Print(Ruleset old, Ruleset now, List<RuleChange> changes)
    {
        Terminal.Out.WriteLine(Terminal.Paint($"{old.Id} {old.Hash[..12]} → {now.Id} {now.Hash[..12]}", Style.Bold));
        foreach (var section in changes.GroupBy(change => change.Section))
        {
            Terminal.Out.WriteLine();
            Terminal.Out.WriteLine(Terminal.Paint(Terminal.Say($"{RuleSections.NameOf(section.Key).Ja} ({section.Key})", section.Key), Style.Bold));
            foreach (var change in section)
            {
                var kind = change.Kind switch
                {
                    RuleChangeKind.Added => Terminal.Say("追加", "added  "),
                    RuleChangeKind.Removed => Terminal.Say("削除", "removed"),
                    _ => Terminal.Say("変更", "changed"),
                };
                var label = change.Label is null ? "" : "  " + Terminal.Paint(Terminal.Say(change.Label), Style.Faint);
                DiffReport.PrintSides(Terminal, $"  {kind}  {Terminal.Paint(change.Id)}{label}", change.Old, change.New);
            }
        }
        var (added, removed) = (changes.Count(change => change.Old is null), changes.Count(change => change.New is null));
        var changed = changes.Count - added - removed;
        Terminal.Out.WriteLine();
        Terminal.Out.WriteLine(changes.Count == 0
            ? Terminal.Say("規定に違いはありません。", "The rules are the same.")
            : Terminal.Say($"追加 {added} 件、削除 {removed} 件、変更 {changed} 件。", $"{added} added, {removed} removed, {changed} changed."));
    }
}
