using CsCheck;

namespace Compliance.Methods.Tests.Ground;

/// <summary>The range and the identities of the method. Its worked figures are the ruleset's own examples.</summary>
public class LateralSpreadTests
{
    private const string SmallPipe = "pipe: {outer_diameter: 165.2 mm, thickness: 5 mm, yield_stress: 245 N/mm2}, bend: {type: mandrel, radius: 400 mm}";
    private const string WeakBend = "pipe: {thickness: 3 mm}, bend: {radius: 620 mm}, ground: {direction: 180 deg}";

    private static readonly Variant s_spread = new("lateral-spread@2001");

    [Theory]
    [InlineData("pipe: {outer_diameter: 100 mm, thickness: 50 mm}", "solid_wall")]
    [InlineData("bend: {radius: 304.8 mm}", "tight_bend")]
    [InlineData("ground: {direction: null}", "direction_missing")]
    [InlineData("ground: {width: 20 m}", "width_alone")]
    [InlineData("ground: {load_ratio: 0.5}", "load_ratio_alone")]
    [InlineData(WeakBend, "no_bend_strength")]
    [InlineData("bend: null, ground: {direction: null, displacement: 13 m}", "beyond_two_hinges")]
    [InlineData("bend: {angle: 45 deg}, ground: {direction: 180 deg, displacement: 6 m}", "beyond_three_hinges")]
    [InlineData(SmallPipe + ", ground: {direction: 0 deg, displacement: 5.5 m}", "legs_cross")]
    public void The_impossible_is_refused_by_its_cause(string inputs, string limit) => Assert.Equal(limit, s_spread.Refusal(inputs).Code);

    [Theory]
    [InlineData("bend: {angle: 180 deg}", "bend.angle")]
    [InlineData("bend: {radius: null}", "bend.radius")]
    [InlineData("ground: {displacement: -1 m}", "ground.displacement")]
    [InlineData("ground: {width: 20 m, load_ratio: 1.01}", "ground.load_ratio")]
    public void A_value_out_of_bounds_is_refused(string inputs, string path) => Assert.Equal(path, s_spread.Refusal(inputs).Path);

    [Theory]
    [InlineData("pipe: {thickness: 10.16 mm}, bend: {angle: 45 deg, radius: 914.4 mm}", "")]
    [InlineData("pipe: {thickness: 40.64 mm}", "")]
    [InlineData("pipe: {thickness: 10.1 mm}", "wall_range")]
    [InlineData("pipe: {thickness: 41 mm}", "wall_range")]
    [InlineData("bend: {angle: 44 deg}", "angle_range")]
    [InlineData("bend: {angle: 91 deg}", "angle_range")]
    [InlineData("bend: {radius: 914 mm}", "radius_range")]
    [InlineData("bend: {type: mandrel, radius: 20 m}", "radius_range legs_hinge_first")]
    [InlineData("ground: {displacement: 0.63 m}", "before_second_hinge")]
    [InlineData("bend: null", "direction_unused")]
    [InlineData("ground: {direction: 90 deg}, allowable_angle: 5 deg", "leg_angle_high")]
    [InlineData("bend: null, ground: {direction: null, width: 22 m, load_ratio: 0.5}, allowable_angle: 10 deg", "middle_angle_high")]
    public void The_edge_of_the_range_is_warned_of(string inputs, string codes) => Assert.Equal(codes, s_spread.Warnings(inputs));

    [Fact]
    public void A_tested_moment_may_stand_in_for_a_fitted_one_that_is_not_positive() =>
        Assert.Equal(300e3, s_spread.Check($"{WeakBend}", "bend_moment: {value: 300 kN*m, reason: Tested}").Of("bend_moment"));

    [Theory]
    [InlineData("exact")]
    [InlineData("printed")]
    public void Ground_that_does_not_move_bends_nothing(string arithmetic) => Seeded.Sample(Gen.Select(Gen.Int[10, 170], Gen.Int[0, 360]), 40, draw =>
    {
        var result = s_spread.Check($"bend: {{angle: {draw.Item1} deg}}, ground: {{displacement: 0 m, direction: {draw.Item2} deg}}", arithmetic: arithmetic);

        Assert.Equal(0, result.Of("hinge_angle"));
    });

    [Fact]
    public void A_straight_pipe_hinges_where_its_elastic_moment_reaches_the_plastic_one()
    {
        var threshold = s_spread.Check($"bend: null, ground: {{direction: null}}").Of("first_hinge_displacement");

        var result = s_spread.Check($"bend: null, ground: {{direction: null, displacement: {threshold} m}}");

        Assert.Equal(result.Of("plastic_moment"), result.Of("elastic_moment"), 1e-3);
        Assert.Equal(result.Of("hinge_distance"), result.Of("loaded_length"), 1e-9);
    }

    [Fact]
    public void The_mirror_image_of_a_spread_gives_the_same_angles() => Seeded.Sample(Gen.Int[0, 180], 40, direction =>
    {
        var (left, right) = (s_spread.Check($"ground: {{direction: {direction} deg}}"), s_spread.Check($"ground: {{direction: {360 - direction} deg}}"));

        Assert.Equal(left.Of("hinge_angle"), right.Of("hinge_angle"), 1e-12);
        Assert.Equal(left.Of("leg_angle"), right.Of("leg_angle"), 1e-12);
    });

    [Fact]
    public void More_displacement_never_lowers_the_governing_ratio() => Seeded.Sample(Gen.Int[35, 180], 25, direction =>
    {
        var ratios = Enumerable.Range(1, 10)
            .Select(step => s_spread.Check($"{SmallPipe}, ground: {{direction: {direction} deg, displacement: {(direction < 90 ? 0.32 : 0.15) * step} m}}")
            .Governing.Ratio)
            .ToList();

        Assert.All(ratios.Zip(ratios.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-12));
    });

    [Fact]
    public void Printed_arithmetic_stays_within_a_hundredth_of_a_degree() => Seeded.Sample(Gen.Select(Gen.Int[45, 90], Gen.Int[0, 360]), 60, draw =>
    {
        FormattableString inputs = $"bend: {{angle: {draw.Item1} deg}}, ground: {{direction: {draw.Item2} deg}}";

        Assert.Equal(s_spread.Check(inputs).Of("hinge_angle"), s_spread.Check(inputs, arithmetic: "printed").Of("hinge_angle"), double.DegreesToRadians(0.01));
    });

    [Fact]
    public void Under_a_full_load_all_three_hinges_form_together()
    {
        var result = s_spread.Check($"ground: {{width: 30 m, load_ratio: 1}}");

        Assert.Equal(result.Of("end_hinge_load"), result.Of("middle_hinge_load"), 1e-6);
    }
}
