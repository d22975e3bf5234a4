using Compliance.Engine.Diagnostics;
using Compliance.Engine.Formulas;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tests.Rulesets;

public class CompilerTests
{
    // With the three lines of the head, "inputs:" is line 4.
    private const string Body = """
        inputs:
          force: {symbol: F, unit: kN, label: Force}
          side: {symbol: b, unit: mm, label: Side}
          strength: {symbol: f, unit: MPa, label: Strength}
        formulas:
          square: {expression: b^2, parameters: {b: mm}, source: S, examples: [{given: {b: 3 cm}, gives: 9.0 cm2}]}
          stress: {expression: F / A, parameters: {F: N, A: mm2}, source: S}
        steps:
          - {id: area, formula: square, symbol: A, unit: mm2, decimals: 0, label: Area}
          - {id: stress, formula: stress, unit: MPa, decimals: 1, label: Stress}
        checks:
          - {id: crushing, demand: stress, allowable: strength}
        """;

    [Theory]
    [InlineData("F / A,", "F / A + F,", 10, "differ in dimension")]
    [InlineData("F / A,", "F * A,", 13, "has the dimension")]
    [InlineData("F / A,", "exp(F) / A,", 10, "needs a pure number")]
    [InlineData("F / A,", "F / B,", 10, "not among the parameters")]
    [InlineData("F / A,", "sqr(F) / A,", 10, "no function sqr")]
    [InlineData("F / A,", "F > F,", 10, "A number is needed")]
    [InlineData("{F: N,", "{F: m,", 13, "the dimensions differ")]
    [InlineData("formula: square", "formula: sqare", 12, "no formula 'sqare'")]
    [InlineData("formula: square,", "formula: square, with: {b: stress},", 12, "before it is defined")]
    [InlineData("formula: square,", "formula: square, with: {b: area},", 12, "before it is defined")]
    [InlineData("formula: square,", "formula: square, with: {c: side},", 12, "no parameter c")]
    [InlineData("formula: square,", "formula: square, load: wind,", 12, "not among the loads")]
    [InlineData("decimals: 0", "decimal: 0", 12, "Unknown key 'decimal'")]
    [InlineData("symbol: f,", "symbol: F,", 13, "fits force and strength")]
    [InlineData("id: stress,", "id: area,", 13, "used twice")]
    [InlineData("allowable: strength", "allowable: force", 15, "differ in dimension")]
    [InlineData("allowable: strength", "allowable: strenght", 15, "no input, constant or earlier step")]
    [InlineData("allowable: strength", "allowable: strength, safety_factor: 0.9", 15, "at least 1")]
    [InlineData("label: Force", "label: {ja: 力}", 5, "'en' is missing")]
    public void A_fault_is_refused_with_its_file_and_line(string sound, string faulty, int line, string message)
    {
        var faults = Sheet.Faults(() => Sheet.Catalog(Body.Replace(sound, faulty)).Get("sheet"));

        Assert.Contains(faults, f => f.Place.Source?.Name == "sheet.yaml" && f.Place.Line == line && f.Message.En.Contains(message));
    }

    [Fact]
    public void All_faults_come_in_one_run() => Assert.Equal(
        [10, 15],
        Sheet.Faults(() => Sheet.Catalog(Body.Replace("F / A,", "F / A + F,").Replace("allowable: strength", "allowable: force")).Get("sheet"))
            .Select(f => f.Place.Line));

