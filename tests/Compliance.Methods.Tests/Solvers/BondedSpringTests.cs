using Compliance.Engine.Diagnostics;
using Compliance.Solvers.Sections;
using Compliance.Solvers.Tunnels;
using CsCheck;

namespace Compliance.Methods.Tests.Solvers;

public class BondedSpringTests
{
    [Theory]
    [InlineData(0.1, 5, 20)]
    [InlineData(0.25, 12, 20)]
    [InlineData(0.05, 2, 40)]
    public void The_meshes_converge_to_the_formula_for_a_circle(double radius, double depth, double layer)
    {
        var expected = 2 * Math.PI / Math.Log(4 * layer / (Math.PI * radius) / Math.Tan(Math.PI * depth / (2 * layer)));

        var meshes = BondedSpring.Solve(Section.Circle(2 * radius, depth - radius), new Strata([layer]), [1]);

        Assert.All(meshes, mesh => Assert.InRange(expected, mesh.LowerBound, mesh.Spring));
        Assert.InRange(meshes[^1].Spring / expected - 1, 0, Math.Min(0.005, (meshes[^2].Spring / expected - 1) / 2));
    }

    [Fact]
    public void A_circle_close_to_the_bottom_agrees_with_the_solution_for_a_half_space()
    {
        var last = BondedSpring.Solve(Section.Circle(2, 297.99), new Strata([300]), [1])[^1];
        Assert.InRange(2 * Math.PI / Math.Acosh(1.01), last.LowerBound, last.Spring);
    }

    [Fact]
    public void The_square_of_the_model_tests_gives_its_known_ratio() =>
        Assert.Equal(1.73, BondedSpring.Solve(Section.Rectangle(0.3, 0.3, 1.5), new Strata([4]), [1])[^1].Spring, 0.01);

    [Fact]
    public void Soil_under_a_wide_slab_acts_as_layers_in_series()
    {
        // The edges are alike for both widths, so the difference is plain shear.
        var (strata, moduli) = (new Strata([1, 0.5, 0.01, 1]), new[] { 5, 2, 0.05, 10 });
        var added = Spring(Section.Rectangle(80, 0.5, 0.5), strata, moduli) - Spring(Section.Rectangle(40, 0.5, 0.5), strata, moduli);
        Assert.Equal(40 / (0.5 / 2 + 0.01 / 0.05 + 1.0 / 10), added, 0.02);
    }

    [Fact]
    public void A_stiff_crust_over_soft_soil_is_followed_far_enough_sideways()
    {
        // The crust is a bar on springs on either side: 2·√(G₁·t₁·G₂/t₂), and a little more for the tunnel's own width.
        var spring = Spring(Section.Rectangle(0.2, 0.98, 0.01), new Strata([1, 4]), [10_000, 1]);
        Assert.InRange(spring / (2 * Math.Sqrt(10_000 * 1 * 1 / 4.0)), 0.999, 1.01);
    }

    [Theory]
    [InlineData(2, new double[] { 0, 0, 4, 0, 4, 3, 3, 3, 3, 1, 1, 1, 1, 3, 0, 3 })]
    [InlineData(2, new double[] { 0, 0, 1, 0, 1, 2, 3, 2, 3, 0, 4, 0, 4, 3, 0, 3 })]
    [InlineData(0.001, new double[] { 0, 0, 3, 0, 3, 2, 1.5, 3, 0, 2 })]
    [InlineData(2, new double[] { 0, 0, 3, 1, 1, 3 })]
    [InlineData(8.99, new double[] { 0, 0, 3, 0, 3, 3, 0, 3 })]
    public void An_outline_and_its_mirror_image_have_bounds_that_overlap(double cover, double[] corners)
    {
        var (strata, moduli) = (new Strata([3, 0.005, 1.995, 7]), new double[] { 20, 1, 40, 300 });
        var one = BondedSpring.Solve(Shapes.Outline(cover, corners), strata, moduli)[^1];
        var other = BondedSpring.Solve(Shapes.Outline(cover, [.. corners.Select((value, i) => i % 2 == 0 ? -value : value)]), strata, moduli)[^1];

        Assert.InRange(one.Spring / other.LowerBound, 1, 1.01);
        Assert.InRange(other.Spring / one.LowerBound, 1, 1.01);
    }

