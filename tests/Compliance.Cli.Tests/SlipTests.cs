using Compliance.Cli.Tests.Auditing;

namespace Compliance.Cli.Tests;

/// <summary>Slips of the finger that would pass a design, lose a file or leave the user guessing.</summary>
public sealed class SlipTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // The formulas give 91.72 cm/s, and 71.5, 86.8, 121.9, 110.9 and 132.9 m/s.
    [Theory]
    [InlineData("l2_velocity", "0.9 cm/s", 1)]
    [InlineData("l2_velocity", "90 m/s", 1)]
    [InlineData("l2_velocity", "0.9 m/s", 0)]
    [InlineData("l2_velocity", "10 cm/s", 0)]
    [InlineData("traffic_load", "0 N/mm", 0)]
    [InlineData("layer_velocity", "[70 m/s, 90 m/s, 1200 m/s, 110 m/s, 1400 m/s]", 1)]
    public void An_override_that_is_tenfold_off_is_warned_of(string step, string value, int warnings)
    {
        var run = Tool.Run("check", _scratch.Write("p.yaml", Designs.Pipe + $"overrides: {{{step}: {{value: {value}, reason: Judged}}}}"), "--json");
        Assert.Equal(warnings, run.Json().Items("cases.0.warnings").Count(warning => warning.GetRawText().Contains("tenfold", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_allowable_strain_that_lost_its_per_cent_sign_is_warned_of()
    {
        var project = _scratch.PathOf("steel.yaml");
        Tool.Run("init", "steel-pipe", "-o", project);
        var run = Tool.Run("check", project, "--set", "overrides.l2_allowable_strain={value: 0.4, reason: Judged}");
        Assert.Contains("40.00000 %, differs tenfold or more from the formula's 0.41400 %", run.Errors);
    }

    [Fact]
    public void A_schema_replaces_only_a_schema()
    {
        var (project, schema) = (_scratch.Write("p.yaml", Designs.Pipe), _scratch.PathOf("schema.json"));
        Assert.Equal(2, Tool.Run("rules", "schema", "-o", project).ExitCode);
        Assert.Equal(Designs.Pipe, File.ReadAllText(project));
        Assert.Equal(0, Tool.Run("rules", "schema", "-o", schema).ExitCode);
        Assert.Equal(0, Tool.Run("rules", "schema", "steel-pipe", "-o", schema).ExitCode);
        Assert.Contains("yield_strain", File.ReadAllText(schema));
    }

    [Fact]
    public void A_case_of_another_edition_is_told_that_it_inherits_nothing()
    {
        var run = Tool.Run("check", _scratch.Write("p.yaml", Designs.Pipe + "cases: [{id: old}, {id: new, ruleset: ductile-iron@2009}]"));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("inherits no inputs", run.Errors);
    }

    [Fact]
    public void An_unknown_input_is_not_corrected_to_its_own_group() => Assert.Contains(
        "rules show ductile-iron@1997.1", Tool.Run("check", _scratch.Write("p.yaml", Designs.Pipe), "--set", "seismic.nonuniformity=1.4").Errors);

    [Fact]
    public void An_audit_line_names_one_ruleset_and_counts_the_rest()
    {
        var pile = "{pile: {width: 1 m, bending_stiffness: 1e5 kN*m2}, subgrade_reaction: 1e4 kN/m3, subsidence: 0 m, "
            + "acceleration: 200 gal, design_acceleration: 200 gal, design_margin: 2}";
        var project = _scratch.Write("p.yaml", Designs.Pipe + $"cases: [{{id: pipe}}, {{id: pile, ruleset: pile-subsidence, inputs: {pile}}}]");
        Assert.Contains("ductile-iron@1997.1 (+1)", Tool.Run("audit", project, "--against", "liquefaction").Output);
    }
}
