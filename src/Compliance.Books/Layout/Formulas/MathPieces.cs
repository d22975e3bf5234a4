using Compliance.Books.Layout.Display;
using Compliance.Books.Model;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Layout.Formulas;

/// <summary>A part of a formula that is not broken further.</summary>
/// <param name="Reading">The part as plain text.</param>
/// <param name="Penalty">How bad it is to start a line with it; lower is better.</param>
internal sealed record Piece(Box Box, string Reading, double Gap = 0, int Penalty = Piece.Unbreakable)
{
    public const int Unbreakable = int.MaxValue;
}

/// <summary>Cuts a formula into pieces that each fit the room, opening up only what is too wide.</summary>
internal static class MathPieces
{
    /// <summary>A fraction or root that would be taller than this is written along the line instead, so that it can cross pages.</summary>
    private const double TallestStackEms = 22;

    public static List<Piece> Of(MathNode node, MathStyle style) => node is MathRow row ? Row(row, style, 0) : Fitting(node, style, 0);

    private static List<Piece> Fitting(MathNode node, MathStyle style, int depth)
    {
        var whole = MathLayout.Set(node, style);
        return whole.Width <= style.Room ? [Whole(whole, node, style)] : node switch
        {
            MathRow row => Row(row, style, depth),
            MathFence fence => Fence(fence, style, depth),
            MathFraction fraction => Fraction(fraction, style, depth),
            MathRoot root => Root(root, style, depth),
            MathPower power => Power(power, style, depth),
            _ => [Whole(whole.Within(style.Room), node, style)],
        };
    }

    private static Piece Whole(Box box, MathNode node, MathStyle style) => new(box, PlainText.Of(node, style.Upright.Language));

    private static List<Piece> Row(MathRow row, MathStyle style, int depth)
    {
        var pieces = new List<Piece>();
        // An operand shares its line with the operator before it.
        var operand = row.Items.Count > 1 ? style.Narrower(1.3) : style;
        for (var i = 0; i < row.Items.Count; i++)
        {
            var first = pieces.Count;
            pieces.AddRange(Fitting(row.Items[i], operand, depth + 1));
            if (i == 0 || first == pieces.Count)
                continue;
            var rank = row.Items[i - 1] is MathOperator { Kind: OperatorKind.Separator } ? 0 : row.Items[i] switch
            {
                MathOperator { Kind: OperatorKind.Relation } => 0,
                MathOperator { Kind: OperatorKind.Additive } => 1,
                MathOperator { Kind: OperatorKind.Multiplicative } => 2,
                _ => -1,
            };
            var penalty = rank < 0 ? Piece.Unbreakable : (3 * depth) + rank;
            pieces[first] = pieces[first] with { Gap = MathLayout.Gap(row.Items[i - 1], row.Items[i], style), Penalty = penalty };
        }

        return pieces;
    }

    private static List<Piece> Fence(MathFence fence, MathStyle style, int depth)
    {
        var body = Fitting(fence.Body, style.Narrower(1.7), depth + 1);
        var tallest = new Box();
        foreach (var piece in body)
            tallest.Append(new Box { Ascent = piece.Box.Ascent, Descent = piece.Box.Descent });
        Piece Bracket(char bracket) => new(Brackets.Around(tallest, bracket, style), bracket.ToString());
        return [Bracket(fence.Open), .. body, Bracket(fence.Close)];
    }

    private static List<Piece> Fraction(MathFraction fraction, MathStyle style, int depth)
    {
        var part = style.FractionPart.Narrower(0.4);
        var box = MathLayout.Fraction(Stack(fraction.Numerator, part), Stack(fraction.Denominator, part), style);
        if (box.Height <= TallestStackEms * style.Em)
            return [Whole(box, fraction, style)];
        var divide = new MathOperator("÷", OperatorKind.Multiplicative);
        return Row(new MathRow([new MathFence(fraction.Numerator), divide, new MathFence(fraction.Denominator)]), style, depth);
    }

    private static List<Piece> Root(MathRoot root, MathStyle style, int depth)
    {
        var box = Radical.Over(Stack(root.Radicand, style.Narrower(1.6)), root.Degree, style);
        return box.Height <= TallestStackEms * style.Em
            ? [Whole(box, root, style)]
            : Power(new MathPower(new MathFence(root.Radicand), new MathNumber($"1/{root.Degree}")), style, depth);
    }

    private static List<Piece> Power(MathPower power, MathStyle style, int depth)
    {
        var pieces = Fitting(power.Base, style.Narrower(MathLayout.Set(power.Exponent, style.Script).Width / style.Em), depth);
        var reading = $"{pieces[^1].Reading}^({PlainText.Of(power.Exponent, style.Upright.Language)})";
        pieces[^1] = pieces[^1] with { Box = MathLayout.Raise(pieces[^1].Box, power.Exponent, style), Reading = reading };
        return pieces;
    }

    /// <summary>Several lines as one box, centred on the axis.</summary>
    private static Box Stack(MathNode node, MathStyle style)
    {
        var lines = MathLines.Break(node, style);
        if (lines.Count == 1)
            return lines[0].Box;
        var stack = new Box();
        foreach (var line in lines)
            stack.Below(line.Box, gap: stack.Height > 0 ? 0.5 * style.Em : 0);
        return new Box().Place(stack, 0, -style.Axis - (stack.Height / 2));
    }
}
