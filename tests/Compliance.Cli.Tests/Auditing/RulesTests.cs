namespace Compliance.Cli.Tests.Auditing;

public sealed class RulesTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_list_tells_a_firms_rulesets_from_built_in_ones_and_survives_a_broken_one()
    {
        var run = Tool.Run("rules", "list", "--json", "--rulesets", _scratch.ToyRules("steps: [{id: load, formula: toy.none}]"));

        Assert.Equal(2, run.ExitCode);
        Assert.True(run.Json().One("rulesets", "ductile-iron@1997.1").At("built_in").GetBoolean());
        Assert.False(run.Json().One("rulesets", "toy@2000.1").At("built_in").GetBoolean());
        Assert.Contains("toy-2010.yaml:3", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Show_gives_the_basis_inputs_formulas_and_checks()
    {
        var output = Tool.Run("rules", "show", "toy@2000", "--rulesets", _scratch.ToyRules()).Output;

        Assert.Matches(@"(?s)Made up.*default 1.*k = 1.*m = max\(a, b\).*\(if a > 100\).*\(otherwise\).*S × 1\.00 ≤ R", output);
    }

    [Theory]
    [MemberData(nameof(Designs.BuiltIn), MemberType = typeof(Designs))]
    public void Every_ruleset_is_shown_with_every_step(string id)
    {
        var steps = Solvers.StandardCatalog.Rulesets.Get(id).Steps.Select(step => step.Id).ToList();
        var output = Tool.Run("rules", "show", id, "--lang", "ja").Output;

        Assert.Equal(steps, Tool.Run("rules", "show", id, "--json").Json().Texts("steps", "id"));
        Assert.All(steps, step => Assert.Contains($"\n  {step}  ", output, StringComparison.Ordinal));
    }

    [Fact]
    public void A_schema_has_its_own_editions_inputs()
    {
        Assert.Contains("nonuniformity", Tool.Run("rules", "schema", "ductile-iron@2009").Output, StringComparison.Ordinal);
        Assert.DoesNotContain("nonuniformity", Tool.Run("rules", "schema", "ductile-iron@1997").Output, StringComparison.Ordinal);
        Assert.Contains("check --json", Tool.Run("rules", "schema", "--of", "result").Json().Text("title"), StringComparison.Ordinal);
        Assert.Equal(2, Tool.Run("rules", "schema", "--of", "book").ExitCode);
    }

    [Theory]
    [InlineData("gives: {load: 5}", "gives: {load: 5}", 0, "2 of 2")]
    [InlineData("gives: {load: 5}", "gives: {load: 6}", 1, "load: expected 6, got 5")]
    [InlineData("holds: ok", "holds: ng", 1, "holds: expected ng, got ok")]
    [InlineData("gives: 2}", "gives: 3}", 1, "toy.larger: expected 3, got 2")]
    [InlineData("gives: {load: 5}", "inputs: {d: 1}", 2, "could not be run")]
    public void An_example_that_does_not_agree_fails_the_test(string old, string now, int status, string said)
    {
        _scratch.Write("toy.yaml", Designs.Toy.With(old, now));
        var run = Tool.Run("rules", "test", "toy", "--rulesets", _scratch.Folder);

        Assert.Equal(status, run.ExitCode);
        Assert.Contains(said, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_name_even_a_formula_that_no_ruleset_uses_is_tested()
    {
        _scratch.Write("spare.yaml", "firm.spare: {expression: 2 * x, parameters: {x: 1}, source: None, examples: [{given: {x: 2}, gives: 5}]}");
        var run = Tool.Run("rules", "test", "--json", "--rulesets", _scratch.Folder);
        var examples = run.Json().Items("examples");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal("firm.spare", Assert.Single(examples, example => example.Text("verdict") == "ng").Text("of"));
        Assert.Contains(examples, example => example.Text("of") == "ductile-iron@2009.1");
    }

    [Theory]
    [InlineData("inputs: {d: {label: D}}", "inputs d added")]
    [InlineData("inputs: {c: {default: null}}", "inputs c changed")]
    [InlineData("constants: {k: {value: 2}}", "constants k changed")]
    [InlineData("formulas: {toy.larger: {expression: a + b}}", "formulas toy.larger changed")]
    [InlineData("steps: [{id: load, decimals: 3}]", "steps load changed")]
    [InlineData("checks: [{id: holds, safety_factor: 1.5}]", "checks holds changed")]
    [InlineData("limits: [{id: big, warn: a > 9, message: Big}]", "limits big added")]
    [InlineData("basis: {origin: Found}", "basis origin changed")]
    [InlineData("title: Game", "general title changed")]
    public void Each_kind_of_difference_is_listed_by_id(string edition, string change)
    {
        var rules = _scratch.ToyRules(edition);
        string Only(string old, string now)
        {
            var run = Tool.Run("rules", "diff", old, now, "--json", "--rulesets", rules);
            Assert.True(run.ExitCode == 1, run.Errors);
            var found = Assert.Single(run.Json().Items("changes"));
            Assert.NotEqual(found.Text("old"), found.Text("new"));
            return $"{found.Text("section")} {found.Text("id")} {found.Text("change")}";
        }

        Assert.Equal(change, Only("toy@2000", "toy@2010"));
        Assert.Equal(change.Replace("added", "removed", StringComparison.Ordinal), Only("toy@2010", "toy@2000"));
    }

    [Fact]
    public void Another_order_is_a_difference_and_another_name_alone_is_not()
    {
        var rules = _scratch.ToyRules();
        _scratch.Write("rules/other.yaml", Designs.Toy.With("toy@2000", "other@2000")
            .With("  a: {symbol: a, label: A}\n", "").With("constants:", "  a: {symbol: a, label: A}\nconstants:"));

        Assert.Equal(0, Tool.Run("rules", "diff", "toy@2000", "toy@2010", "--rulesets", rules).ExitCode);
        Assert.Equal(["(order)"], Tool.Run("rules", "diff", "toy@2000", "other", "--json", "--rulesets", rules).Json().Texts("changes", "id"));
    }
}
