using System.CommandLine;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Formulas;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;

namespace Compliance.Cli.Commands.Rules;

internal sealed class RulesTestCommand : RulesCommand
{
    private readonly Argument<string[]> _names;

    public RulesTestCommand(Terminal terminal)
        : base("test", new("ルールセットと式の計算例を検算する", "Run the worked examples of rulesets and formulas"), terminal)
    {
        _names = AddArgument<string[]>("RULESET", new("ルールセットまたは式の ID。省略するとすべて", "Rulesets or formula ids; without any, all of both"));
        _names.Arity = ArgumentArity.ZeroOrMore;
    }

    protected override int Run(ParseResult parsed)
    {
        var (catalog, names) = (Catalog(parsed), parsed.GetValue(_names) ?? []);
        var formulas = catalog.Formulas.Where(formula => names.Length == 0 || names.Contains(formula.Key)).ToList();
        var ids = names.Length == 0
            ? catalog.Ids
            : [.. names.Except(formulas.Select(formula => formula.Key)).Select(name => Find(catalog, name).Id).Distinct()];

        var faults = new List<Diagnostic>();
        List<ExampleOutcome> Attempt(Func<List<ExampleOutcome>> run)
        {
            try
            {
                return run();
            }
            catch (InputException fault)
            {
                faults.AddRange(fault.Diagnostics);
                return [];
            }
        }

        // Several rulesets use one formula, whose examples count once.
        List<ExampleOutcome> outcomes =
        [
            .. ids.SelectMany(id => Attempt(() => RulesetExamples.Run(catalog.Get(id), catalog)))
                .Concat(formulas.SelectMany(formula => Attempt(() => Run(formula))))
                .DistinctBy(outcome => (outcome.Of, outcome.Name, outcome.Place)),
        ];
        var verdict = faults.Count > 0 ? "error" : ResultJson.Verdict(outcomes.TrueForAll(outcome => outcome.Passed));
        if (WantsJson(parsed))
            Terminal.WriteJson(json => ExampleReport.WriteJson(json, verdict, outcomes));
        else
            ExampleReport.Print(Terminal, ids, outcomes, faults.Count > 0);
        Terminal.Out.Flush();
        Terminal.Report(faults.Distinct());
        return faults.Count > 0 ? ExitStatus.BadInput : ExitStatus.Of(verdict == "ok");
    }

    private static List<ExampleOutcome> Run(Entry entry)
    {
        var bag = new DiagnosticBag();
        var formula = FormulaReader.Read(entry.Key, entry.Value, bag);
        bag.ThrowIfErrors();
        return FormulaExamples.Run(formula);
    }
}
