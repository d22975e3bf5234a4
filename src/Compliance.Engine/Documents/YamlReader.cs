using Compliance.Engine.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace Compliance.Engine.Documents;

/// <summary>Builds nodes from YAML's tokens. An alias shares its anchor's node, but counts as a copy.</summary>
internal sealed class YamlReader(YamlTokens tokens, DiagnosticBag bag)
{
    private sealed record Anchored(Node Node, int Count, int Height);

    private readonly TreeBuilder _tree = new(bag);
    private readonly Dictionary<string, Anchored> _anchors = [];

    public static Node? Read(SourceText source, DiagnosticBag bag) => new YamlReader(new YamlTokens(source), bag).ReadAll();

    private Node? ReadAll()
    {
        Node? root = null;
        while (tokens.Next is not StreamEnd)
        {
            if (tokens.Next is StreamStart or VersionDirective or DocumentStart or DocumentEnd)
            {
                tokens.Advance();
                continue;
            }
            var node = Value(1);
            if (tokens.Next is not (StreamEnd or DocumentStart or DocumentEnd))
                throw tokens.Unexpected();
            if (node is not ScalarNode { IsNull: true })
                root = root is null ? node : throw SyntaxFaults.SecondDocument(node.Place);
        }
        return root;
    }

    /// <param name="isOfKey">The dashes of a key's list may stand in the key's own column.</param>
    private Node Value(int depth, bool isOfKey = false)
    {
        if (tokens.Next is AnchorAlias alias)
        {
            var anchored = _anchors.GetValueOrDefault(alias.Value.Value) ?? throw SyntaxFaults.UnknownAlias(alias.Value.Value, tokens.Place);
            _tree.Admit(tokens.Advance(), depth - 1 + anchored.Height, anchored.Count);
            return anchored.Node;
        }
        var anchor = Properties();
        var (countBefore, deepestBefore) = (_tree.Count, _tree.Deepest);
        _tree.Deepest = depth - 1;
        var node = tokens.Next switch
        {
            BlockMappingStart => BlockMap(Open(depth), depth),
            FlowMappingStart => FlowMap(Open(depth), depth),
            BlockSequenceStart => BlockList(Open(depth), depth, hasEnd: true),
            FlowSequenceStart => FlowList(Open(depth), depth),
            BlockEntry when isOfKey => BlockList(Admitted(tokens.Place, depth), depth, hasEnd: false),
            _ => (Node)Scalar(),
        };
        if (anchor is not null)
            _anchors[anchor] = new Anchored(node, _tree.Count - countBefore, _tree.Deepest - depth + 1);
        _tree.Deepest = Math.Max(_tree.Deepest, deepestBefore);
        return node;
    }

    // Passes an anchor and a tag, and gives the anchor's name.
    private string? Properties()
    {
        string? name = null;
        for (; tokens.Next is Tag || (tokens.Next is Anchor && name is null); tokens.Advance())
        {
            if (tokens.Next is Tag { Handle: not "!!" } tag)
                bag.Add(SyntaxFaults.Tag(tag.Handle + tag.Suffix, tokens.Place));
            name ??= (tokens.Next as Anchor)?.Value.Value;
        }
        return name;
    }

    private Place Open(int depth) => Admitted(tokens.Advance(), depth);

    private Place Admitted(Place place, int depth)
    {
        _tree.Admit(place, depth);
        return place;
    }

    private ScalarNode Scalar()
    {
        var node = tokens.Next is Scalar { Value: var text } scalar
            ? new ScalarNode(text, tokens.Advance(), scalar.Style == ScalarStyle.Plain && text is "" or "~" or "null" or "Null" or "NULL")
            : new ScalarNode("", tokens.Gap, IsNull: true);
        _tree.Admit(node.Place, 0, Limits.Weight(node.Text));
        return node;
    }

    private ListNode BlockList(Place place, int depth, bool hasEnd)
    {
        var items = new List<Node>();
        while (tokens.Take<BlockEntry>())
            items.Add(Value(depth + 1));
        return !hasEnd || tokens.Take<BlockEnd>() ? new ListNode(items, place) : throw tokens.Unexpected();
    }

    private ListNode FlowList(Place place, int depth)
    {
        var items = new List<Node>();
        while (!tokens.Take<FlowSequenceEnd>())
        {
            if (tokens.Next is FlowEntry)
                throw tokens.Unexpected();
            // [a: 1] is a list of one map.
            items.Add(tokens.Next is Key && Open(depth + 1) is var start ? new MapNode([Pair(depth + 1, isFlow: true)], start) : Value(depth + 1));
            if (tokens.Next is not FlowSequenceEnd && !tokens.Take<FlowEntry>())
                throw tokens.Unexpected();
        }
        return new ListNode(items, place);
    }

    private MapNode BlockMap(Place place, int depth)
    {
        var entries = new List<Entry>();
        while (tokens.Take<Key>())
            entries.Add(Pair(depth, isFlow: false));
        return tokens.Take<BlockEnd>() ? _tree.Merged(_tree.Map(entries, place)) : throw tokens.Unexpected();
    }

    private MapNode FlowMap(Place place, int depth)
    {
        var entries = new List<Entry>();
        while (!tokens.Take<FlowMappingEnd>())
        {
            if (!tokens.Take<Key>() && tokens.Next is not YamlDotNet.Core.Tokens.Scalar)
                throw tokens.Unexpected();
            var entry = Pair(depth, isFlow: true);
            if (entries.Count > 0 && Rejoined(entries[^1], entry) is { } whole)
                entries[^1] = entries[^1] with { Value = whole };
            else
                entries.Add(entry);
            if (tokens.Next is not FlowMappingEnd && !tokens.Take<FlowEntry>())
                throw tokens.Unexpected();
        }
        return _tree.Merged(_tree.Map(entries, place));
    }

    private Entry Pair(int depth, bool isFlow)
    {
        var key = tokens.Next as Scalar ?? throw SyntaxFaults.KeyIsNotText(tokens.Place);
        var place = tokens.Advance();
        if (tokens.Take<Value>())
            return new Entry(key.Value, Value(depth + 1, isOfKey: !isFlow), place);
        return isFlow ? new Entry(key.Value, new ScalarNode("", Admitted(tokens.Gap, 0), IsNull: true), place) : throw SyntaxFaults.Yaml("", place);
    }

    // In {cover: 1,200 mm} YAML ends the value at the comma and takes the rest for a key.
    private static ScalarNode? Rejoined(Entry before, Entry after) =>
        before.Value is ScalarNode { Text: [.., >= '0' and <= '9'], Place: var place } head
        && after is { Key: [>= '0' and <= '9', ..], Value: ScalarNode { Text: "" } }
        && after.KeyPlace.Line == place.Line && after.KeyPlace.Column == place.Column + place.Length + 1 && head.Text.Length < 100
            ? new ScalarNode($"{head.Text},{after.Key}", place with { Length = place.Length + 1 + after.KeyPlace.Length })
            : null;
}
