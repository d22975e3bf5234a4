using Compliance.Engine.Diagnostics;
using Compliance.Solvers.Searching;

namespace Compliance.Methods.Tests.Solvers;

public class SearchTests
{
    [Fact]
    public void The_peak_of_a_damped_wave_is_at_an_eighth_of_a_turn() =>
        Assert.Equal(Math.PI / 4, Peak(x => Math.Abs(Math.Exp(-x) * Math.Sin(x)), 7).At, 1e-6);

    [Theory]
    [InlineData(1, 7)]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    public void A_peak_at_an_end_is_found_exactly(double slope, double at) => Assert.Equal(at, Peak(x => slope * x, 7).At);

    [Fact]
    public void A_peak_just_inside_an_end_is_not_taken_for_the_end() => Assert.Equal(0.01, Peak(x => -Math.Abs(x - 0.01), 16).At, 1e-6);

    [Fact]
    public void A_higher_peak_between_samples_beats_a_lower_one_on_a_sample() =>
        Assert.Equal(10.5, Peak(x => Math.Max(1 - Math.Abs(x - 3), 1.01 - Math.Abs(x - 10.5)), 16).At, 1e-6);

    [Fact]
    public void A_peak_at_the_brink_of_a_drop_is_found() => Assert.Equal(4.3, Peak(x => x < 4.3 ? x : 0, 16).Value, 1e-6);

    [Fact]
    public void A_plateau_gives_its_start() => Assert.Equal(4.3, Peak(x => Math.Min(x, 4.3), 16).At, 1e-6);

    [Fact]
    public void A_function_without_a_value_gives_no_peak() => Assert.Throws<InputException>(() => Peak(x => Math.Sqrt(3 - x), 7));

    [Theory]
    [InlineData(1e-5)]
    [InlineData(0.0319)]
    [InlineData(0.032)]
    [InlineData(0.0321)]
    [InlineData(0.999)]
    public void The_limit_is_the_last_load_that_holds(double limit)
    {
        var found = FirstFailure.Find(load => Math.Sqrt(load / limit), 1, [0.032]);
        Assert.InRange(found, limit * (1 - 2e-7), limit);
    }

    [Fact]
    public void A_failure_just_below_a_drop_counts() =>
        Assert.Equal(0.03199, FirstFailure.Find(load => load < 0.032 ? load / 0.03199 : load, 1, [0.032]), 1e-8);

    [Fact]
    public void A_jump_into_failure_puts_the_limit_at_the_jump() =>
        Assert.Equal(0.032, FirstFailure.Find(load => load < 0.032 ? 0.9 * load / 0.032 : 0.03201 / load, 1, [0.032]), 1e-8);

    [Theory]
    [InlineData(0.034)]
    [InlineData(0.2)]
    [InlineData(0.95)]
    public void A_brief_failure_between_samples_counts(double at) =>
        Assert.Equal(at * 0.99, FirstFailure.Find(load => 1.0001 - Math.Pow(load / at - 1, 2), 1, [0.032]), 1e-6);

    [Fact]
    public void Where_nothing_fails_the_limit_is_the_end() => Assert.Equal(1, FirstFailure.Find(load => load, 1, [0.032]));

    private static Peak Peak(Func<double, double> function, double to) => PeakSearch.Find(function, PeakSearch.Even(0, to, 16), 1e-7);
}
