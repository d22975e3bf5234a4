using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Tests.Expressions;

public class TypesettingTests
{
    [Theory]
    [InlineData("a - (b + c)", "a − (b + c)", "2 − ((−3) + 5)", 0)]
    [InlineData("a / (b * c)", "a/(b·c)", "2/((−3) × 5)", -0.133)]
    [InlineData("(a^b)^c", "(a^b)^c", "(2⁻³)⁵", 3.05e-5)]
    [InlineData("a^b^2", "a^(b²)", "2^((−3)²)", 512)]
    [InlineData("-b^2", "−b²", "−(−3)²", -9)]
    [InlineData("(-b)^2", "(−b)²", "(−(−3))²", 9)]
    [InlineData("a - b", "a − b", "2 − (−3)", 5)]
    [InlineData("a * -c", "a·(−c)", "2 × (−5)", -10)]
    [InlineData("(a / c)^2", "(a/c)²", "(2/5)²", 0.16)]
    [InlineData("a / b / c", "(a/b)/c", "(2/(−3))/5", -0.133)]
    [InlineData("a^(1 / (a * c))", "a^(1/(a·c))", "2^(1/(2 × 5))", 1.072)]
    [InlineData("2 * a * 3", "2a × 3", "2 × 2 × 3", 12)]
    public void Brackets_print_as_they_compute(string expression, string symbols, string numbers, double value)
    {
        var working = Sheet.Work(expression, "a = 2; b = -3; c = 5");

        Assert.Equal((symbols, numbers, value), (working.Symbols.Text(), working.Numbers.Text(), working.Result.Numeral.Value));
    }

    [Theory]
    [InlineData("M / Z", "M = 2 kN*m; Z = 100 cm3", "N/mm2", "(2/100) × 10³", "20.000 N/mm²")]
    [InlineData("sqrt(I)", "I = 16 mm4", "mm2", "√(16)", "4.000 mm²")]
    [InlineData("h + D / 2", "h = 1.2 m; D = 169 mm", "m", "1.2 + (169/2) × 10⁻³", "1.285 m")]
    [InlineData("h + 20[cm]", "h = 1.2 m", "m", "1.2 + 0.2", "1.400 m")]
    [InlineData("2 * p", "p = 5 kgf/cm2", "kN/m2", "2 × 5 × 98.0665", "980.665 kN/m²")]
    [InlineData("2 * p", "p = 9.80665 kN", "tf", "2 × 9.80665 × (1/9.80665)", "2.000 tf")]
    [InlineData("sin(w)", "w = 30 deg", "1", "sin(30°)", "0.500")]
    [InlineData("(180[deg] - w) / 2", "w = 45 deg", "deg", "(180° − 45°)/2", "67.500°")]
    [InlineData("asin(x)", "x = 0.5", "deg", "arcsin(0.5) × (180/π)", "30.000°")]
    [InlineData("cos(w + x)", "w = 90 deg; x = 0", "1", "cos(90 × (π/180) + 0)", "0.000")]
    [InlineData("expression: 10^0.52 * d^-1.21, empirical: kgf/cm3", "d = 5 cm", "kgf/cm3", "10^0.52 × 5^(−1.21)", "0.472 kgf/cm³")]
    public void The_line_shows_every_factor_between_units(string expression, string given, string unit, string numbers, string result)
    {
        var working = Sheet.Work(expression, given, unit);

        Assert.Equal((numbers, result), (working.Numbers.Text(), working.Result.Text(Language.English)));
    }

    [Fact]
    public void A_quantity_under_an_exponent_is_bracketed() => Assert.Equal("a + (5 mm)²", Sheet.Work("a + 5[mm]^2", "a = 1 mm2", "mm2").Symbols.Text());

    [Theory]
    [InlineData(1e-5, 3, "1.00×10⁻⁵")]
    [InlineData(17.2, 2, "17.20")]
    [InlineData(-0.0, 2, "0.00")]
    [InlineData(1.2845, 3, "1.285")]
    [InlineData(1.005, 2, "1.01")]
    [InlineData(-2.675, 2, "−2.68")]
    [InlineData(0.012345, 1, "0.0123")]
    [InlineData(0.0009996, 2, "0.00100")]
    [InlineData(25.76, 0, "25.8")]
    [InlineData(866.89, 0, "867")]
    [InlineData(12345678.91234, 4, "12345678.91")]
    [InlineData(123456789876543.0, 4, "1.234567899×10¹⁴")]
    public void A_result_keeps_its_decimals_within_three_to_ten_digits(double value, int decimals, string shown) =>
        Assert.Equal(shown, Numeral.Stated(value, decimals).ToString());

    [Theory]
    [InlineData(410, "0°06′50″")]
    [InlineData(419.6, "0°07′00″")]
    [InlineData(3599.5, "1°00′00″")]
    [InlineData(-0.2, "0°00′00″")]
    public void Seconds_carry_into_minutes(double seconds, string shown) => Assert.Equal(shown, Numeral.Dms(seconds * Math.PI / 648_000));

    [Theory]
    [InlineData("S_v′", "S", "v", 1)]
    [InlineData("σ'_2B", "σ", "2B", 1)]
    [InlineData("K′_h01", "K", "h01", 1)]
    [InlineData("h″", "h", "", 2)]
    public void Primes_and_subscripts_stay_apart(string written, string name, string subscript, int primes) =>
        Assert.Equal(new MathSymbol(name, subscript, primes), MathSymbol.Parse(written));

    [Theory]
    [InlineData("1.2", 0, "h ≤ 1.5: 1.2 ≤ 1.5")]
    [InlineData("3", 1, "h > 1.5: 3 > 1.5 | h < 6.5: 3 < 6.5")]
    [InlineData("6.5", 2, "h > 1.5: 6.5 > 1.5 | h ≥ 6.5: 6.5 ≥ 6.5")]
    public void A_piecewise_formula_shows_why_its_branch_was_taken(string cover, int branch, string facts)
    {
        const string Cases = "empirical: 1, cases: [{when: h <= 1.5, expression: 0.5}, {when: h < 6.5, expression: 0.65 - 0.1 * h}, {expression: 0}]";

        var working = Sheet.Work(Cases, $"h = {cover} m");

        Assert.Equal((branch, 3), (working.Branch, working.Branches.Count));
        Assert.Equal(facts, string.Join(" | ", working.Facts.Select(f => $"{f.Symbols.Text()}: {f.Numbers.Text()}")));
    }

    [Theory]
    [InlineData("0.05", 8)]
    [InlineData("0.646", 91.72)]
    [InlineData("0.85", 85)]
    [InlineData("3", 70)]
    public void Interpolation_is_straight_between_points_and_level_beyond(string period, double velocity)
    {
        const string Points = "interpolate: {over: T, points: [['0.1[s]', '8[cm/s]'], ['0.7[s]', '1[m/s]'], ['1[s]', '70[cm/s]']]}";

        Assert.Equal(velocity, Sheet.Work(Points, $"T = {period} s", "cm/s", 2).Result.Numeral.Value);
    }
}
