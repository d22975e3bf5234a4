using Compliance.Engine.Results;
using Compliance.Methods.Tests.Solvers;

namespace Compliance.Methods.Tests.Settlement;

public class BeamTests
{
    private const double Diameter = 0.1705, Rigidity = 2942e6 * 1600e-8, KgfPerCubicCm = 9.80665e6;

    public static TheoryData<string> Designs =>
    [
        "joint: null",
        "settlement: 2 cm",
        "settlement: 12 cm, joint: {distance: 3 cm, rotational_stiffness: 0.5 kN*m/rad}",
        "joint: {distance: 0.9 m, rotational_stiffness: 3 kN*m/rad}",
        "settlement: 40 cm, joint: {distance: 6 m}",
        "layout: through, joint: null",
        "layout: through, settlement: 25 cm",
        "layout: through, settlement: 1 cm, joint: {rotational_stiffness: 0.01 kN*m/rad}",
    ];

    [Theory]
    [MemberData(nameof(Designs))]
    public void The_closed_forms_solve_the_beam_equation_and_its_boundary_conditions(string inputs)
    {
        var result = SolverCases.Settlement(inputs);
        var (beam, shape) = (Direct(result, 0.52, 1.21), result.Curves.Single(curve => curve.Id.EndsWith("shape", StringComparison.Ordinal)));

        for (var i = 0; i < shape.Abscissas.Count; i++)
        {
            Assert.Equal(beam.Deflection(shape.Abscissas[i]), shape.Series[0].Values[i], 1e-10);
            Assert.Equal(beam.Curvature(shape.Abscissas[i]) * Diameter / 2, shape.Series[1].Values[i], 1e-10);
        }
        if (result.ValueOf("joint.distance") is { } distance)
        {
            var jointBeam = IsAtWall(result) ? Direct(result, 0.20, 0.58) : beam;
            Assert.Equal(jointBeam.Rotation, result.Si("joint_rotation"), 1e-10);
            Assert.Equal(jointBeam.Deflection(IsAtWall(result) ? distance : 0), result.Si("joint_displacement"), 1e-10);
        }
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void The_largest_strain_is_the_largest_anywhere_and_lies_where_the_book_says(string inputs)
    {
        var result = SolverCases.Settlement(inputs);
        var beam = Direct(result, 0.52, 1.21);
        var places = Enumerable.Range(IsAtWall(result) ? 0 : -5000, 12_000).Select(millimetre => millimetre / 1000.0);

        var peak = places.MaxBy(x => Math.Abs(beam.Curvature(x)));

        Assert.Equal(1, Math.Abs(beam.Curvature(peak)) * Diameter / 2 / result.Si("max_strain"), 1e-5);
        Assert.Equal(peak, result.Si("max_strain_position"), 0.001);
    }

    [Fact]
    public void A_soft_joint_near_the_wall_moves_the_peak_into_the_second_pipe()
    {
        var result = SolverCases.Settlement("joint: {distance: 3 cm, rotational_stiffness: 0.5 kN*m/rad}");
        Assert.True(result.Si("max_strain") > 2 * result.Si("wall_strain"));
        Assert.True(result.Si("outer_strain") < 0);
    }

    [Theory]
    [InlineData("fixed-end")]
    [InlineData("through")]
    public void A_rigid_joint_gives_the_pipe_without_one(string layout)
    {
        var rigid = SolverCases.Settlement($"layout: {layout}, joint: {{rotational_stiffness: 1e12 kN*m/rad}}");
        var plain = SolverCases.Settlement($"layout: {layout}, joint: null");

        Assert.Equal(plain.Si("max_strain"), rigid.Si("max_strain"), 1e-10);
        Assert.Equal(plain.Si("capacity"), rigid.Si("strain_capacity"), 1e-6);
        Assert.Equal(0, rigid.Si("joint_rotation"), 1e-10);
    }

    [Theory]
    [InlineData("layout: fixed-end")]
    [InlineData("layout: through")]
    [InlineData("layout: fixed-end, joint: null")]
    [InlineData("layout: through, joint: null")]
    public void No_settlement_gives_no_demand_and_the_same_capacity(string inputs)
    {
        var result = SolverCases.Settlement($"settlement: 0 cm, {inputs}", "arithmetic: printed");

        Assert.All(result.Checks, check => Assert.Equal(0, check.Ratio));
        Assert.Equal(SolverCases.Settlement(inputs, "arithmetic: printed").Si("capacity"), result.Si("capacity"));
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void Printed_arithmetic_stays_close_to_exact(string inputs)
    {
        var (printed, exact) = (SolverCases.Settlement(inputs, "arithmetic: printed"), SolverCases.Settlement(inputs));
        Assert.All(printed.Checks.Zip(exact.Checks), pair => Assert.Equal(pair.Second.Ratio, pair.First.Ratio, 0.001 * Math.Max(1, pair.Second.Ratio)));
    }

    private static bool IsAtWall(CaseResult result) => result.ValueOf("beta") is not null;

    private static DirectBeam Direct(CaseResult result, double intercept, double slope)
    {
        var settlement = result.Si("settlement");
        var spring = KgfPerCubicCm * (settlement < 0.032 ? 0.8 : Math.Pow(10, intercept - slope * Math.Log10(100 * settlement)));
        return new DirectBeam(
            settlement, Math.Pow(spring * Diameter / (4 * Rigidity), 0.25), Rigidity / result.ValueOf("joint.rotational_stiffness") ?? 0,
            IsAtWall(result) ? result.ValueOf("joint.distance") ?? 1 : null);
    }
}
