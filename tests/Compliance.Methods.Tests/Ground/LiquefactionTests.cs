using CsCheck;

namespace Compliance.Methods.Tests.Ground;

/// <summary>The range and the identities of the method. Its worked figures are the rulesets' own examples.</summary>
public class LiquefactionTests
{
    private const string Sand = "age: alluvial, soil: sand, n: 40, unit_weight: 19 kN/m3";
    private const string Clay = "age: alluvial, soil: clay, n: 2, unit_weight: 16 kN/m3";
    private const string Base = "{thickness: 20 m, age: diluvial, soil: sand, n: 50, unit_weight: 20 kN/m3}";

    private static readonly Variant s_2012 = new("liquefaction@2012");
    private static readonly Variant s_2017 = new("liquefaction@2017");

    [Theory]
    [InlineData("9.8 kN/m3")]
    [InlineData("8 kN/m3")]
    public void A_submerged_unit_weight_is_refused(string weight)
    {
        var refusal = s_2012.Refusal($"ground: {{water_table: 0 m, layers: [{{thickness: 2 m, age: alluvial, soil: sand, n: 5, unit_weight: {weight}}}]}}");

        Assert.Equal(("no_effective_stress", "ground.layers[0].unit_weight"), (refusal.Code, refusal.Path));
    }

    [Theory]
    [InlineData("ground: {water_table: null}", "ground.water_table")]
    [InlineData("ground: {water_table: -1 m}", "ground.water_table")]
    [InlineData("ground: {layers: [{thickness: 2 m, age: alluvial, soil: sand, unit_weight: 18 kN/m3}]}", "ground.layers[0].n")]
    [InlineData("allowable_pl: 100", "allowable_pl")]
    public void What_is_missing_or_out_of_bounds_is_refused(string inputs, string path) => Assert.Equal(path, s_2017.Refusal(inputs).Path);

    [Theory]
    [InlineData("thickness: 5 m, fines: 5 %, " + Sand, "")]
    [InlineData("thickness: 5.1 m, fines: 5 %, " + Sand, "thick_layer")]
    [InlineData("thickness: 4 m, " + Sand, "fines_missing")]
    [InlineData("thickness: 4 m, d50: 3 mm, " + Sand, "")]
    [InlineData("thickness: 4 m, fines: 5 %, age: alluvial, soil: sand, n: 9, unit_weight: 11 kN/m3", "light_sand")]
    [InlineData("thickness: 9 m, " + Clay, "")]
    [InlineData("thickness: 9 m, fines: 35 %, " + Clay, "sandy_clay")]
    [InlineData("thickness: 9 m, plasticity_index: 15, " + Clay, "sandy_clay")]
    public void A_doubtful_layer_is_warned_of(string layer, string codes) => Assert.Equal(codes, s_2012.Warnings($"ground: {{layers: [{{{layer}}}, {Base}]}}"));

    [Theory]
    [InlineData(12.2, "short_log")]
    [InlineData(12.3, "")]
    public void Layers_that_end_too_soon_to_settle_the_verdict_are_warned_of(double depth, string codes)
    {
        // (20 − 12.254)² / 4 is the allowable 15.
        var result = s_2012.Check($"ground: {{layers: [{{thickness: {depth} m, {Clay}}}]}}");

        Assert.Equal(codes, string.Join(' ', result.Warnings.Select(warning => warning.Code)));
        Assert.Equal(["shallow_profile", "nothing_judged"], result.Notes.Select(note => note.Id));
    }

    [Theory]
    [InlineData("level1", new[] { 0.12, 0.15, 0.18 }, new[] { 1.0, 1.0, 0.85, 0.85, 0.7 })]
    [InlineData("type1", new[] { 0.50, 0.45, 0.40 }, new[] { 1.2, 1.0, 1.2, 1.0, 0.8 })]
    [InlineData("type2", new[] { 0.80, 0.70, 0.60 }, new[] { 1.0, 1.0, 0.85, 0.85, 0.7 })]
    public void The_seismic_coefficient_is_right_for_every_class_and_zone(string motion, double[] byClass, double[] byZone)
    {
        foreach (var (index, standard) in byClass.Index())
        {
            foreach (var (zone, factor) in "A1 A2 B1 B2 C".Split(' ').Zip(byZone))
            {
                var result = s_2017.Check($"seismic: {{motion: {motion}, ground_class: {index + 1}, zone: {zone}}}", arithmetic: "printed");
                Assert.Equal(standard * factor, result.Of("seismic_coefficient"), 1e-12);
            }
        }
    }

    [Theory]
    [InlineData("Ⅰ種", 0.50)]
    [InlineData("II種地盤", 0.45)]
    [InlineData("III", 0.40)]
    public void A_ground_class_may_be_written_in_Roman_numerals(string written, double coefficient) =>
        Assert.Equal(coefficient, s_2012.Check($"seismic: {{ground_class: {written}}}").Of("seismic_coefficient"), 1e-12);

    [Fact]
    public void Sand_without_strength_from_the_surface_down_gives_the_whole_index_however_it_is_split() => Seeded.Sample(Gen.Int[1, 25], 10, upper =>
    {
        const string Loose = "age: alluvial, soil: sand, n: 0, unit_weight: 18 kN/m3, fines: 0 %";

        Assert.Equal(100,
            s_2012.Check($"ground: {{water_table: 0 m, layers: [{{thickness: {upper} m, {Loose}}}, {{thickness: 20 m, {Loose}}}]}}").Of("pl"), 1e-9);
    });

    [Fact]
    public void The_editions_agree_on_clean_dense_sand()
    {
        FormattableString inputs = $"ground: {{layers: [{{thickness: 5 m, fines: 9 %, {Sand}}}, {Base}]}}";

        Assert.Equal(s_2012.Check(inputs).Of("fl"), s_2017.Check(inputs).Of("fl"), 1e-12);
    }

    [Fact]
    public void Printed_arithmetic_stays_close_to_exact() => Seeded.Sample(Gen.Select(Gen.Double[0, 10], Gen.Bool), 40, draw =>
    {
        var edition = draw.Item2 ? s_2012 : s_2017;
        FormattableString inputs = $"ground: {{water_table: {draw.Item1:F2} m}}";

        Assert.Equal(edition.Check(inputs).Of("pl"), edition.Check(inputs, arithmetic: "printed").Of("pl"), 0.05);
    });

    [Fact]
    public void One_ground_block_serves_both_the_pipe_and_the_spread()
    {
        FormattableString ground = $"ground: {{water_table: 1 m, layers: [{{thickness: 4 m, fines: 5 %, {Sand}}}, {Base}], base: {{vs: 400 m/s}}}}";

        Assert.All((Variant[])[s_2017, new("ductile-iron@1997"), new("lateral-spread@2001")], ruleset => Assert.Empty(ruleset.Check(ground).Warnings));
    }
}
