using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Formulas;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Rulesets;

/// <summary>Runs a ruleset's worked examples, each a project laid over its starter, and those of its formulas.</summary>
internal static class RulesetExamples
{
    private const double DefaultTolerance = 1e-6;

    /// <exception cref="InputException">An example is malformed, or its project is refused.</exception>
    public static List<ExampleOutcome> Run(Ruleset ruleset, RulesetCatalog catalog)
    {
        var bag = new DiagnosticBag();
        var file = new Fields(ruleset.Document, RulesetKeys.File, bag);
        var outcomes = ruleset.Formulas.SelectMany(FormulaExamples.Run).ToList();
        outcomes.AddRange(file.Items("examples").Select(node => Run(ruleset, catalog, file.Inner(node, RulesetKeys.Example).Requiring("name", "source"))));
        bag.ThrowIfErrors();
        return outcomes;
    }

    /// <summary>A project of the ruleset's starter with more laid over it. A null there takes a key of the starter away.</summary>
    public static MapNode ProjectOf(Ruleset ruleset, MapNode? changes = null)
    {
        var head = new MapNode([
            new Entry("format", new ScalarNode("1")),
            new Entry("ruleset", new ScalarNode(ruleset.Id)),
            new Entry("project", new MapNode([new Entry("title", new ScalarNode(ruleset.Title.En))])),
        ]);
        return WithoutNulls(head.MergedWith(ruleset.Example).MergedWith(changes ?? new MapNode([])));
    }

    private static MapNode WithoutNulls(MapNode map) => map with
    {
        Entries = [.. map.Entries.Where(e => e.Value is not ScalarNode { IsNull: true })
            .Select(e => e.Value is MapNode inner ? e with { Value = WithoutNulls(inner) } : e)],
    };

    private static ExampleOutcome Run(Ruleset ruleset, RulesetCatalog catalog, Fields example)
    {
        if (example.Entries("gives").Count + example.Entries("verdicts").Count == 0)
            example.Error("gives", new("この例には、確かめる値（gives）も判定（verdicts）もありません。", "This example expects nothing: give it 'gives' or 'verdicts'."));
        var project = ProjectOf(ruleset, example.Map.Without("name", "source", "gives", "tolerance", "verdicts"));
        var result = Calculator.Calculate(ProjectReader.Read(project, catalog)).Cases[0];
        var tolerance = example.QuantityOf(example["tolerance"], Unit.One) ?? DefaultTolerance;
        var mismatches = example.Entries("gives").SelectMany(entry => Compare(entry, result, example, tolerance)).ToList();
        foreach (var (id, node, _) in example.Entries("verdicts"))
        {
            var got = result.Checks.FirstOrDefault(check => check.Id == id) is { } found ? ResultJson.Verdict(found.IsOk) : "–";
            if (got != example.TextOf(node))
                mismatches.Add(new Mismatch(id, example.TextOf(node) ?? "", got));
        }
        return new ExampleOutcome(ruleset.Id, example.Text("name") ?? "", example.Place, mismatches);
    }

    private static IEnumerable<Mismatch> Compare(Entry expected, CaseResult result, Fields example, double tolerance)
    {
        var wanted = (expected.Value as ListNode)?.Items ?? [expected.Value];
        var found = result.Find(expected.Key);
        for (var item = 0; item < Math.Max(wanted.Count, found?.Items.Count ?? 0); item++)
        {
            var (node, got) = (wanted.ElementAtOrDefault(item), found?.Items.ElementAtOrDefault(item));
            var text = example.TextOf(node);
            var agrees = got is null ? text is null
                : got.Choice is not null ? got.Choice.Id == text
                : example.QuantityOf(node, got.Unit) is { } value && Math.Abs(got.Si - value) <= tolerance * Math.Abs(value);
            if (!agrees)
            {
                var shown = got is null ? "–" : (got with { Numeral = Numeral.Shortest(got.Si / got.Unit.Factor, digits: 8) }).Text(Language.English);
                yield return new Mismatch(found?.Definition.PathAt(item) ?? expected.Key, text ?? "–", got?.Choice?.Id ?? shown);
            }
        }
    }
}