    [Theory]
    [InlineData("9.0 cm2", true)]
    [InlineData("900 mm2", true)]
    [InlineData("9.1 cm2", false)]
    [InlineData("9.0 mm2", false)]
    [InlineData("9.1 cm2, tolerance: 0.02", true)]
    public void A_worked_example_can_fail(string gives, bool passes) =>
        Assert.Equal(passes, Assert.Single(Sheet.Catalog(Body.Replace("9.0 cm2", gives)).Get("sheet").Formulas.SelectMany(FormulaExamples.Run)).Passed);

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("steps:", "# A comment\nsteps:  # and another")]
    [InlineData("unit: kN, label: Force", "label: 'Force', unit: kN")]
    [InlineData("9.0 cm2", "900 mm2")]
    public void Comments_layout_and_examples_leave_the_hash(string before, string after) => Assert.Equal(HashOf(Body), HashOf(Body.Replace(before, after)));

    [Theory]
    [InlineData("b^2", "b * b")]
    [InlineData("decimals: 1", "decimals: 2")]
    [InlineData("label: Area", "label: Section")]
    [InlineData("allowable: strength", "allowable: strength, safety_factor: 1.5")]
    public void Any_other_change_moves_the_hash(string before, string after) => Assert.NotEqual(HashOf(Body), HashOf(Body.Replace(before, after)));

    [Fact]
    public void The_resolved_text_compiles_on_its_own_to_the_same_hash()
    {
        var extended = new RulesetCatalog()
            .With(new SourceText("firm.yaml", "id: firm@1.1\nextends: ductile-iron@2009.1\nchecks: [{id: l2_stress, safety_factor: 2}]")).Get("firm");

        var carried = new RulesetCatalog().With(new SourceText("ruleset.json", extended.Canonical)).Get("firm@1.1");

        Assert.Equal((extended.Hash, false, "ductile-iron"), (carried.Hash, carried.IsBuiltIn, carried.Family));
        Assert.Equal(2, carried.Checks.Single(check => check.Id == "l2_stress").SafetyFactor);
    }

    [Theory]
    [InlineData("id: ductile-iron@2030.1\nextends: ductile-iron@2009.1", "built-in name")]
    [InlineData("part: ground.1", "built-in name")]
    [InlineData("pipe.area: {expression: '1[cm2]', source: S}", "built-in name")]
    [InlineData("id: firm@1.1\nextends: ductile-iron@2009.1\nformulas: {pipe.area: {expression: '1[cm2]', source: S}}", "cannot be redefined")]
    [InlineData("id: firm@1.1\nextends: ductile-iron", "one revision in full")]
    [InlineData("id: firm@1.1\nextends: firm@1.1", "circle")]
    public void A_firms_file_never_passes_as_a_built_in_one(string file, string message) =>
        Assert.Contains(Sheet.Faults(() => new RulesetCatalog().With(new SourceText("firm.yaml", file)).Get("firm")), f => f.Message.En.Contains(message));

    [Theory]
    [InlineData("sheet", "sheet@10.1")]
    [InlineData("sheet@1", "sheet@1.10")]
    [InlineData("sheet@1.2", "sheet@1.2")]
    public void A_short_reference_means_the_newest(string reference, string id)
    {
        string[] later = ["1.10", "1.2", "10.1", "9.3"];
        var catalog = Sheet.Catalog(Body).With(later.Select(number => new SourceText(number, $"id: sheet@{number}\nextends: sheet@1.1")));

        Assert.Equal(id, catalog.Get(reference).Id);
    }

    [Fact]
    public void An_edition_adds_changes_and_removes_entries_by_id()
    {
        const string Edition = """
            id: sheet@2.1
            extends: sheet@1.1
            steps:
              - {id: stress, decimals: 3}
              - {id: face, before: stress, formula: square, unit: cm2, decimals: 1, label: Face}
            checks: [{id: crushing, remove: true}, {id: size, demand: face, allowable: area}]
            """;

        var ruleset = Sheet.Catalog(Body).With(new SourceText("edition.yaml", Edition)).Get("sheet@2");

        Assert.Equal([("area", 0), ("face", 1), ("stress", 3)], ruleset.Steps.Select(step => (step.Id, step.Decimals)));
        Assert.Equal("size", Assert.Single(ruleset.Checks).Id);
    }

    private static string HashOf(string body) => Sheet.Catalog(body).Get("sheet").Hash;
}
