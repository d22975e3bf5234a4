using Compliance.Engine.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace Compliance.Engine.Documents;

/// <summary>
/// YamlDotNet's tokens, with their places in the file. Its event parser is not used, because it compiles a regular expression
/// at every start, which takes half as long as starting .NET.
/// </summary>
internal sealed class YamlTokens
{
    private readonly YamlText _text;
    private readonly Scanner _scanner;
    private int _passed;

    public YamlTokens(SourceText source)
    {
        _text = new YamlText(source);
        _scanner = new Scanner(new StringReader(_text.Mended));
        Next = Scan();
    }

    public Token Next { get; private set; }

    public Place Place => _text.At((int)Next.Start.Index, (int)(Next.End.Index - Next.Start.Index));

    /// <summary>Just after the last token: where a value was left out.</summary>
    public Place Gap => _text.At(_passed, 0);

    /// <returns>The place of the token that it passes.</returns>
    public Place Advance()
    {
        var place = Place;
        Pass();
        return place;
    }

    public bool Take<T>()
        where T : Token
    {
        if (Next is not T)
            return false;
        Pass();
        return true;
    }

    public InputException Unexpected() => SyntaxFaults.Yaml("", Place);

    /// <summary>The bracket that was opened at this place does not go on as it should.</summary>
    public InputException Unclosed(Place opened) => SyntaxFaults.Yaml("flow", Place.Line == opened.Line ? Place : opened);

    private void Pass()
    {
        _passed = (int)Next.End.Index;
        Next = Scan();
    }

    private Token Scan()
    {
        Token? token;
        try
        {
            token = _scanner.MoveNext() ? _scanner.Current : null;
        }
        catch (YamlException fault)
        {
            throw SyntaxFaults.Yaml(fault.Message, _text.At((int)fault.Start.Index, 1));
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException or IndexOutOfRangeException)
        {
            // The scanner trips over some unclosed brackets and escapes without saying where.
            token = null;
        }
        return token is Error error ? throw SyntaxFaults.Yaml(error.Value, _text.At((int)error.Start.Index, 1)) : token ?? throw SyntaxFaults.Yaml("", Gap);
    }
}
