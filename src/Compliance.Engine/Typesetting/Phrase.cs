namespace Compliance.Engine.Typesetting;

/// <summary>How firmly a phrase of a formula holds together, from loosest to firmest.</summary>
internal enum Hold
{
    Either,
    Both,
    Relation,
    Sum,

    /// <summary>Starts with a minus sign.</summary>
    Signed,

    /// <summary>5 mm or a/b: safe in a sum, but not in a product.</summary>
    Loose,

    /// <summary>Ends in a Σ, which would swallow a factor after it.</summary>
    Open,
    Product,

    /// <summary>A fraction, a power, a root or a function: bracketed only under an exponent.</summary>
    Stacked,
    Atom,
}

/// <summary>Part of a formula, with what is needed to bracket it rightly.</summary>
internal readonly record struct Phrase(MathNode Node, Hold Hold)
{
    public static MathOperator Times { get; } = new("×", OperatorKind.Multiplicative);

    /// <summary>The node, bracketed if it holds less firmly than its place needs.</summary>
    public MathNode Needing(Hold hold) => Hold >= hold ? Node : new MathFence(Node);

    /// <summary>The node where it stands alone, and so needs no brackets of its own.</summary>
    public MathNode Alone => Node is MathFence { Open: '(' } fence ? fence.Body : Node;

    /// <summary>One flat row, so that a long line can break at any of its operators.</summary>
    public static MathRow Row(params IEnumerable<MathNode> nodes) => new([.. nodes.SelectMany(n => n is MathRow row ? row.Items : [n])]);

    public static Phrase Of(Numeral numeral, string? target = null, bool inDegrees = false)
    {
        var node = inDegrees && numeral.Exponent == 0 ? new MathNumber(numeral.Mantissa + "°", target)
            : inDegrees ? Row(new MathFence(numeral.ToMath(target)), new MathNumber("°"))
            : numeral.ToMath(target);
        return numeral.Value < 0 ? new Phrase(new MathFence(node), Hold.Atom)
            : new Phrase(node, numeral.Exponent != 0 ? Hold.Product : inDegrees ? Hold.Stacked : Hold.Atom);
    }

    public static Phrase Applied(string function, IEnumerable<Phrase> arguments)
    {
        var list = new List<MathNode>();
        foreach (var argument in arguments)
        {
            if (list.Count > 0)
                list.Add(new MathOperator(",", OperatorKind.Separator));
            list.Add(argument.Alone);
        }
        return new Phrase(Row(new MathFunction(function), new MathFence(list.Count == 1 ? list[0] : Row(list))), Hold.Stacked);
    }
}
