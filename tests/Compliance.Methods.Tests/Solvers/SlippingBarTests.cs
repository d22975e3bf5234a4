using Compliance.Solvers.Tunnels;
using CsCheck;

namespace Compliance.Methods.Tests.Solvers;

public class SlippingBarTests
{
    private const double Stiffness = 7e10, Wavelength = 250, K = 2 * Math.PI / Wavelength;

    [Fact]
    public void Without_slip_the_force_meets_the_elastic_bound() =>
        Assert.Equal(1, SlippingBar.Solve(Stiffness, 7e7, 1e15, 0.03, Wavelength).PeakForce / Elastic(7e7, 0.03), 1e-4);

    [Fact]
    public void In_full_slip_the_force_meets_the_friction_bound() =>
        Assert.Equal(1, SlippingBar.Solve(Stiffness, 1e12, 1e3, 1, Wavelength).PeakForce / (1e3 * Wavelength / 4), 1e-4);

    [Fact]
    public void Still_ground_gives_no_force() => Assert.Equal(0, SlippingBar.Solve(Stiffness, 7e7, 2e5, 0, Wavelength).PeakForce);

    [Fact]
    public void From_elastic_to_full_slip_the_force_stays_under_both_bounds()
    {
        Seeded.Sample(Gen.Select(Decades(4, 13), Decades(1, 8), Decades(-5, 0.5)), 150, drawn =>
        {
            var (spring, limit, amplitude) = drawn;
            var force = SlippingBar.Solve(Stiffness, spring, limit, amplitude, Wavelength).PeakForce;
            Assert.InRange(force / Math.Min(Elastic(spring, amplitude), limit * Wavelength / 4), 0.4, 1.0001);
        });
    }

    [Theory]
    [InlineData(7e7, 2e5)]
    [InlineData(3e8, 1e6)]
    [InlineData(1e7, 1e4)]
    public void Integrating_back_from_the_crest_arrives_at_the_node_with_the_peak_force(double spring, double limit)
    {
        var bar = SlippingBar.Solve(Stiffness, spring, limit, 0.03, Wavelength);
        const int steps = 20_000;
        const double h = Wavelength / 4 / steps;
        double u = 0.03 - bar.PeakSlip, force = 0;
        for (var i = steps; i > 0; i--)
        {
            u -= h / 2 * force / Stiffness;
            var slip = 0.03 * Math.Sin(K * h * (i - 0.5)) - u;
            force += h * slip / (1 / spring + Math.Abs(slip) / limit);
            u -= h / 2 * force / Stiffness;
        }
        Assert.Equal(0, u / 0.03, 1e-4);
        Assert.Equal(1, force / bar.PeakForce, 1e-4);
    }

    private static Gen<double> Decades(double from, double to) => Gen.Int[0, 1000].Select(i => Math.Pow(10, from + (to - from) * i / 1000));

    private static double Elastic(double spring, double amplitude) => Stiffness * K * amplitude / (1 + Stiffness * K * K / spring);
}
