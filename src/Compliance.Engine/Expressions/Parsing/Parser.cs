using System.Globalization;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Expressions;

/// <summary>Reads an expression. From loosest to tightest: or, and, not, comparison, + −, leading −, * /, ^.</summary>
internal sealed class Parser
{
    private const int MaxDepth = 64;

    private readonly List<Token> _tokens;
    private int _at;
    private int _depth;

    private Parser(string text) => _tokens = Lexer.Read(text);

    private Token Current => _tokens[_at];

    /// <exception cref="ExpressionException">The text is no expression.</exception>
    public static Syntax Parse(string text)
    {
        var parser = new Parser(text);
        var syntax = parser.Either();
        return parser.Current.Kind == TokenKind.End ? syntax : throw parser.Unexpected();
    }

    private Syntax Either()
    {
        var left = Both();
        while (Accept("or"))
            left = new BinarySyntax("or", left, Both());
        return left;
    }

    private Syntax Both()
    {
        var left = Negation();
        while (Accept("and"))
            left = new BinarySyntax("and", left, Negation());
        return left;
    }

    private Syntax Negation() => Accept("not") ? new UnarySyntax("not", Nested(Negation)) : Comparison();

    private Syntax Comparison()
    {
        var left = Sum();
        return Current is { Kind: TokenKind.Sign, Text: "<" or "<=" or ">" or ">=" or "==" or "!=" }
            ? new BinarySyntax(_tokens[_at++].Text, left, Sum())
            : left;
    }

    private Syntax Sum()
    {
        var left = SignedProduct();
        while (Current is { Kind: TokenKind.Sign, Text: "+" or "-" })
            left = new BinarySyntax(_tokens[_at++].Text, left, SignedProduct());
        return left;
    }

    private Syntax SignedProduct()
    {
        if (Accept("-"))
            return new UnarySyntax("-", Nested(SignedProduct));
        var left = Power();
        while (Current is { Kind: TokenKind.Sign, Text: "*" or "/" })
            left = new BinarySyntax(_tokens[_at++].Text, left, SignedPower());
        return left;
    }

    private Syntax SignedPower() => Accept("-") ? new UnarySyntax("-", Nested(SignedPower)) : Power();

    private Syntax Power()
    {
        var left = Atom();
        return Accept("^") ? new BinarySyntax("^", left, Nested(SignedPower)) : left;
    }

    private Syntax Atom()
    {
        if (Accept("("))
        {
            var inner = Nested(Either);
            return Accept(")") ? inner : throw Unexpected();
        }
        if (Current.Kind is not (TokenKind.Number or TokenKind.Name or TokenKind.Option))
            throw Unexpected();
        var token = _tokens[_at++];
        return token.Kind switch
        {
            TokenKind.Number => Number(token.Text),
            TokenKind.Option => new OptionSyntax(token.Text),
            _ => Accept("(") ? Call(token.Text) : new NameSyntax(token.Text),
        };
    }

    private NumberSyntax Number(string written)
    {
        var value = double.Parse(written, CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
            throw new ExpressionException(new($"数値 {written} が大きすぎます。", $"The number {written} is too large."));
        if (Current.Kind != TokenKind.Unit)
            return new NumberSyntax(value, written);
        var name = _tokens[_at++].Text;
        return Units.TryParse(name, out var unit)
            ? new NumberSyntax(value, written, unit)
            : throw new ExpressionException(new($"単位「{name}」が分かりません。", $"'{name}' is not a known unit."));
    }

    private CallSyntax Call(string function)
    {
        var arguments = new List<Syntax>();
        do
            arguments.Add(Nested(Either));
        while (Accept(","));
        return Accept(")") ? new CallSyntax(function, arguments) : throw Unexpected();
    }

    private Syntax Nested(Func<Syntax> read)
    {
        if (++_depth > MaxDepth)
        {
            throw new ExpressionException(
                new($"式の入れ子が {MaxDepth} 段を超えています。", $"The expression nests deeper than {MaxDepth} levels."),
                new("複数のステップに分けてください。", "Split it into several steps."));
        }
        var syntax = read();
        _depth--;
        return syntax;
    }

    private bool Accept(string text)
    {
        if (Current.Kind is not (TokenKind.Sign or TokenKind.Name) || Current.Text != text)
            return false;
        _at++;
        return true;
    }

    private ExpressionException Unexpected() => Current.Kind == TokenKind.End
        ? new(new("式が途中で終わっています。", "The expression ends too early."), new("括弧の対応と演算子の後ろを確かめてください。", "Check its brackets and its last operator."))
        : new(
            new($"式のこの位置に「{Current.Text}」は書けません。", $"'{Current.Text}' cannot stand here in the expression."),
            new("積は 2 * a、単位つきの数は 1.5[m]、範囲は a < x and x < b と書きます。", "Write a product as 2 * a, a quantity as 1.5[m], and a range as a < x and x < b."));
}
