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

    private static string Of(MathNode node, Language language) => node switch
    {
        MathRow row => string.Concat(row.Items.Select(item => Of(item, language))),
        MathSymbol symbol => symbol.Name + new string('′', symbol.Primes) + symbol.Subscript,
        MathNumber number => number.Digits,
        MathOperator sign => sign.Sign,
        MathFunction function => function.Name,
        MathText text => text.Text.In(language),
        MathFraction fraction => $"({Of(fraction.Numerator, language)})/({Of(fraction.Denominator, language)})",
        MathRoot root => $"√({Of(root.Radicand, language)})",
        MathPower power => $"{Of(power.Base, language)}^{Of(power.Exponent, language)}",
        MathFence fence => fence.Open + Of(fence.Body, language) + fence.Close,
        _ => "",
    };
}
