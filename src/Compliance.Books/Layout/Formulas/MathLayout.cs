using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Layout.Formulas;

/// <summary>Sets a formula on one line, by the rules and measures of Knuth (1984), The TeXbook, appendix G.</summary>
internal static class MathLayout
{
    public static Box Set(MathNode node, MathStyle style) => node switch
    {
        MathRow row => Row(row.Items, style),
        MathSymbol symbol => Symbol(symbol, style).LinkTo(symbol.Target),
        MathNumber number => Box.Of(number.Digits, style.Upright),
        MathOperator { Sign: "Σ" or "∑" } => Sum(style),
        MathOperator sign => Box.Of(sign.Sign, style.Upright),
        MathFunction function => Box.Of(function.Name, style.Upright),
        MathText text => Box.Of(text.Text.In(style.Upright.Language), style.Upright),
        MathFraction fraction => Fraction(Part(fraction.Numerator, style), Part(fraction.Denominator, style), style),
        MathRoot root => Radical.Over(Set(root.Radicand, style), root.Degree, style),
        MathPower { Base: MathSymbol { Primes: 0 } symbol } power => Symbol(symbol, style, Set(power.Exponent, style.Script)).LinkTo(symbol.Target),
        MathPower power => Raise(Set(power.Base, style), power.Exponent, style),
        MathFence fence => Fence(fence, style),
        _ => throw new ArgumentException($"No layout for {node.GetType().Name}.", nameof(node)),
    };

    /// <summary>The space between two neighbours in a row.</summary>
    public static double Gap(MathNode left, MathNode right, MathStyle style)
    {
        var eighteenths = left is MathOperator { Kind: OperatorKind.Separator } or MathOperator { Sign: "Σ" or "∑" } ? 3
            : left is MathFunction && right is not MathFence ? 3
            : left is not MathOperator && right is MathFunction ? 3
            : Math.Max(Padding(left), Padding(right));
        return style.Level == MathLevel.Script ? 0 : eighteenths * style.Em / 18;
    }

    public static Box Fraction(Box numerator, Box denominator, MathStyle style)
    {
        var display = style.Level == MathLevel.Display;
        var clearance = ((display ? 0.16 : 0.11) * style.Em) + (style.Rule / 2);
        var up = Math.Max((display ? 0.677 : 0.52) * style.Em, style.Axis + clearance + numerator.Descent);
        var down = Math.Max((display ? 0.686 : 0.48) * style.Em, clearance + denominator.Ascent - style.Axis);
        var bar = Math.Max(numerator.Width, denominator.Width) + (0.2 * style.Em);
        var box = new Box { Width = bar + (0.2 * style.Em) };
        return box.Place(numerator, (box.Width - numerator.Width) / 2, -up)
            .Fill(0.1 * style.Em, -style.Axis - (style.Rule / 2), bar, style.Rule, style.Upright.Colour)
            .Place(denominator, (box.Width - denominator.Width) / 2, down);
    }

    public static Box Raise(Box nucleus, MathNode exponent, MathStyle style)
    {
        var script = Set(exponent, style.Script);
        var up = Math.Max(Rise(script, style), nucleus.Ascent - (0.34 * style.Em));
        return new Box().Append(nucleus).Place(script, nucleus.Width + (0.02 * style.Em), -up).Append(new Box(), 0.04 * style.Em);
    }

    private static int Padding(MathNode node) => node switch
    {
        MathOperator { Kind: OperatorKind.Relation } => 5,
        MathOperator { Kind: OperatorKind.Additive } => 4,
        MathOperator { Kind: OperatorKind.Multiplicative } => 3,
        _ => 0,
    };

    private static double Rise(Box script, MathStyle style) => Math.Max(0.39 * style.Em, script.Descent + (0.11 * style.Em));

    private static Box Row(IReadOnlyList<MathNode> items, MathStyle style)
    {
        var box = new Box();
        for (var i = 0; i < items.Count; i++)
            box.Append(Set(items[i], style), i == 0 ? 0 : Gap(items[i - 1], items[i], style));
        return box;
    }

    /// <summary>Over or under another fraction the bar is plainly the longer one, or (a/b)/c would look like a/(b/c).</summary>
    private static Box Part(MathNode node, MathStyle style)
    {
        var part = Set(node, style.FractionPart);
        return node is MathFraction ? new Box().Append(part, 0.3 * style.Em).Append(new Box(), 0.3 * style.Em) : part;
    }

    private static Box Sum(MathStyle style)
    {
        var face = Face.Large[0];
        return Box.Of([new Glyph(face, face.File.Characters.Glyph('∑'), "Σ")], style.Size, style.Upright.Colour);
    }

    private static Box Fence(MathFence fence, MathStyle style)
    {
        var body = Set(fence.Body, style);
        return Brackets.Around(body, fence.Open, style).Append(body).Append(Brackets.Around(body, fence.Close, style));
    }

    /// <summary>The subscript tucks under the letter's slant, and primes or an exponent stand above it.</summary>
    private static Box Symbol(MathSymbol symbol, MathStyle style, Box? above = null)
    {
        var box = Letters(symbol.Name, style, out var overhang);
        var (end, up) = (box.Width, 0.0);
        box.Width += overhang;
        if (symbol.Primes > 0)
        {
            var prime = new Glyph(Face.Roman, Face.Roman.File.Characters.Glyph('′'), "′");
            above = Box.Of([.. Enumerable.Repeat(prime, symbol.Primes)], style.Script.Size, style.Upright.Colour);
        }

        if (above is not null)
        {
            up = Rise(above, style);
            box.Place(above, end + overhang + (0.04 * style.Em), -up);
        }

        if (symbol.Subscript.Length > 0)
        {
            var below = Letters(symbol.Subscript, style.Script, out var lean);
            below.Width += lean;
            box.Place(below, end, above is null ? 0.17 * style.Em : Math.Max(0.25 * style.Em, below.Ascent + above.Descent + (0.14 * style.Em) - up));
        }

        box.Width += above is null && symbol.Subscript.Length == 0 ? 0 : 0.04 * style.Em;
        return box;
    }

    /// <summary>Letters are italic, but a word such as "max" and Greek capitals are upright.</summary>
    private static Box Letters(string text, MathStyle style, out double overhang)
    {
        var isWord = text.Count(char.IsAsciiLetterLower) > 2;
        var glyphs = Family.Serif.Shape(text);
        for (var i = 0; i < glyphs.Count; i++)
        {
            if (glyphs[i].Text is [var letter] && (char.IsAsciiLetter(letter) ? !isWord : letter is >= 'α' and <= 'ϵ'))
                glyphs[i] = Family.Italic[letter];
        }

        overhang = glyphs.Count == 0 ? 0 : glyphs[^1].Overhang * style.Size;
        return Box.Of(glyphs, style.Size, style.Upright.Colour);
    }
}
