using Compliance.Engine.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Compliance.Engine.Documents;

/// <summary>Builds nodes from YAML's events. An alias shares its anchor's node, but counts as a copy.</summary>
internal sealed class YamlReader
{
    private sealed record Anchored(Node Node, int Count, int Height);

    private readonly YamlText _text;
    private readonly Parser _parser;
    private readonly TreeBuilder _tree;
    private readonly DiagnosticBag _bag;
    private readonly Dictionary<string, Anchored> _anchors = [];

    private YamlReader(SourceText source, DiagnosticBag bag)
    {
        _text = new YamlText(source);
        _parser = new Parser(new StringReader(_text.Mended));
        _tree = new TreeBuilder(bag);
        _bag = bag;
    }

    public static Node? Read(SourceText source, DiagnosticBag bag) => new YamlReader(source, bag).ReadAll();

    private Node? ReadAll()
    {
        Node? root = null;
        while (Next() is { } next and not StreamEnd)
        {
            if (next is not (NodeEvent or AnchorAlias))
                continue;
            var node = Value(next, 1);
            if (node is not ScalarNode { IsNull: true })
                root = root is null ? node : throw SyntaxFaults.SecondDocument(node.Place);
        }
        return root;
    }

    private ParsingEvent? Next()
    {
        var last = _parser.Current;
        try
        {
            return _parser.MoveNext() ? _parser.Current : null;
        }
        catch (YamlException fault)
        {
            throw SyntaxFaults.Yaml(fault.Message, _text.At((int)fault.Start.Index, 1));
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException or IndexOutOfRangeException)
        {
            // The scanner trips over some unclosed brackets and escapes without saying where.
            throw SyntaxFaults.Yaml("", _text.At((int)(last?.End.Index ?? 0), 1));
        }
    }

    private Node Value(ParsingEvent? start, int depth)
    {
        var place = PlaceOf(start);
        if (start is AnchorAlias alias)
        {
            var anchored = _anchors.GetValueOrDefault(alias.Value.Value) ?? throw SyntaxFaults.UnknownAlias(alias.Value.Value, place);
            _tree.Admit(place, depth - 1 + anchored.Height, anchored.Count);
            return anchored.Node;
        }
        if (start is not NodeEvent begun)
            throw SyntaxFaults.Yaml("", place);
        if (!begun.Tag.IsEmpty && !begun.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
            _bag.Add(SyntaxFaults.Tag(begun.Tag.Value, place));

        var (countBefore, deepestBefore) = (_tree.Count, _tree.Deepest);
        _tree.Deepest = depth - 1;
        _tree.Admit(place, begun is Scalar ? 0 : depth);
        Node node = begun switch
        {
            Scalar scalar => new ScalarNode(scalar.Value, place, scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL"),
            SequenceStart => List(place, depth),
            _ => Map(place, depth, begun is MappingStart { Style: MappingStyle.Flow }),
        };
        if (!begun.Anchor.IsEmpty)
            _anchors[begun.Anchor.Value] = new Anchored(node, _tree.Count - countBefore, _tree.Deepest - depth + 1);
        _tree.Deepest = Math.Max(_tree.Deepest, deepestBefore);
        return node;
    }

    private ListNode List(Place place, int depth)
    {
        var items = new List<Node>();
        while (Next() is var next and not SequenceEnd)
            items.Add(Value(next, depth + 1));
        return new ListNode(items, place);
    }

    private MapNode Map(Place place, int depth, bool isFlow)
    {
        var entries = new List<Entry>();
        while (Next() is var next and not MappingEnd)
        {
            var key = next as Scalar ?? throw SyntaxFaults.KeyIsNotText(PlaceOf(next));
            var entry = new Entry(key.Value, Value(Next(), depth + 1), PlaceOf(key));
            if (isFlow && entries.Count > 0 && Rejoined(entries[^1], entry) is { } whole)
                entries[^1] = entries[^1] with { Value = whole };
            else
                entries.Add(entry);
        }
        var map = _tree.Map(entries, place);
        return map["<<"] is { } inherited ? Merge(map, inherited) : map;
    }

    // In {cover: 1,200 mm} YAML ends the value at the comma and takes the rest for a key.
    private static ScalarNode? Rejoined(Entry before, Entry after) =>
        before.Value is ScalarNode { Text: [.., >= '0' and <= '9'], Place: var place } head
        && after is { Key: [>= '0' and <= '9', ..], Value: ScalarNode { Text: "" } }
        && after.KeyPlace.Line == place.Line && after.KeyPlace.Column == place.Column + place.Length + 1
            ? new ScalarNode($"{head.Text},{after.Key}", place with { Length = place.Length + 1 + after.KeyPlace.Length })
            : null;

    private MapNode Merge(MapNode map, Node inherited)
    {
        var entries = map.Without("<<").Entries.ToList();
        var keys = entries.Select(e => e.Key).ToHashSet();
        foreach (var parent in inherited is ListNode list ? list.Items : [inherited])
        {
            if (parent is MapNode from)
                entries.AddRange(from.Entries.Where(e => keys.Add(e.Key)));
            else
                _bag.Error(parent.Place, new("「<<」で取り込めるのは「キー: 値」の組だけです。", "'<<' can only take in keys with values."));
        }
        return map with { Entries = entries };
    }

    private Place PlaceOf(ParsingEvent? parsed) => _text.At((int)(parsed?.Start.Index ?? 0), (int)(parsed is null ? 0 : parsed.End.Index - parsed.Start.Index));
}
