using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Formulas;
using Compliance.Books.Model;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using CsCheck;
using static Compliance.Books.Tests.Layout.Samples;

namespace Compliance.Books.Tests.Layout;

public class FormulaLayoutTests
{
    private static readonly MathStyle Display = MathStyle.For(Printed.Sheet.Body, MathLevel.Display, 400);

    [Fact]
    public void A_prime_stands_over_a_long_subscript()
    {
        var runs = Set(Symbol("K'_h01"));
        var (letter, prime, subscript) = (runs.Single(run => run.Text == "K"), runs.Single(run => run.Text == "′"), runs.Single(run => run.Text == "h"));
        Assert.True(prime.Baseline < letter.Baseline && letter.Baseline < subscript.Baseline);
        Assert.InRange(prime.Left, subscript.Left, subscript.Right);
        Assert.Equal(subscript.Baseline, runs.Single(run => run.Text == "01").Baseline);
        Assert.True(subscript.Size < letter.Size);
    }

    [Theory]
    [InlineData("σ", "KaTeX_Math-Italic")]
    [InlineData("φ", "KaTeX_Math-Italic")]
    [InlineData("D", "KaTeX_Math-Italic")]
    [InlineData("Δ", "KaTeX_Main-Regular")]
    [InlineData("max", "KaTeX_Main-Regular")]
    [InlineData("地盤", "NotoSerifJP_400Regular")]
    public void Letters_are_italic_and_words_upright(string name, string face) =>
        Assert.All(Assert.Single(Set(Symbol(name))).Glyphs, glyph => Assert.Equal((face, false), (glyph.Face.Name, glyph.IsMissing)));

    [Fact]
    public void A_fraction_is_centred_about_a_bar_that_spans_it()
    {
        var box = MathLayout.Set(new MathFraction(Number("1"), Number("2345")), Display);
        var bar = Assert.Single(box.Marks.OfType<RectangleMark>());
        var (above, below) = (box.Marks.OfType<GlyphRun>().First(), box.Marks.OfType<GlyphRun>().Last());
        // Each digit of Computer Modern is half an em wide, and three are left over.
        Assert.Equal(0.75 * Display.Em, above.X - below.X, 6);
        Assert.True(above.Y < bar.Y && bar.Y < below.Y - (0.66 * Display.Em));
        Assert.True(bar.X < below.X && bar.X + bar.Width > below.X + (2 * Display.Em));
    }

    [Fact]
    public void Brackets_grow_to_cover_what_they_hold()
    {
        MathNode body = Number("1");
        for (var depth = 0; depth < 7; depth++, body = new MathFraction(body, body))
        {
            var inside = MathLayout.Set(body, Display);
            Assert.All("()|", bracket => Assert.True(Brackets.Around(inside, bracket, Display).Height >= 0.85 * inside.Height));
        }
    }

    [Fact]
    public void A_root_shows_its_degree_unless_it_is_two()
    {
        Assert.Equal(["x"], Set(new MathRoot(Symbol("x"))).Select(run => run.Text));
        Assert.Equal(["4", "x"], Set(new MathRoot(Symbol("x"), 4)).Select(run => run.Text));
    }

    [Theory]
    [InlineData("sum", 30)]
    [InlineData("numerator", 30)]
    [InlineData("denominator", 30)]
    [InlineData("radicand", 30)]
    [InlineData("base", 30)]
    [InlineData("denominator", 1000)]
    [InlineData("radicand", 1000)]
    public void A_long_formula_breaks_without_shrinking_or_losing_a_term(string place, int layers)
    {
        var sum = SumOverLayers(layers);
        var runs = Set(place switch
        {
            "sum" => sum,
            "numerator" => new MathFraction(sum, Number("7")),
            "denominator" => new MathFraction(Number("7"), sum),
            "radicand" => new MathRoot(sum),
            _ => new MathPower(new MathFence(sum), Number("2")),
        });

        Printed.AssertInsideTheTextArea(runs);
        var terms = runs.FindAll(run => run.Text.EndsWith(".5", StringComparison.Ordinal));
        Assert.Equal(Enumerable.Range(101, layers).Select(i => $"{i}.5"), terms.Select(run => run.Text));
        Assert.All(terms, term => Assert.True(term.Size > 8));
    }

    [Fact]
    public void Signs_align_and_each_further_line_starts_with_an_operator()
    {
        var sum = new MathRow([.. Enumerable.Range(0, 40).SelectMany(_ => new MathNode[] { Plus, Number("17.20"), Times, Number("3.5") }).Skip(1)]);
        var runs = Printed.Of(new Calculation(Symbol("x"), [new(Symbol("y")), new(sum), new(Number("2408")) { IsResult = true }]));
        Assert.Single(runs.Where(run => run.Text == "=").Select(run => run.Left).Distinct());
        Assert.Matches(@"^x=\+{3,}=$", string.Concat(Printed.Lines(runs).Select(line => line[0])));
    }

    [Fact]
    public void Any_formula_stays_on_the_page_with_all_its_numbers()
    {
        Gen<MathNode> Tree(int depth) => depth == 0 ? Gen.Const<MathNode>(Number("98765.4")) : Gen.OneOf(
            Tree(0),
            Tree(depth - 1).Array[2, 9].Select(MathNode (items) => new MathRow([.. items.SelectMany(item => new[] { Plus, item }).Skip(1)])),
            Tree(depth - 1).Array[2].Select(MathNode (parts) => new MathFraction(parts[0], parts[1])),
            Tree(depth - 1).Select(MathNode (body) => new MathRoot(body)),
            Tree(depth - 1).Array[2].Select(MathNode (parts) => new MathPower(new MathFence(parts[0]), parts[1])));

        var random = new PCG(1, 2026);
        var trees = Tree(5);
        for (var i = 0; i < 150; i++)
        {
            var formula = trees.Generate(random, null, out _);
            var runs = Set(formula);
            Printed.AssertInsideTheTextArea(runs);
            Assert.Equal(PlainText.Of(formula, Language.English).Split("98765.4").Length - 1, runs.Count(run => run.Text == "98765.4"));
        }
    }

    [Fact]
    public void A_formula_reads_as_it_computes()
    {
        MathNode a = Symbol("a"), b = Symbol("b"), c = Symbol("c");
        Assert.Equal("a/(b · c)", PlainText.Of(new MathFraction(a, Line(b, Dot, c)), Language.English));
        Assert.Equal("a/(b/c)", PlainText.Of(new MathFraction(a, new MathFraction(b, c)), Language.English));
        Assert.Equal("a^(b + c)", PlainText.Of(new MathPower(a, Line(b, Plus, c)), Language.English));
        Assert.Equal("σ′_2B", PlainText.Of(Symbol("σ_2B'"), Language.English));
    }

    private static List<Printed> Set(MathNode formula) => Printed.Of(new Calculation(null, [new(formula, "")]));
}
