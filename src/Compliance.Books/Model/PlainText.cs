using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Model;

/// <summary>Inlines as bare text, for bookmarks and other places that take no typesetting.</summary>
internal static class PlainText
{
    public static string Of(IEnumerable<Inline> inlines, Language language) => string.Concat(inlines.Select(inline => inline switch
    {
        TextRun run => run.Text,
        InlineMath math => Of(math.Math, language),
        Link link => Of(link.Content, language),
        Badge badge => badge.Ok ? "OK" : "NG",
        _ => "※",
    }));

    /// <summary>A formula on one line, bracketed so that it reads as it computes: σ_pi = (ν · P_i)/(2 · t_0).</summary>
    public static string Of(MathNode node, Language language) => node switch
    {
        MathRow row => string.Concat(row.Items.Select(item => Of(item, language))),
        MathSymbol symbol => symbol.Name + new string('′', symbol.Primes) + (symbol.Subscript.Length > 0 ? "_" : "") + symbol.Subscript,
        MathNumber number => number.Digits,
        MathOperator { Kind: OperatorKind.Prefix } sign => sign.Sign,
        MathOperator { Kind: OperatorKind.Separator } sign => sign.Sign + " ",
        MathOperator sign => $" {sign.Sign} ",
        MathFunction function => function.Name,
        MathText text => text.Text.In(language),
        MathFraction fraction => $"{Operand(fraction.Numerator, language)}/{Operand(fraction.Denominator, language)}",
        MathRoot { Degree: 2 } root => $"√({Of(root.Radicand, language)})",
        MathRoot root => $"({Of(root.Radicand, language)})^(1/{root.Degree})",
        MathPower power => $"{Operand(power.Base, language)}^{Operand(power.Exponent, language)}",
        MathFence fence => fence.Open + Of(fence.Body, language) + fence.Close,
        _ => "",
    };

    private static string Operand(MathNode node, Language language) => node switch
    {
        MathRow { Items: [var only] } => Operand(only, language),
        MathRow or MathFraction or MathRoot or MathPower or MathNumber { Digits: ['−', ..] } => $"({Of(node, language)})",
        _ => Of(node, language),
    };
}
