using Compliance.Books.Figures;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Html;

/// <summary>Formulas as MathML Core, in which every symbol and every number put in links to where it comes from.</summary>
internal static class MathMarkup
{
    /// <summary>The widest line, in estimated ems, that fits a printed page in any math font.</summary>
    private const double WidestLine = 36;

    public static void Inline(HtmlText html, MathNode node)
    {
        html.Markup("<math>");
        Write(html, node);
        html.Markup("</math>");
    }

    /// <summary>Browsers do not break a formula, so a row is written in pieces that each start at an operator.</summary>
    public static void Display(HtmlText html, MathNode node)
    {
        const string Open = "<math displaystyle=\"true\">";
        html.Markup(Open);
        var first = true;
        foreach (var item in Flattened(node))
        {
            if (!first && item is MathOperator { Kind: OperatorKind.Relation or OperatorKind.Additive or OperatorKind.Multiplicative })
                html.Markup("</math><wbr>" + Open);
            Write(html, item);
            first = false;
        }
        html.Markup("</math>");
    }

    private static IEnumerable<MathNode> Flattened(MathNode node) => node is MathRow row ? row.Items.SelectMany(Flattened) : [node];

    private static void Write(HtmlText html, MathNode node)
    {
        switch (node)
        {
            case MathRow row when Width(row, folded: false) > WidestLine:
                Folded(html, row);
                break;
            case MathRow row:
                Group(html, "mrow", row.Items);
                break;
            case MathSymbol symbol:
                Symbol(html, symbol, null);
                break;
            case MathPower { Base: MathSymbol { Primes: 0, Subscript: not "" } symbol } power:
                Symbol(html, symbol, power.Exponent);
                break;
            case MathNumber number:
                Token(html, "mn", "", number.Digits, number.Target);
                break;
            case MathOperator sign:
                var form = sign.Kind switch
                {
                    OperatorKind.Prefix => " form=\"prefix\" largeop=\"false\"",
                    OperatorKind.Separator => "",
                    _ => " form=\"infix\"",
                };
                Token(html, "mo", form + (sign.Sign == "·" ? " lspace=\"0.1em\" rspace=\"0.1em\"" : ""), sign.Sign);
                break;
            case MathFunction function:
                Token(html, "mi", " mathvariant=\"normal\"", function.Name);
                break;
            case MathText text:
                Token(html, "mtext", "", text.Text.In(html.Language).Replace(' ', '\u00A0'));
                break;
            case MathFraction fraction:
                Group(html, "mfrac", [fraction.Numerator, fraction.Denominator]);
                break;
            case MathRoot root:
                Group(
                    html,
                    root.Degree == 2 ? "msqrt" : "mroot",
                    root.Degree == 2 ? [root.Radicand] : [root.Radicand, new MathNumber(HtmlText.Number(root.Degree))]);
                break;
            case MathPower power:
                Group(html, "msup", [power.Base, power.Exponent]);
                break;
            case MathFence fence:
                var size = IsTall(fence.Body) ? "" : " stretchy=\"false\"";
                html.Markup("<mrow>");
                Token(html, "mo", " form=\"prefix\"" + size, fence.Open.ToString());
                Write(html, fence.Body);
                Token(html, "mo", " form=\"postfix\"" + size, fence.Close.ToString());
                html.Markup("</mrow>");
                break;
        }
    }

    // Left alone, browsers grow brackets for a mere subscript.
    private static bool IsTall(MathNode node) => node switch
    {
        MathRow row => row.Items.Any(IsTall) || Width(row, folded: false) > WidestLine,
        MathFence fence => IsTall(fence.Body),
        MathPower power => IsTall(power.Base),
        _ => node is MathFraction or MathRoot,
    };

    private static double Width(MathNode node, bool folded = true) => node switch
    {
        MathRow row => Math.Min(row.Items.Sum(item => Width(item)), folded ? WidestLine - 6 : double.MaxValue),
        MathFraction fraction => Math.Max(Width(fraction.Numerator), Width(fraction.Denominator)),
        MathFence fence => 1 + Width(fence.Body),
        MathRoot root => 1 + Width(root.Radicand),
        _ => TextExtent.Ems(node),
    };

    /// <summary>A row too long for the page, inside a fraction, a root or brackets, where the browser cannot break it.</summary>
    private static void Folded(HtmlText html, MathRow row)
    {
        List<List<MathNode>> lines = [[]];
        foreach (var item in Flattened(row))
        {
            var line = lines[^1];
            line.Add(item);
            var at = line.FindLastIndex(node => node is MathOperator { Kind: OperatorKind.Additive or OperatorKind.Separator });
            at = at > 0 ? at : line.FindLastIndex(node => node is MathOperator { Kind: OperatorKind.Multiplicative });
            if (at <= 0 || line.Sum(node => Width(node)) <= WidestLine)
                continue;
            lines.Add(line[at..]);
            line.RemoveRange(at, line.Count - at);
        }
        html.Markup("<mtable displaystyle=\"true\">");
        foreach (var line in lines)
        {
            html.Markup("<mtr>");
            Group(html, "mtd", line);
            html.Markup("</mtr>");
        }
        html.Markup("</mtable>");
    }

    private static void Symbol(HtmlText html, MathSymbol symbol, MathNode? exponent)
    {
        var tag = symbol.Subscript == "" ? "mrow" : exponent is null ? "msub" : "msubsup";
        html.Markup($"<{tag}><mrow>");
        foreach (var letter in symbol.Name.EnumerateRunes())
            Token(html, "mi", letter.Value is >= 'Α' and <= 'Ω' ? " mathvariant=\"normal\"" : "", letter.ToString(), symbol.Target);
        // A math font's prime is drawn for use as a superscript, and a text font's is already raised; text is the same everywhere.
        if (symbol.Primes > 0)
            Token(html, "mtext", " class=\"prime\"", new string('′', symbol.Primes), symbol.Target);
        html.Markup("</mrow>");
        if (symbol.Subscript != "")
            Token(html, "mi", " mathvariant=\"normal\"", symbol.Subscript, symbol.Target);
        if (exponent is not null)
            Write(html, exponent);
        html.Markup($"</{tag}>");
    }

    private static void Group(HtmlText html, string tag, IReadOnlyList<MathNode> children)
    {
        html.Markup($"<{tag}>");
        foreach (var child in children)
            Write(html, child);
        html.Markup($"</{tag}>");
    }

    private static void Token(HtmlText html, string tag, string attributes, string text, string? target = null)
    {
        html.Markup($"<{tag}{attributes}>");
        html.Linked(target, () => html.Text(text));
        html.Markup($"</{tag}>");
    }
}
