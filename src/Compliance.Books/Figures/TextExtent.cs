using Compliance.Books.Model;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Figures;

/// <summary>Estimates the room that a label takes. A figure is made once for PDF and HTML, whose fonts differ, so it cannot measure.</summary>
internal static class TextExtent
{
    private const double LineHeight = 1.3;

    public static (double Width, double Height) Of(IReadOnlyList<Inline> content, double size)
    {
        var (widest, line, lines) = (0.0, 0.0, 1);
        Add(content);
        return (Math.Max(widest, line) * size, lines * LineHeight * size);

        void Add(IReadOnlyList<Inline> inlines)
        {
            foreach (var inline in inlines)
            {
                if (inline is Link link)
                    Add(link.Content);
                else if (inline is not TextRun run)
                    line += inline is InlineMath math ? Ems(math.Math) * 1.1 : inline is Badge ? 2.6 : 0.9;
                else
                {
                    foreach (var character in run.Text)
                        (widest, line, lines) = character == '\n' ? (Math.Max(widest, line), 0, lines + 1) : (widest, line + Ems(character), lines);
                }
            }
        }
    }

    private static double Ems(char character) => character switch
    {
        >= '\u2E80' or (>= '\u2190' and <= '\u27FF') => 1,
        ' ' or '.' or ',' or '(' or ')' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' => 0.36,
        (>= 'A' and <= 'Z') or 'm' or 'w' or '%' or '=' => 0.76,
        _ => 0.62,
    };

    private static double Ems(string text) => text.Sum(Ems);

    public static double Ems(MathNode node) => node switch
    {
        MathRow row => row.Items.Sum(Ems),
        MathSymbol symbol => Ems(symbol.Name) + Math.Max(0.7 * Ems(symbol.Subscript), 0.3 * symbol.Primes),
        MathNumber number => 0.5 * number.Digits.Length,
        MathOperator => 1.2,
        MathFunction function => Ems(function.Name),
        MathText text => Math.Max(Ems(text.Text.Ja), Ems(text.Text.En)) * 0.9,
        MathFraction fraction => Math.Max(Ems(fraction.Numerator), Ems(fraction.Denominator)),
        MathRoot root => 0.9 + Ems(root.Radicand),
        MathPower power => Ems(power.Base) + 0.7 * Ems(power.Exponent),
        MathFence fence => 0.8 + Ems(fence.Body),
        _ => 0,
    };
}
