using Compliance.Engine.Diagnostics;
using Compliance.Methods.Tests.Solvers;

namespace Compliance.Methods.Tests.Tunnel;

public class TunnelRulesetTests
{
    private const string NoBox = "width: null, height: null";
    private const string Sand = "ground: {layers: [{thickness: 20 m, unit_weight: 19.6 kN/m3, vs: 100 m/s, cohesion: 0 kPa, friction_angle: 45 deg}]}";

    [Theory]
    [InlineData("tunnel: {cover: -1 m}", "tunnel.cover", "surface")]
    [InlineData("tunnel: {cover: 0 m}", "tunnel.cover", "surface")]
    [InlineData("tunnel: {cover: 17 m}", "tunnel.cover", "last layer")]
    [InlineData("method: simple, tunnel: {cover: 40 m}", "tunnel.cover", "last layer")]
    [InlineData("tunnel: {height: null}", "tunnel.width", "no section")]
    [InlineData("tunnel: {diameter: 2 m}", "tunnel.width", "two ways")]
    [InlineData($"tunnel: {{{NoBox}, outline: [[0 m, 0 m], [2 m, 2 m], [2 m, 0 m], [0 m, 2 m]]}}", "tunnel.outline", "crosses itself")]
    [InlineData($"tunnel: {{{NoBox}, outline: [[0 m, 0 m], [2 m, 2 m]]}}", "tunnel.outline", "no area")]
    [InlineData("ground: {layers: [{thickness: 9 m, unit_weight: 17 kN/m3, vs: 99 m/s, cohesion: 0 kPa, friction_angle: 0 deg}]}", "ground.layers", "no shear")]
    public void An_impossible_tunnel_is_refused_at_its_input_by_cause(string inputs, string path, string cause)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => SolverCases.Tunnel(inputs)).Diagnostics);

        Assert.Equal(path, error.Path);
        Assert.Contains(cause, error.Message.En);
    }

    [Theory]
    [InlineData("cover: 4 m", 11)]
    [InlineData($"{NoBox}, diameter: 2 m", 2 * Math.PI)]
    [InlineData($"{NoBox}, outline: [[0 m, 0 m], [4 m, 0 m], [0 m, 3 m]]", 12)]
    public void With_a_fixed_distance_the_short_rule_takes_the_perimeter(string section, double perimeter) =>
        Assert.Equal(2e7 * perimeter / 4, SolverCases.Tunnel($"method: simple, fixed_distance: 4 m, {Sand}, tunnel: {{{section}}}").Si("initial_spring"), 1e-3);

    [Fact]
    public void An_outline_is_read_with_y_upward()
    {
        // A 3-4-5 triangle on its base: the floor at 5 m, the wall and the slope centred at 3.5 m.
        var result = SolverCases.Tunnel($"method: simple, {Sand}, tunnel: {{{NoBox}, outline: [[0 m, 0 m], [4 m, 0 m], [0 m, 3 m]]}}");
        Assert.Equal(19.6e3 * (4 * 5 + 3 * 0.5 * 3.5 + 5 * (0.64 + 0.5 * 0.36) * 3.5), result.Si("shear_resistance"), 1e-3);
    }

    [Fact]
    public void A_small_circle_meets_its_formula_within_the_stated_error()
    {
        var result = SolverCases.Tunnel($"{Sand}, tunnel: {{{NoBox}, diameter: 0.4 m, cover: 4.8 m}}");
        var expected = 2e7 * 2 * Math.PI / Math.Log(4 * 20 / (Math.PI * 0.2) / Math.Tan(Math.PI * 5 / 40));

        Assert.InRange(result.Si("initial_spring") / expected - 1, 0, result.Si("spring_error"));
        Assert.InRange(result.Si("spring_error"), 0, 0.01);
    }

    [Theory]
    [InlineData("seismic: {displacement: 0.0001 mm}", "elastic_axial_force")]
    [InlineData("seismic: {displacement: 500 m}", "slip_axial_force")]
    public void The_force_meets_each_bound_in_its_limit(string inputs, string bound)
    {
        var result = SolverCases.Tunnel($"method: simple, {inputs}");
        Assert.InRange(result.Si("axial_force") / result.Si(bound), 0.999, 1.00001);
    }

    [Fact]
    public void Still_ground_leaves_the_initial_spring_and_no_force()
    {
        var result = SolverCases.Tunnel("method: simple, seismic: {displacement: 0 cm}");
        Assert.Equal(0, result.Si("axial_force"));
        Assert.Equal(result.Si("initial_spring"), result.Si("secant_spring"), 1e-3);
    }

    [Theory]
    [InlineData($"method: simple, {Sand}", "less than the section's height")]
    [InlineData("method: simple, tunnel: {cover: 3.5 m}", "spans layers")]
    [InlineData("fixed_distance: 2 m", "do not use")]
    public void A_method_used_outside_its_assumptions_warns(string inputs, string words) =>
        Assert.Contains(words, Assert.Single(SolverCases.Tunnel(inputs).Warnings).Message.En);

    [Fact]
    public void A_tunnel_that_fills_one_layer_exactly_does_not_span_layers() =>
        Assert.Empty(SolverCases.Tunnel("method: simple, tunnel: {cover: 4 m}").Warnings);
}
