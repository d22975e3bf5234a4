using System.Text.Json;

namespace Compliance.Cli.Tests.Auditing;

public sealed class DiffTests : IDisposable
{
    private const string Velocity = "overrides: {l2_velocity: {value: 90 cm/s, reason: Chart}}\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("cover: 1.2 m", "cover: 120 cm")]
    [InlineData("cover: 1.2 m", "cover: １２００ｍｍ")]
    [InlineData("0.74 MPa", "740 kN/m2")]
    [InlineData("5 deg", "5°00'")]
    [InlineData("soil: clay", "soil: 粘性土")]
    [InlineData("wheel_load: 100 kN", "wheel_load: 100 kN, vehicle_width: 2750 mm")]
    [InlineData("@1997", "@1997.1")]
    [InlineData("format: 1", "format: 1\narithmetic: printed\nsafety_factors: {l2_stress: 1.0}\ncases: [{id: main}]")]
    [InlineData("90 cm/s", "0.9 m/s")]
    public void Another_way_to_write_the_same_is_no_change(string old, string now)
    {
        var run = Diff(Designs.Pipe + Velocity, (Designs.Pipe + Velocity).With(old, now));

        Assert.Equal(0, run.ExitCode);
        Assert.EndsWith("No change.\n", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("cover: 1.2 m", "cover: 1.2000000001 m", "burial.cover")]
    [InlineData("thickness: 6 mm", "name: K形, thickness: 6 mm", "pipe.name")]
    [InlineData("n: 3}", "n: 3, fines: 60 %}", "ground.layers[4].fines")]
    [InlineData("90 cm/s", "91 cm/s", "overrides.l2_velocity")]
    [InlineData("reason: Chart", "reason: Survey", "overrides.l2_velocity")]
    [InlineData(Velocity, "", "overrides.l2_velocity")]
    [InlineData("format: 1", "format: 1\nsafety_factors: {l1_stress: 1.2}", "safety_factors.l1_stress")]
    [InlineData("format: 1", "format: 1\narithmetic: exact", "arithmetic")]
    public void A_change_counts_even_if_it_moves_little_or_nothing(string old, string now, string path)
    {
        var run = Diff(Designs.Pipe + Velocity, (Designs.Pipe + Velocity).With(old, now), "--json");
        var change = Assert.Single(run.Json().Items("cases.0.changes"));

        Assert.Equal((1, path), (run.ExitCode, change.Text("path")));
        Assert.NotEqual(change.Text("old"), change.Text("new"));
        Assert.All(run.Json().Items("cases.0.steps"), step => Assert.Equal([path], step.Texts("causes")));
    }

    [Fact]
    public void Cover_data_are_listed_but_are_no_change_of_the_calculation()
    {
        var run = Diff(Designs.Pipe, Designs.Pipe.With("revision: A", "revision: B, date: 2026-04-01") + "approvals: [{role: 照査}]\n", "--json");

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(["project.revision", "project.date", "approvals[0]"], run.Json().Texts("cover", "path"));
    }

    [Fact]
    public void A_flipped_verdict_comes_first_with_its_cause_alone()
    {
        var now = Designs.Pipe.With("joint_max_extension: 25 mm", "joint_max_extension: 19 mm").With("proof_stress: 270", "proof_stress: 300");

        Assert.Matches(@"(?s)flipped.*l2_extension .*OK +0\.784 +NG +1\.032 +pipe\.joint_max_extension\n.*Changes", Diff(Designs.Pipe, now).Output);
        Assert.Contains("判定が変わった照査項目", Diff(Designs.Pipe, now, "--lang", "ja").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_step_names_only_the_changes_that_reach_it()
    {
        var moved = Case(Designs.Pipe, Designs.Pipe.With("0.74 MPa", "1 MPa").With("n: 3}", "n: 4}"));

        Assert.Equal(["loads.pressure"], Causes(moved, "pressure_stress"));
        Assert.Equal(["ground.layers[4].n"], Causes(moved, "layer_velocity"));
        Assert.Equal(4, moved.One("steps", "layer_velocity").At("item").GetInt32());
        Assert.Equal(["loads.pressure", "ground.layers[4].n"], Causes(moved, "l2_total_stress"));
        Assert.DoesNotContain("traffic_stress", moved.Texts("steps", "id"));
    }

    [Theory]
    [InlineData("a: 3, b: 5", "a: 4, b: 6", "b")]
    [InlineData("a: 3, b: 5", "a: 7, b: 6", "a b")]
    [InlineData("a: 101, b: 500, c: 1", "a: 102, b: 600, c: 2", "b")]
    [InlineData("a: 99, b: 500", "a: 101, b: 500", "a")]
    [InlineData("a: 3, b: 5.001, c: 1", "a: 3, b: 5.002, c: 2", "c")]
    public void What_a_branch_a_maximum_or_rounding_passes_over_is_no_cause(string old, string now, string causes)
    {
        var moved = Case(Designs.ToyProject(old + ", cap: 10"), Designs.ToyProject(now + ", cap: 10"), "--rulesets", _scratch.ToyRules());

        Assert.Equal(causes.Split(' '), Causes(moved, "load"));
    }

    [Fact]
    public void An_override_cuts_off_what_lies_behind_it()
    {
        static string Project(string b, string c) =>
            Designs.ToyProject($"a: 3, b: {b}, c: {c}, cap: 10", "overrides: {larger: {value: 4, reason: Given}}");

        Assert.Equal(["c"], Causes(Case(Project("5", "1"), Project("6", "2"), "--rulesets", _scratch.ToyRules()), "load"));
    }

    [Theory]
    [InlineData("constants: {k: {value: 1.5}}", "constants.k")]
    [InlineData("inputs: {c: {default: 2}}", "c")]
    [InlineData("formulas: {toy.larger: {expression: a + b}}", "formulas.toy.larger")]
    [InlineData("steps: [{id: larger, with: {b: cap}}]", "steps.larger")]
    public void A_changed_rule_is_a_cause(string edition, string cause)
    {
        var project = Designs.ToyProject("a: 3, b: 5, cap: 10");

        Assert.Equal([cause], Causes(Case(project, project.With("@2000", "@2010"), "--rulesets", _scratch.ToyRules(edition)), "load"));
    }

    [Fact]
    public void A_new_factor_of_one_causes_nothing()
    {
        var moved = Case(Designs.Pipe, Designs.PipeOf2009("1.0").With("n: 3}", "n: 4}"));

        Assert.Contains("steps.l2_displacement", moved.Texts("changes", "path"));
        Assert.Equal(["ground.layers[4].n"], Causes(moved, "l2_displacement"));
        Assert.Equal(["seismic.nonuniformity", "steps.l2_displacement"], Causes(Case(Designs.Pipe, Designs.PipeOf2009("1.4")), "l2_total_extension"));
    }

    [Fact]
    public void Steps_and_checks_that_begin_to_apply_name_what_switched_them_on()
    {
        var moved = Case(
            Designs.Pipe, Designs.Pipe.With("{spectrum: upper}", "{spectrum: upper, level1_velocity: 80 cm/s}").With("cover: 1.2 m", "cover: 2 m"));

        Assert.Equal(["seismic.level1_velocity"], Causes(moved, "l1_total_stress"));
        Assert.Equal(["seismic.level1_velocity"], moved.One("checks", "l1_stress").Texts("causes"));
    }

    [Fact]
    public void A_search_is_not_moved_by_the_value_that_it_varies()
    {
        var path = _scratch.Write("s.json", Engine.Documents.JsonWriter.ToBytes(Designs.Starter("pipe-settlement@1986")));
        var moved = Tool.Run("diff", path, path, "--json", "--set", "settlement=1.1 cm", "--set", "pipe.allowable_strain=0.77 %").Json().At("cases.0");

        Assert.Equal(["pipe.allowable_strain"], Causes(moved, "strain_capacity"));
    }

    [Fact]
    public void A_failing_case_that_comes_or_goes_is_a_flip()
    {
        const string Tight = "{id: tight, inputs: {pipe: {joint_max_extension: 10 mm}}}";
        var json = Diff(
            Designs.Pipe + $"cases: [{{id: a}}, {Tight}]", Designs.Pipe + $"cases: [{Tight.With("id: tight", "id: b")}, {{id: a}}]", "--json").Json();

        Assert.Equal(["added", "same", "removed"], json.Texts("cases", "status"));
        Assert.Equal(["b", "tight"], json.Texts("flips", "case"));
    }

    [Fact]
    public void Two_books_are_compared_and_neither_is_replaced()
    {
        var (project, old, now) = (_scratch.Write("p.yaml", Designs.Pipe), _scratch.PathOf("a.pdf"), _scratch.PathOf("b.pdf"));
        Tool.Run("book", project, "-o", old);
        Tool.Run("book", project, "-o", now, "--set", "burial.cover=2 m");

        Assert.Equal(0, Tool.Run("diff", project, old).ExitCode);
        Assert.Equal(["burial.cover"], Tool.Run("diff", old, now, "--json").Json().Texts("cases.0.changes", "path"));
        Assert.Contains("would replace", Tool.Run("diff", old, now, "-o", old).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_old_side_takes_only_a_value_that_it_lacks()
    {
        var lacking = Designs.Pipe.With("    settlement: 0.2 m\n", "");
        var moved = Case(lacking, lacking, "--set", "burial.settlement=0.2 m", "--set", "burial.cover=2 m");

        Assert.Equal(["burial.cover"], moved.Texts("changes", "path"));
    }

    private static List<string> Causes(JsonElement moved, string step) => moved.One("steps", step).Texts("causes");

    private JsonElement Case(string old, string now, params string[] arguments)
    {
        var run = Diff(old, now, ["--json", .. arguments]);
        Assert.True(run.ExitCode == 1, run.Errors);
        return run.Json().At("cases.0");
    }

    private ProgramRun Diff(string old, string now, params string[] arguments) =>
        Tool.Run(["diff", _scratch.Write("old.yaml", old), _scratch.Write("new.yaml", now), .. arguments]);
}
