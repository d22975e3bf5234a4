using Compliance.Engine.Text;

namespace Compliance.Engine.Tests.Evaluation;

public class ArithmeticTests
{
    private const string Body = """
        inputs:
          a: {unit: mm, label: A, signed: true}
          b: {unit: mm, label: B, default: 0 mm, min: 0}
          limit: {unit: mm, label: Limit}
          extra: {unit: mm, label: Extra, optional: true}
        formulas:
          add: {expression: x + y, parameters: {x: mm, y: mm}, source: S}
        steps:
          - {id: sum, formula: add, with: {x: a, y: b}, unit: mm, decimals: 1, label: Sum}
          - {id: twice, formula: add, with: {x: sum, y: sum}, unit: mm, decimals: 1, label: Twice}
          - {id: more, when: given(extra), formula: add, with: {x: twice, y: extra}, unit: mm, decimals: 1, label: More}
        checks:
          - {id: c, demand: twice, allowable: limit}
        """;

    [Theory]
    [InlineData("printed", 0.0248, "12.4 + 12.4", "24.8")]
    [InlineData("exact", 0.02488, "12.44 + 12.44", "24.9")]
    public void Printed_carries_the_rounded_value_and_exact_shows_the_digits_that_a_line_needs(string arithmetic, double si, string numbers, string shown)
    {
        var twice = Sheet.Calculate(Body, "a: 12.44 mm, limit: 30 mm", $"arithmetic: {arithmetic}").Step("twice");

        Assert.Equal(si, twice.Value.Si, 1e-15);
        Assert.Equal((numbers, shown), (twice.Workings[0]!.Numbers.Text(), twice.Value.Bare(Language.English)));
    }

    [Theory]
    [InlineData("12.5 mm", "25 mm")]
    [InlineData("1.25 cm", "0.025 m")]
    [InlineData("0.0001 m, b: 0.2 mm", "0.06 cm")]
    public void Equal_is_OK_in_any_units(string a, string limit)
    {
        var check = Sheet.Calculate(Body, $"a: {a}, limit: {limit}").Checks[0];

        Assert.Equal((true, 1, null), (check.IsOk, check.Ratio, check.Disagreement));
    }

    [Fact]
    public void Rounding_never_passes_a_design()
    {
        var check = Sheet.Calculate(Body, "a: 12.501 mm, limit: 25 mm").Checks[0];

        Assert.Equal((false, "25.0", "1.0001", "0.9999"),
            (check.IsOk, check.Demand.Bare(Language.English), check.ShownRatio.ToString(), check.AchievedFactor.ToString()));
        Assert.Contains("not in exact arithmetic", check.Disagreement!.En);
    }

    [Fact]
    public void A_design_that_fails_only_as_printed_is_NG_and_says_so()
    {
        var check = Sheet.Calculate(Body, "a: 12.46 mm, limit: 24.95 mm").Checks[0];

        Assert.False(check.IsOk);
        Assert.Contains("not with values rounded as printed", check.Disagreement!.En);
    }

    [Fact]
    public void An_exact_demand_gets_the_digits_that_show_why_it_fails() =>
        Assert.Equal("25.002", Sheet.Calculate(Body, "a: 12.501 mm, limit: 25 mm", "arithmetic: exact").Checks[0].Demand.Bare(Language.English));

    [Theory]
    [InlineData("1.25", true, 1.0)]
    [InlineData("1.5", false, 1.2)]
    public void A_raised_safety_factor_multiplies_the_demand(string factor, bool isOk, double ratio)
    {
        var check = Sheet.Calculate(Body, "a: 10 mm, limit: 25 mm", $"safety_factors: {{c: {factor}}}").Checks[0];

        Assert.Equal((isOk, true, "1.25"), (check.IsOk, check.IsFactorRaised, check.AchievedFactor.ToString()));
        Assert.Equal(ratio, check.Ratio, 1e-12);
    }

    [Fact]
    public void An_override_is_carried_unrounded_and_keeps_what_the_formula_gave()
    {
        var result = Sheet.Calculate(Body, "a: 10 mm, limit: 25 mm", "overrides: {sum: {value: 1.234 cm, reason: Measured}}");

        Assert.Equal(("12.34 mm", "10.0 mm"), (result.Step("sum").Value.Text(Language.English), result.Step("sum").Workings[0]!.Result.Text(Language.English)));
        Assert.Equal("24.7 mm", result.Step("twice").Value.Text(Language.English));
    }

    [Theory]
    [InlineData("a: 10 mm, limit: 25 mm", "overrides: {more: {value: 1 mm, reason: R}}", "would have no effect")]
    [InlineData("a: 10 mm, limit: 25 mm", "overrides: {sum: {value: -1 mm, reason: R}}", "negative")]
    [InlineData("a: -10 mm, limit: 25 mm", "", "cannot be judged")]
    public void What_cannot_be_judged_gets_no_verdict(string inputs, string more, string message) =>
        Assert.Contains(message, Assert.Single(Sheet.Faults(() => Sheet.Calculate(Body, inputs, more))).Message.En);

    [Theory]
    [InlineData("demand: twice", "demand: more", "c needs more")]
    [InlineData("when: given(extra), ", "", "more needs extra")]
    [InlineData("when: given(extra)", "when: extra > 0", "more needs extra")]
    [InlineData("{id: c,", "{id: c, when: extra > 0,", "c needs extra")]
    [InlineData("{id: c,", "{id: c, when: given(extra),", "No check applies")]
    public void A_missing_value_never_counts_as_a_pass(string sound, string faulty, string message) =>
        Assert.Contains(message, Assert.Single(Sheet.Faults(() => Sheet.Calculate(Body.Replace(sound, faulty), "a: 10 mm, limit: 25 mm"))).Message.En);

    [Theory]
    [InlineData("1 / x", "0")]
    [InlineData("min(1 / x, 5)", "0")]
    [InlineData("sqrt(x)", "-1")]
    [InlineData("sqrt(x)^0", "-1")]
    [InlineData("asin(x)", "1.01")]
    [InlineData("exp(x)", "1000")]
    [InlineData("cases: [{when: sqrt(x) > 1, expression: 1}, {expression: 0}]", "-1")]
    [InlineData("cases: [{when: x > 1, expression: 1}]", "0")]
    public void NaN_or_infinity_stops_the_case_and_names_the_step(string formula, string x) =>
        Assert.StartsWith("The step y has no finite value", Assert.Single(Sheet.Faults(() => Sheet.Work(formula, $"x = {x}"))).Message.En);

    [Fact]
    public void The_cosine_of_a_right_angle_is_not_negative() =>
        Assert.Equal(1, Sheet.Work("cases: [{when: cos(w) < 0, expression: 1}, {expression: 0}]", "w = 270 deg").Branch);
}
