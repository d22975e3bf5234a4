using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Web.Saving;

/// <summary>A stretch of a text, from its first character to the one after its last.</summary>
internal readonly record struct Stretch(int Start, int End);

/// <summary>Where in a file's text its nodes end. The reader tells only where they start.</summary>
internal sealed class Layout(SourceText source)
{
    private readonly LineMap _lines = new(source);
    private readonly string _text = source.Text;

    public int Offset(Place place) => _lines.Start(place.Line) + place.Column - 1;

    /// <summary>The first character of a node.</summary>
    public char Opening(Node node) => Offset(node.Place) < _text.Length ? _text[Offset(node.Place)] : '\0';

    public bool StartsItsLine(Place place) => _lines.Line(place.Line)[..(place.Column - 1)].IsWhiteSpace();

    /// <summary>The dash before an item of a block list, if that is on the item's first line.</summary>
    public Place? Dash(Node item) =>
        _lines.Line(item.Place.Line)[..(item.Place.Column - 1)].TrimEnd() is [.. var before, '-'] && before.IsWhiteSpace()
            ? item.Place with { Column = before.Length + 1 }
            : null;

    /// <summary>A block entry or item, from its key or dash to the end of its last line that is more than a comment.</summary>
    /// <param name="withComments">Comments at its end count too, if they are indented as its own.</param>
    public Stretch Block(Place head, bool withComments = false)
    {
        var isKey = _text[Offset(head)] != '-';
        var last = head.Line;
        for (var number = last + 1; number <= _lines.Count; number++)
        {
            var content = _lines.Line(number).TrimStart();
            var column = _lines.Line(number).Length - content.Length + 1;
            if (content.IsEmpty || (content[0] is '#' or '＃' && !(withComments && column > head.Column)))
                continue;
            if (column < head.Column || (column == head.Column && !(isKey && content is ['-'] or ['-', ' ', ..])))
                break;
            last = number;
        }
        return new Stretch(Offset(head), _lines.Start(last) + _lines.Line(last).Length);
    }

    /// <summary>The same with its comments, from the end of the line before, so that removing it leaves no empty line.</summary>
    public Stretch WholeLines(Place head) =>
        Block(head, withComments: true) with { Start = head.Line == 1 ? 0 : _lines.Start(head.Line - 1) + _lines.Line(head.Line - 1).Length };

    /// <summary>A scalar, or a list or map in brackets.</summary>
    public Stretch Flow(Node node)
    {
        var start = Offset(node.Place);
        if (node is ScalarNode)
            return new Stretch(start, start + node.Place.Length);
        var last = node is MapNode { Entries: [.., var entry] } ? entry.Value : node is ListNode { Items: [.., var item] } ? item : null;
        var from = last is null ? start : Math.Max(start, Flow(last).End);
        return new Stretch(start, Math.Max(from, _text.IndexOf(node is MapNode ? '}' : ']', from) + 1));
    }
}
