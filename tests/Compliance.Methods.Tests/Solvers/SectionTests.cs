using Compliance.Engine.Diagnostics;
using Compliance.Solvers.Sections;
using Compliance.Solvers.Tunnels;

namespace Compliance.Methods.Tests.Solvers;

public class SectionTests
{
    private static readonly double Tan30 = Math.Tan(Math.PI / 6);

    public static TheoryData<double[], string> BadOutlines => new()
    {
        { [0, 0, 2, 2, 2, 0, 0, 2], "corners 1 and 2 meets the side between corners 3 and 4" },
        { [0, 0, 4, 0, 4, 2, 2, 0, 0, 2], "crosses itself" },
        { [0, 0, 4, 0, 2, 0, 2, 2], "crosses itself" },
        { [0, 0, 1, 1, 2, 2], "no area" },
        { [0, 0, 1, 1], "no area" },
        { [], "no area" },
    };

    [Theory]
    [MemberData(nameof(BadOutlines))]
    public void An_outline_that_is_not_a_simple_polygon_is_refused_by_cause(double[] corners, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Shapes.Outline(1, corners)).Message);

    [Theory]
    [InlineData(0, "surface")]
    [InlineData(-1, "surface")]
    [InlineData(7, "last layer")]
    [InlineData(30, "last layer")]
    public void A_tunnel_without_soil_all_round_is_refused_by_cause(double cover, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => new Strata([4, 6]).MustHold(Section.Rectangle(2, 3, cover))).Message);

    [Fact]
    public void A_rectangle_resists_by_its_roof_floor_and_walls()
    {
        var expected = 5e3 * 11 + Tan30 * 17e3 * (2 * 2.5 + 5 * 2.5 + 2 * 3 * 0.5 * 3.5);
        Assert.Equal(expected, Resistance(Section.Rectangle(2.5, 3, 2), Sand()), 1e-6);
    }

    [Fact]
    public void Direction_origin_and_a_closing_point_do_not_change_an_outline() =>
        Assert.Equal(
            Resistance(Section.Rectangle(2.5, 3, 2), Sand()), Resistance(Shapes.Outline(2, 10, -7, 12.5, -7, 12.5, -4, 11, -4, 10, -4, 10, -7), Sand()), 1e-6);

    [Fact]
    public void A_circle_in_uniform_soil_feels_three_quarters_of_the_stress_at_its_centre() =>
        Assert.Equal(Math.PI * 3 * (5e3 + 0.75 * 17e3 * 3.5 * Tan30), Resistance(Section.Circle(3, 2), Sand()), 1e-6);

    [Fact]
    public void Below_the_water_table_the_stress_is_effective()
    {
        // 34 kPa on the roof, 51 at the water table and 65.4 on the floor.
        var walls = 2 * 0.5 * ((34e3 + 51e3) / 2 + (51e3 + 65.4e3) / 2 * 2);
        Assert.Equal(55e3 + Tan30 * (2.5 * (34e3 + 65.4e3) + walls), Resistance(Section.Rectangle(2.5, 3, 2), Sand() with { WaterTable = 3 }), 1e-6);
    }

    [Fact]
    public void A_roof_and_a_floor_on_layer_boundaries_take_the_soil_that_they_touch()
    {
        var clay = new Soil(new Strata([0.1, 0.2, 1, 5]), [17e3, 17e3, 17e3, 17e3], [0, 1e3, 10e3, 100e3], [0, 0, 0, 0], 100, 9.8e3, 0.5);
        Assert.Equal(2 * 1e3 + 2 * 10e3 + 2 * 100e3, Resistance(Section.Rectangle(2, 1, 0.3), clay), 1e-6);
    }

    [Fact]
    public void A_circle_through_layers_and_water_agrees_with_a_polygon_of_many_sides()
    {
        var soil = new Soil(new Strata([2.7, 1.5, 9]), [16e3, 18e3, 20e3], [0, 20e3, 3e3], [0.6, 0.1, 0.7], 3.1, 9.8e3, 0.5);
        var circle = Section.Circle(3, 2);
        Assert.Equal(1, PerimeterShear.Faces(circle.Within(2000), soil).Sum(face => face.Resistance) / Resistance(circle, soil), 1e-5);
    }

    [Fact]
    public void Soil_lighter_than_water_is_refused()
    {
        var submerged = Sand() with { UnitWeights = [8e3], WaterTable = 0 };
        Assert.Contains("negative", Assert.Throws<InputException>(() => Resistance(Section.Circle(3, 2), submerged)).Message);
    }

    private static Soil Sand() => new(new Strata([20]), [17e3], [5e3], [Math.PI / 6], double.PositiveInfinity, 9.8e3, 0.5);

    private static double Resistance(Section section, Soil soil) => PerimeterShear.Faces(section, soil).Sum(face => face.Resistance);
}
