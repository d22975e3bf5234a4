using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.Pipes;

/// <summary>The range and the identities of the method. Its worked figures are the rulesets' own examples.</summary>
public class BuriedPipeTests
{
    private static CaseResult Check(string id, params string[] sets) => Calculator.Calculate(
        ProjectReader.Read(RulesetExamples.ProjectOf(StandardCatalog.Rulesets.Get(id)), StandardCatalog.Rulesets, new ProjectOptions { Sets = sets })).Cases[0];

    [Theory]
    [InlineData("pipe.design_thickness=84.5 mm", "wall_too_thick")]
    [InlineData("pipe.design_thickness=6.1 mm", "wall_above_nominal")]
    [InlineData("burial.cover=18.1155 m", "pipe_in_base")]
    public void An_impossible_pipe_is_refused(string set, string limit) =>
        Assert.Contains(Assert.Throws<InputException>(() => Check("ductile-iron@1997", set)).Diagnostics, fault => fault.Code == limit);

    [Theory]
    [InlineData("ground.layers[2].n=51", "high_n")]
    [InlineData("ground.base.n=60", "high_base_n")]
    [InlineData("ground.base.vs=299 m/s", "slow_base")]
    public void The_edge_of_the_range_is_warned_of(string set, string limit) =>
        Assert.Equal(limit, Assert.Single(Check("ductile-iron@1997", set).Warnings).Code);

    [Fact]
    public void Level_1_is_checked_only_where_its_velocity_is_given_and_the_result_says_so()
    {
        var (without, with) = (Check("ductile-iron@1997"), Check("ductile-iron@1997", "seismic.level1_velocity=80 cm/s"));

        Assert.Equal((3, "level1_unchecked"), (without.Checks.Count, Assert.Single(without.Notes).Id));
        Assert.Equal((6, 0), (with.Checks.Count, with.Notes.Count));
    }

    [Fact]
    public void The_editions_agree_on_uniform_ground()
    {
        var (old, newer) = (Check("ductile-iron@1997", "seismic.level1_velocity=80 cm/s"), Check("ductile-iron@2009", "seismic.level1_velocity=80 cm/s"));

        Assert.Equal(old.Steps.Select(step => (step.Id, step.Value.Si)), newer.Steps.Select(step => (step.Id, step.Value.Si)));
    }

    [Fact]
    public void The_lower_spectrum_caps_the_velocity_and_is_marked_as_our_extension()
    {
        var velocity = (StepResult)Check("ductile-iron@1997", "seismic.spectrum=lower").Find("l2_velocity")!;

        Assert.Equal((70, true), (velocity.Value.Numeral.Value, velocity.Workings[0]!.IsExtension));
    }

    [Theory]
    [InlineData("ductile-iron@1997", "settlement_extension", "burial.settlement=0 m")]
    [InlineData("steel-pipe@2009", "settlement_strain", "burial.soft_ground_length=0 m")]
    public void No_settlement_gives_nothing(string id, string step, string set) => Assert.Equal(0, Check(id, set).ValueOf(step));

    [Fact]
    public void A_steel_pipe_that_yields_takes_no_more_than_the_largest_ground_strain()
    {
        // π·U/L with U = (2/π²)·1 m/s·0.6461985 s·cos(π·2/36.4) and L = 108.89987 m.
        var result = Check("steel-pipe@2009", "arithmetic=exact", "burial.friction=0.1 N/mm2", "pipe.yield_strain=0.1 %");

        Assert.Equal(2 / Math.PI * 0.6461985 * Math.Cos(Math.PI * 2 / 36.4) / 108.89987, result.ValueOf("l2_axial_strain")!.Value, 1e-8);
    }
}
