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
    private readonly List<Token> _open = [];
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

    public InputException Unexpected() => Fault("", Place);

    // Inside brackets the parser stumbles lines after the one that was left open, so that one is named.
    private InputException Fault(string said, Place place)
    {
        if (_open.Count == 0 || said.Contains("quoted", StringComparison.Ordinal) || said.Contains("start any token", StringComparison.Ordinal))
            return SyntaxFaults.Yaml(said, place);
        var opened = _text.At((int)_open[^1].Start.Index, 1);
        return SyntaxFaults.Yaml("flow", opened.Line < place.Line ? opened : place);
    }

    private void Pass()
    {
        if (Next is FlowMappingStart or FlowSequenceStart)
            _open.Add(Next);
        else if (Next is FlowMappingEnd or FlowSequenceEnd && _open.Count > 0)
            _open.RemoveAt(_open.Count - 1);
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
            throw Fault(fault.Message, _text.At((int)fault.Start.Index, 1));
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException or IndexOutOfRangeException)
        {
            // The scanner trips over some unclosed brackets and escapes without saying where.
            token = null;
        }
        return token is Error error ? throw Fault(error.Value, _text.At((int)error.Start.Index, 1)) : token ?? throw Fault("", Gap);
    }
}
