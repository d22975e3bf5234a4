namespace Compliance.Engine.Expressions;

internal enum TokenKind
{
    Number,
    Name,
    Option,
    Unit,
    Sign,
    End,
}

internal sealed record Token(TokenKind Kind, string Text);

/// <summary>Cuts an expression into tokens.</summary>
internal static class Lexer
{
    // Also bounds the depth of a chain such as a + b + c, and so every walk over the tree.
    private const int MaxTokens = 1000;

    public static List<Token> Read(string text)
    {
        var tokens = new List<Token>();
        for (var at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
                at++;
            else
                tokens.Add(Next(text, ref at));
            if (tokens.Count > MaxTokens)
            {
                throw new ExpressionException(
                    new($"式が長すぎます（上限 {MaxTokens} 語）。", $"The expression is longer than {MaxTokens} tokens."),
                    new("複数のステップに分けてください。", "Split it into several steps."));
            }
        }
        tokens.Add(new Token(TokenKind.End, ""));
        return tokens;
    }

    private static Token Next(string text, ref int at)
    {
        var c = text[at];
        if (char.IsAsciiDigit(c))
            return new Token(TokenKind.Number, Take(text, ref at, NumberEnd(text, at)));
        if (char.IsLetter(c))
            return new Token(TokenKind.Name, Take(text, ref at, NameEnd(text, at)));
        if (c is '\'' or '"' or '[')
            return Enclosed(text, ref at);
        if (c is '<' or '>' or '=' or '!' && at + 1 < text.Length && text[at + 1] == '=')
            return new Token(TokenKind.Sign, Take(text, ref at, at + 2));
        at++;
        return new Token(TokenKind.Sign, c switch
        {
            '+' or '-' or '*' or '/' or '^' or '(' or ')' or ',' or '<' or '>' => c.ToString(),
            '−' => "-",
            '×' or '·' => "*",
            '≤' or '≦' => "<=",
            '≥' or '≧' => ">=",
            '≠' => "!=",
            '=' => "==",
            _ => throw new ExpressionException(
                new($"式に使えない文字「{c}」があります。", $"An expression cannot hold '{c}'."),
                new("半角の数字、記号名、+ - * / ^ ( ) で書いてください。", "Use half-width digits, names and + - * / ^ ( ).")),
        });
    }

    private static Token Enclosed(string text, ref int at)
    {
        var close = text[at] == '[' ? ']' : text[at];
        var end = text.IndexOf(close, at + 1);
        if (end < 0)
            throw new ExpressionException(new($"閉じる {close} がありません。", $"The closing {close} is missing."));
        var token = new Token(close == ']' ? TokenKind.Unit : TokenKind.Option, text[(at + 1)..end]);
        at = end + 1;
        return token;
    }

    private static int NumberEnd(string text, int at)
    {
        at = DigitsEnd(text, at);
        if (at + 1 < text.Length && text[at] == '.' && char.IsAsciiDigit(text[at + 1]))
            at = DigitsEnd(text, at + 1);
        if (at + 1 >= text.Length || text[at] is not ('e' or 'E'))
            return at;
        var digits = text[at + 1] is '+' or '-' ? at + 2 : at + 1;
        return DigitsEnd(text, digits) > digits ? DigitsEnd(text, digits) : at;
    }

    private static int DigitsEnd(string text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
        return at;
    }

    private static int NameEnd(string text, int at)
    {
        while (at < text.Length)
        {
            if (char.IsLetterOrDigit(text[at]) || text[at] is '_' or '.' or '\'' or '′' or '″')
                at++;
            else if (text.AsSpan(at).StartsWith("[]."))
                at += 3;
            else
                break;
        }
        return at;
    }

    private static string Take(string text, ref int at, int end)
    {
        var taken = text[at..end];
        at = end;
        return taken;
    }
}
