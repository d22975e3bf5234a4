using CsCheck;

namespace Compliance.Methods.Tests.Ground;

/// <summary>The range and the identities of the method. Its worked figures are the ruleset's own examples.</summary>
public class PileSubsidenceTests
{
    private static readonly Variant s_pile = new("pile-subsidence@1998");

    [Theory]
    [InlineData("pile: {allowable_moment: null}", "pile.mass")]
    [InlineData("pile: {mass: null}", "pile.allowable_moment")]
    [InlineData("subsidence: -0.1 m", "subsidence")]
    [InlineData("acceleration: 0 gal", "acceleration")]
    [InlineData("design_margin: 0", "design_margin")]
    public void The_impossible_is_refused_at_its_input(string inputs, string path) => Assert.Equal(path, s_pile.Refusal(inputs).Path);

    [Theory]
    [InlineData("design_margin: 2.04", "")]
    [InlineData("design_margin: 2.1", "margin_overstated")]
    [InlineData("pile: {bending_stiffness: 5e8 kN*m2, mass: null, allowable_moment: null}", "stiff_pile")]
    public void Inputs_that_would_understate_the_risk_are_warned_of(string inputs, string codes) => Assert.Equal(codes, s_pile.Warnings(inputs));

    [Fact]
    public void The_ratios_are_those_of_the_moments_and_the_index_covers_the_head() => Seeded.Sample(Gen.Double[0, 5], 40, subsidence =>
    {
        var (designed, sunk) = (s_pile.Check($"subsidence: 0 m, acceleration: 200 gal"), s_pile.Check($"subsidence: {subsidence} m"));

        Assert.Equal(sunk.Of("head_moment") / designed.Of("head_moment"), sunk.Of("acceleration_ratio") * sunk.Of("head_ratio"), 1e-10);
        Assert.Equal(sunk.Of("ground_moment") / designed.Of("ground_moment"), sunk.Of("acceleration_ratio") * sunk.Of("ground_ratio"), 1e-10);
        Assert.True(sunk.Of("risk_index") >= sunk.Of("head_risk"));
        Assert.True(sunk.Of("head_moment") > sunk.Of("ground_moment"));
    });

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(2.5)]
    public void The_plotted_moments_have_the_calculated_peaks_and_hold_the_head_from_turning(double subsidence)
    {
        var result = s_pile.Check($"subsidence: {subsidence} m");
        var curve = result.Curves.Single(c => c.Id == "moments");
        var (depths, moments) = (curve.Abscissas, curve.Series[1].Values);

        Assert.Equal(result.Of("head_moment"), moments[0], 1e-6);
        Assert.Equal(-result.Of("ground_moment"), moments.Min(), 1e-6);
        // The head and the far end have no slope, so the curvature between them adds up to nothing.
        var area = Enumerable.Range(1, depths.Count - 1).Sum(i => (moments[i] + moments[i - 1]) / 2 * (depths[i] - depths[i - 1]));
        Assert.InRange(area * result.Of("beta") / moments[0], -0.01, 0.01);
    }
}
