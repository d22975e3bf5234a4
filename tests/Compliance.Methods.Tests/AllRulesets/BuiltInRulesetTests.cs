using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.AllRulesets;

public class BuiltInRulesetTests
{
    private static readonly string[] s_textKeys = ["title", "label", "note", "message", "cure", "text", "source", "method"];

    public static TheoryData<string> Ids => [.. Catalog.Ids];

    private static RulesetCatalog Catalog => StandardCatalog.Rulesets;

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_worked_example_agrees(string id)
    {
        var outcomes = RulesetExamples.Run(Catalog.Get(id), Catalog);

        Assert.Empty(outcomes.SelectMany(outcome => outcome.Mismatches.Select(mismatch => $"{outcome.Of} '{outcome.Name}': {mismatch}")));
        Assert.Contains(outcomes, outcome => outcome.Of == id);
    }

    [Fact]
    public void Every_formula_is_used_and_every_closed_form_has_an_example()
    {
        var used = Catalog.Ids.SelectMany(id => Catalog.Get(id).Formulas).DistinctBy(formula => formula.Id).ToList();

        Assert.Empty(Catalog.Formulas.Select(formula => formula.Key).Except(used.Select(formula => formula.Id)));
        Assert.Empty(used.Where(formula => formula.Solver is null && formula.Document["examples"] is not ListNode { Items.Count: > 0 })
            .Select(formula => formula.Id));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_starter_passes_without_a_warning(string id)
    {
        var result = Calculator.Calculate(ProjectReader.Read(RulesetExamples.ProjectOf(Catalog.Get(id)), Catalog));

        Assert.True(result.IsOk);
        Assert.Empty(result.Cases[0].Warnings.Select(warning => warning.Message.En));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_text_has_both_languages(string id)
    {
        var ruleset = Catalog.Get(id);

        Assert.Equal(id, ((ScalarNode)ruleset.Document["id"]!).Text);
        Assert.Empty(Untranslated(ruleset.Document, "").Select(node => node.Place.ToString()));
    }

    [Fact]
    public void Every_released_revision_keeps_its_hash()
    {
        var released = File.ReadLines(Repository.PathOf("rulesets", "released.lock")).Where(line => !line.StartsWith('#'));

        // A new revision adds its line to the lock. No line of it ever changes or goes.
        Assert.Equal(released, Catalog.Ids.Select(id => $"{id} {Catalog.Get(id).Hash}"));
    }

    private static IEnumerable<Node> Untranslated(Node node, string key) => node switch
    {
        _ when key is "examples" or "starter" or "parameters" or "with" => [],
        MapNode { } text when text["ja"] is ScalarNode ja && text["en"] is ScalarNode en =>
            ja.Text.Length == 0 || en.Text.Length == 0 || (HasJapanese(en.Text) && ja.Text == en.Text) ? [node] : [],
        MapNode map when key is "basis" or "loads" or "sections" or "choices" => map.Entries.SelectMany(entry => Untranslated(entry.Value, "text")),
        MapNode map => map.Entries.SelectMany(entry => Untranslated(entry.Value, entry.Key)),
        ListNode list => list.Items.SelectMany(item => Untranslated(item, "")),
        // A citation in Latin letters serves both languages.
        ScalarNode { IsNull: false } one when s_textKeys.Contains(key) => key == "source" && !HasJapanese(one.Text) ? [] : [node],
        _ => [],
    };

    private static bool HasJapanese(string text) => text.Any(c => c is >= '\u3040' and <= '\u9fff');
}
