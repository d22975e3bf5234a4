using Compliance.Engine.Results;
using Compliance.Methods.Tests.Solvers;

namespace Compliance.Methods.Tests.Settlement;

public class CapacityTests
{
    [Theory]
    [InlineData("joint: null", "strain")]
    [InlineData("joint: {allowable_rotation: 1 deg}", "rotation")]
    [InlineData("layout: through, joint: {allowable_extension: 3 mm, distance: 2 m}", "extension")]
    public void The_printed_capacity_holds_and_a_little_more_fails_the_governing_check(string inputs, string check)
    {
        var result = SolverCases.Settlement(inputs, "arithmetic: printed");
        var capacity = result.Si("capacity");

        Assert.Equal(check, Governing(result));
        Assert.True(SolverCases.Settlement($"settlement: {capacity:R} m, {inputs}").IsOk);
        Assert.Equal(check, SolverCases.Settlement($"settlement: {capacity + 1e-4:R} m, {inputs}").Checks.Single(one => !one.IsOk).Id);
    }

    [Fact]
    public void A_raised_safety_factor_lowers_the_capacity()
    {
        // Below 3.2 cm the strain is proportional to the settlement.
        var raised = SolverCases.Settlement("joint: null", "arithmetic: exact\nsafety_factors: {strain: 2}");
        Assert.Equal(SolverCases.Settlement("joint: null").Si("capacity") / 2, raised.Si("capacity"), 1e-8);
    }

    [Fact]
    public void An_allowable_inside_the_step_of_the_spring_puts_the_capacity_at_the_step()
    {
        // δβ²D at 3.2 cm is 1.4542 % with k = 0.8, and 1.4637 % with eq. 27.
        Assert.Equal(0.032, SolverCases.Settlement("joint: null, pipe: {allowable_strain: 1.459 %}").Si("capacity"), 1e-8);
    }

    [Fact]
    public void A_pipe_that_never_fails_has_a_metre_or_more()
    {
        var result = SolverCases.Settlement("layout: through, joint: null, pipe: {allowable_strain: 4 %}");
        Assert.Equal((1, "none"), (result.Si("capacity"), Governing(result)));
    }

    [Fact]
    public void A_check_that_fails_on_the_way_and_recovers_is_warned_of()
    {
        // The rotation vanishes where βL = π/4, which the softening spring reaches at about 29 cm.
        var result = SolverCases.Settlement("settlement: 29 cm, joint: {distance: 0.66 m, allowable_rotation: 0.3 deg}");

        Assert.True(result.Checks.Single(check => check.Id == "rotation").IsOk);
        Assert.True(result.Si("rotation_capacity") < 0.032);
        Assert.Contains("fails at a smaller one", Assert.Single(result.Warnings).Message.En);
    }

    [Fact]
    public void For_the_pvc_pipe_the_best_joint_is_where_strain_and_rotation_give_out_together()
    {
        var design = SolverCases.Settlement("settlement: 5 cm");
        var best = SolverCases.Settlement($"joint: {{distance: {design.Si("best_joint_distance"):R} m}}");

        Assert.InRange(design.Si("best_joint_distance"), 0.19, 0.20);
        Assert.Equal(design.Si("best_capacity"), best.Si("capacity"), 1e-8);
        Assert.Equal(1, best.Si("strain_capacity") / best.Si("rotation_capacity"), 0.002);
    }

    [Theory]
    [InlineData("joint: {allowable_rotation: 0.5 deg}")]
    [InlineData("joint: {allowable_rotation: 12 deg, rotational_stiffness: 2 kN*m/rad}")]
    [InlineData("pipe: {elastic_modulus: 160000 N/mm2, allowable_strain: 0.158 %}, joint: {rotational_stiffness: 77 kN*m/rad}")]
    public void No_point_of_the_chart_beats_the_best_joint(string inputs)
    {
        var result = SolverCases.Settlement(inputs);
        var chart = result.Curves.Single(curve => curve.Id == "joint_position");

        var highest = chart.Abscissas.Select((_, i) => chart.Series.Min(line => line.Values[i])).Max();

        Assert.Equal(1, highest / result.Si("best_capacity"), 1e-3);
    }

    [Theory]
    [InlineData("pipe: {outer_diameter: 318 mm}", "outside that range")]
    [InlineData("settlement: 120 cm", "beyond the 1 m")]
    public void Outside_the_fitted_range_there_is_a_warning(string inputs, string words) =>
        Assert.Contains(SolverCases.Settlement(inputs).Warnings, warning => warning.Message.En.Contains(words, StringComparison.Ordinal));

    private static string Governing(CaseResult result) => result.Find("capacity_check")!.Value.Choice!.Id;
}
