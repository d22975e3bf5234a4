using System.Globalization;

namespace Compliance.Engine.Quantities;

/// <summary>A symbol and its power. The symbol <c>10</c> is a scale, as in ×10⁻⁶.</summary>
internal sealed record UnitTerm(string Symbol, double Power);

/// <summary>Splits a folded unit expression into its terms, without knowing any symbol.</summary>
internal ref struct UnitSyntax
{
    private const int MostTerms = 6;
    private const int LongestText = 60;

    private readonly ReadOnlySpan<char> _text;
    private readonly List<UnitTerm> _terms = [];
    private int _at;

    private UnitSyntax(ReadOnlySpan<char> text) => _text = text;

    private readonly char Next => Peek(0);

    public static List<UnitTerm>? Split(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.Length > LongestText)
            return null;
        var syntax = new UnitSyntax(text);
        return syntax.Product(1) && syntax._at == text.Length && syntax._terms.Count <= MostTerms ? syntax._terms : null;
    }

    private bool Product(int sign)
    {
        SkipSpaces();
        if (Next is '×' or '*' or 'x' && _text[(_at + 1)..].TrimStart(' ').StartsWith("10"))
            _at++;
        if (Next != '/' && !Term(sign))
            return false;
        for (var divided = false; ;)
        {
            SkipSpaces();
            if (_at == _text.Length || Next is ')' or ']')
                return true;
            var divides = Next == '/';
            // Readers disagree on what a/b·c means.
            if (divided && !divides)
                return false;
            divided |= divides;
            if (Next is '/' or '*' or '·' or '×' or '.' or '-')
                _at++;
            if (Next == '1' || !Term(divides ? -sign : sign))
                return false;
        }
    }

    private bool Term(int sign)
    {
        SkipSpaces();
        if (Next is '(' or '[')
        {
            var close = _text[_at++] == '(' ? ')' : ']';
            return Product(sign) && Take(close);
        }
        var start = _at;
        if (Next == '1' && Peek(1) == '0' && Peek(2) is '^' or '-')
            _at += 2;
        else if (Next == '1')
        {
            _at++;
            return !_text[_at..].TrimStart(' ').ContainsAnyExcept(")]") || _text[_at..].TrimStart(' ')[0] == '/';
        }
        else
        {
            while (char.IsLetter(Next) || Next is '°' or '%' or '‰' or '\'' or '"'
                || (Next == ' ' && _text[start.._at] is "°" or "deg" && Peek(1) is 'C' or 'F'))
                _at++;
        }
        var symbol = _text[start.._at].ToString().Replace(" ", "", StringComparison.Ordinal);
        if (symbol.Length == 0 || !Power(out var power))
            return false;
        _terms.Add(new UnitTerm(symbol, sign * power));
        return true;
    }

    private bool Power(out double power)
    {
        power = 1;
        // Text copied from a PDF has a space before its superscripts.
        if (Next == ' ' && Peek(1) == '^')
            _at++;
        if (Next == '*' && Peek(1) == '*')
            _at += 2;
        else if (!Take('^') && !char.IsAsciiDigit(Peek(Next == '-' ? 1 : 0)))
            return true;
        var marked = _text[_at - 1] is '^' or '*';
        var bracketed = marked && Take('(');
        var start = _at;
        _ = Take('-') || Take('+');
        while (char.IsAsciiDigit(Next) || (marked && Next == '.' && char.IsAsciiDigit(Peek(1))))
            _at++;
        // An unmarked power is one digit from 2 up, so that 1m20 and 1m1 are not taken for metres.
        if (!marked && Peek(start - _at) != '-' && (_at - start > 1 || _text[start] < '2'))
            return false;
        return double.TryParse(_text[start.._at], NumberStyles.Float, CultureInfo.InvariantCulture, out power)
            && power != 0 && Math.Abs(power) <= 24 && (!bracketed || Take(')'));
    }

    private readonly char Peek(int ahead) => _at + ahead < _text.Length ? _text[_at + ahead] : '\0';

    private bool Take(char expected)
    {
        if (Next != expected)
            return false;
        _at++;
        return true;
    }

    private void SkipSpaces()
    {
        while (Next == ' ')
            _at++;
    }
}
