using Compliance.Engine.Results;

namespace Compliance.Engine.Tests.Evaluation;

public class ListTests
{
    private const string Body = """
        inputs:
          depth: {symbol: z, unit: m, label: Depth}
          layers: {type: list, label: Layers}
          layers[].thickness: {symbol: H_i, unit: m, label: Thickness}
        variables:
          position: {symbol: x, unit: m, label: Position}
        formulas:
          down: {expression: z_0 + H_i, parameters: {z_0: m, H_i: m}, source: S}
          twice: {expression: 2 * H_i, parameters: {H_i: m}, source: S}
          total: {expression: 3 * sum(w_i), parameters: {w_i: m}, source: S}
          holding: {expression: 'first(H_i, z <= z_i)', parameters: {H_i: m, z: m, z_i: m}, source: S}
        steps:
          - {id: bottom, per: layers, formula: down, with: {z_0: above(bottom)}, symbol: z_i, unit: m, decimals: 2, label: Bottom}
          - {id: thick, per: layers, when: 'thickness > 1[m]', formula: twice, symbol: w_i, unit: m, decimals: 2, label: Thick}
          - {id: total, formula: total, unit: m, decimals: 2, label: Total}
          - {id: held, formula: holding, unit: m, decimals: 2, label: Held}
          - {id: held_at, formula: holding, with: {z: position}, unit: m, decimals: 2, label: Plotted}
        checks:
          - {id: c, demand: depth, allowable: total}
        limits:
          - {id: thin, per: layers, warn: 'thickness < 1.1[m]', at: thickness, message: 'Only {layers[].thickness}.'}
        curves:
          - {id: profile, vary: position, from: '0.5[m]', to: '6.5[m]', points: 4, through: [z], of: [held_at]}
          - {id: ratio, vary: depth, from: 0, to: total, points: 3, of: ['check:c']}
        """;

    private static CaseResult At(string depth) =>
        Sheet.Calculate(Body, $"depth: {depth}, layers: [{{thickness: 1.0 m}}, {{thickness: 1.3 m}}, {{thickness: 2.6 m}}]");

    [Fact]
    public void A_step_accumulates_from_the_item_above()
    {
        var bottom = At("1 m").Step("bottom");

        Assert.Equal([1, 2.3, 4.9], bottom.Items.Select(item => item!.Numeral.Value));
        Assert.Equal(["0 + 1", "1.00 + 1.3", "2.30 + 2.6"], bottom.Workings.Select(w => w!.Numbers.Text()));
        Assert.Equal("z_(i−1) + H_i", bottom.Workings[0]!.Symbols.Text());
    }

    [Fact]
    public void A_sum_passes_over_items_to_which_its_step_does_not_apply()
    {
        var result = At("1 m");

        Assert.Equal([null, 2.6, 5.2], result.Step("thick").Items.Select(item => item?.Numeral.Value));
        Assert.Equal(("3 × (2.60 + 5.20)", 23.4), (result.Step("total").Workings[0]!.Numbers.Text(), result.Step("total").Value.Numeral.Value));
    }

    [Theory]
    [InlineData("230 cm", 1.3, "i = 2")]
    [InlineData("2.301 m", 2.6, "i = 3")]
    public void A_depth_on_a_boundary_lies_in_the_upper_layer(string depth, double thickness, string fact)
    {
        var held = At(depth).Step("held");

        Assert.Equal((thickness, fact), (held.Value.Numeral.Value, held.Workings[0]!.Facts[0].Symbols.Text()));
    }

    [Fact]
    public void A_depth_below_the_last_layer_is_an_error() => Assert.Equal("held", Assert.Single(Sheet.Faults(() => At("5 m"))).Path);

    [Fact]
    public void A_warning_names_its_item_once_and_points_at_it()
    {
        var warning = Assert.Single(At("1 m").Warnings);

        Assert.Equal(("layers[0].thickness", "Layers, no. 1: Only 1 m.", 4), (warning.Path, warning.Message.En, warning.Place.Line));
    }

    [Fact]
    public void Curves_come_from_the_rulesets_own_formulas()
    {
        var result = At("2 m");

        Assert.Null(result.Find("held_at"));
        Assert.Equal([0.5, 2, 2.5, 4.5, 6.5], result.Curves[0].Abscissas.Select(x => Math.Round(x, 9)));
        Assert.Equal([1, 1.3, 2.6, 2.6, double.NaN], result.Curves[0].Series[0].Values);
        Assert.Equal([0, 0.5, 1], result.Curves[1].Series[0].Values);
    }
}