    [Fact]
    public void Any_outline_is_bracketed_and_is_softer_than_the_box_round_it()
    {
        var (strata, moduli) = (new Strata([2, 1, 5]), new double[] { 3, 1, 8 });
        Seeded.Sample(Shapes.Jagged.Select(corners => Shapes.Outline(1, corners)), 4, section =>
        {
            var (meshes, box) = (BondedSpring.Solve(section, strata, moduli), section.Within(0));
            Assert.True(meshes.Max(mesh => mesh.LowerBound) < meshes.Min(mesh => mesh.Spring));
            Assert.True(meshes[^1].Spring < Spring(Section.Rectangle(box.Right - box.Left, box.Bottom - box.Top, 1), strata, moduli));
        });
    }

    [Fact]
    public void A_mesh_beyond_the_limit_is_refused_before_any_work()
    {
        var corners = Enumerable.Range(0, 1600).Select(i => (2 * Math.Cos(i * Math.PI / 800 + 0.001), 1.5 * Math.Sin(i * Math.PI / 800 + 0.001)));
        var error = Assert.Throws<InputException>(
            () => BondedSpring.Solve(Section.Outline([.. corners], 2), new Strata([20]), [1], progress: _ => Assert.Fail("Work began.")));
        Assert.Contains("2,000,000", error.Message);
    }

    [Fact]
    public void Bounds_that_stay_apart_give_no_result() =>
        Assert.Contains("did not converge", Assert.Throws<InputException>(
            () => BondedSpring.Solve(Shapes.Outline(1, 0, 0, 1, 2, -1, 2), new Strata([3, 5]), [1, 1000], mostNodes: 40_000)).Message);

    [Fact]
    public void The_work_can_be_cancelled_midway()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(
            () => BondedSpring.Solve(Section.Circle(2, 2), new Strata([20]), [1], progress: _ => source.Cancel(), cancellation: source.Token));
    }

    [Fact]
    public void Joints_of_even_strength_round_a_deep_circle_give_the_hyperbola()
    {
        var strata = new Strata([40]);
        var ground = BondedSpring.Solve(Section.Circle(0.2, 10), strata, [2e7])[^1];
        var joints = new JointLoading(ground, new Soil(strata, [17e3], [1e4], [0], 99, 9.8e3, 0.5), 4000);

        Assert.All(joints.Load([0.01, 0.5, 0.9, 0.99]), increment =>
            Assert.Equal(1, increment.Displacement * ground.Spring * (1 / increment.Load - 1 / 4000.0), 0.002));
    }

    [Fact]
    public void Joints_of_uneven_strength_start_as_the_bonded_ground_and_then_soften()
    {
        var strata = new Strata([3, 10]);
        var ground = BondedSpring.Solve(Section.Rectangle(2, 3, 1), strata, [1e7, 9e7])[^1];
        var joints = new JointLoading(ground, new Soil(strata, [17e3, 19e3], [100, 0], [0, 0.7], 2, 9.8e3, 0.5), 1e5);

        var secants = joints.Load([1e-8, 0.1, 0.5, 0.9, 0.999]).ConvertAll(increment => increment.Load / increment.Displacement);

        Assert.Equal(1, secants[0] / ground.Spring, 1e-3);
        Assert.Equal(secants.OrderDescending(), secants);
        Assert.InRange(secants[^1] / ground.Spring, 0, 0.002);
    }

    private static double Spring(Section section, Strata strata, double[] moduli) => BondedSpring.Solve(section, strata, moduli)[^1].Spring;
}
