using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Expressions;
using CsCheck;

namespace Compliance.Engine.Tests.Expressions;

public class ExpressionProperties
{
    private static readonly Dictionary<char, double> s_letters = new() { ['A'] = 1.75, ['B'] = -0.6, ['C'] = 0.00004 };

    // Each expression is built beside its value, worked out here in plain C#.
    private static Gen<(string Text, double Value)> Expression(int depth)
    {
        var leaf = Gen.OneOf(
            Gen.Char["ABC"].Select(letter => (letter.ToString(), s_letters[letter])),
            Gen.Int[1, 99].Select(n => ((n / 10.0).ToString(CultureInfo.InvariantCulture), n / 10.0)),
            Gen.Const(("π", Math.PI)));
        if (depth == 0)
            return leaf;
        var inner = Expression(depth - 1);
        return Gen.Frequency((1, leaf), (6, Gen.Select(Gen.Int[0, 11], inner, inner, Combine)));
    }

    private static (string, double) Combine(int kind, (string Text, double Value) a, (string Text, double Value) b) => kind switch
    {
        0 => ($"({a.Text}) + ({b.Text})", a.Value + b.Value),
        1 or 2 => ($"({a.Text}) - ({b.Text})", a.Value - b.Value),
        3 or 4 => ($"({a.Text}) * ({b.Text})", a.Value * b.Value),
        5 or 6 => ($"({a.Text}) / ({b.Text})", a.Value / b.Value),
        7 => ($"-({a.Text})", -a.Value),
        8 => ($"({a.Text})^2", a.Value * a.Value),
        9 => ($"1.5^({b.Text})", Math.Pow(1.5, b.Value)),
        10 => ($"root(abs({a.Text}), 4)", Math.Pow(Math.Abs(a.Value), 0.25)),
        _ => ($"max(atan({a.Text}), {b.Text})", Math.Max(Math.Atan(a.Value), b.Value)),
    };

    [Fact]
    public void A_random_expression_printed_and_read_again_has_the_same_value()
    {
        var worked = 0;
        Seeded.Sample(Expression(4).Where(e => Math.Abs(e.Value) is > 1e-9 and < 1e9), 400, expression =>
        {
            Results.Working working;
            try
            {
                working = Sheet.Work(expression.Text, "A = 1.75; B = -0.6; C = 0.00004", more: "arithmetic: exact");
            }
            catch (InputException refusal) when (refusal.Message.Contains("no finite value"))
            {
                return;
            }
            var tolerance = 1e-6 * Math.Abs(expression.Value);
            Assert.Equal(expression.Value, working.Result.Si, tolerance);
            Assert.Equal(expression.Value, PocketCalculator.Work(working.Symbols.Text(), s_letters), tolerance);
            Assert.Equal(expression.Value, PocketCalculator.Work((working.Numbers ?? working.Symbols).Text(), s_letters), tolerance);
            worked++;
        });
        Assert.InRange(worked, 380, 400);
    }

    [Theory]
    [InlineData("2 a")]
    [InlineData("(a + b")]
    [InlineData("a +")]
    [InlineData("a < b < c")]
    [InlineData("1.5[furlong]")]
    [InlineData("1e999")]
    [InlineData("a $ b")]
    [InlineData("'open")]
    public void A_malformed_expression_is_refused(string text) => Assert.Throws<ExpressionException>(() => Parser.Parse(text));

    [Theory]
    [InlineData("(", ")")]
    [InlineData("-", "")]
    [InlineData("abs(", ")")]
    [InlineData("a^", "")]
    [InlineData("a+", "")]
    [InlineData("not ", "")]
    public void Deep_nesting_is_refused_and_never_overflows_the_stack(string open, string close) => Assert.Throws<ExpressionException>(() =>
        Parser.Parse(string.Concat(Enumerable.Repeat(open, 100_000)) + "a" + string.Concat(Enumerable.Repeat(close, 100_000))));
}
