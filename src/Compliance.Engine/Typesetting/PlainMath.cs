using System.Globalization;
using Compliance.Engine.Text;

namespace Compliance.Engine.Typesetting;

/// <summary>A formula as one line of text, for terminals and JSON. It adds the brackets that stacking made needless.</summary>
internal static class PlainMath
{
    public static string Write(MathNode node, Language language) => node switch
    {
        MathRow row => string.Concat(row.Items.Select((item, at) => InRow(row, item, at, language))),
        MathSymbol symbol => symbol.Name + (symbol.Primes == 2 ? "″" : new string('′', symbol.Primes)) + Subscript(symbol.Subscript),
        MathNumber number => number.Digits,
        MathOperator { Kind: OperatorKind.Prefix } or MathOperator { Sign: "·" or "/" } => ((MathOperator)node).Sign,
        MathOperator sign => sign.Kind == OperatorKind.Separator ? sign.Sign + " " : $" {sign.Sign} ",
        MathFunction function => function.Name,
        MathText text => text.Text.In(language),
        MathFraction fraction => $"{Closed(fraction.Numerator, language)}/{Closed(fraction.Denominator, language)}",
        MathRoot root => $"{(root.Degree == 2 ? "" : Numeral.Superscript(root.Degree))}√({Write(root.Radicand, language)})",
        MathPower power => Write(power.Base, language) + Exponent(power.Exponent, language),
        MathFence fence => fence.Open + Write(fence.Body, language) + fence.Close,
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static string Subscript(string subscript) => subscript.Length == 0 ? "" : subscript.Contains('−') ? $"_({subscript})" : "_" + subscript;

    private static string InRow(MathRow row, MathNode item, int at, Language language)
    {
        var touchesFactor = IsFactorSign(row, at - 1) || IsFactorSign(row, at + 1);
        return item is MathFraction && touchesFactor ? $"({Write(item, language)})" : Write(item, language);
    }

    private static bool IsFactorSign(MathRow row, int at) =>
        at >= 0 && at < row.Items.Count && row.Items[at] is MathOperator { Kind: OperatorKind.Multiplicative } or MathOperator { Sign: "Σ" };

    private static string Exponent(MathNode exponent, Language language) =>
        exponent is MathNumber number
            && int.TryParse(number.Digits.Replace('−', '-'), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
            ? Numeral.Superscript(whole)
            : "^" + (exponent is MathNumber { Digits: not ['−', ..] } or MathSymbol ? Write(exponent, language) : $"({Write(exponent, language)})");

    private static string Closed(MathNode node, Language language) =>
        node is MathFraction or MathNumber { Digits: ['−', ..] } or (MathRow and not MathRow { Items: [MathFunction, MathFence] })
            ? $"({Write(node, language)})"
            : Write(node, language);
}
