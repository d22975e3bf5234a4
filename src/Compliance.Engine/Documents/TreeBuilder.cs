using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Documents;

/// <summary>Holds a tree to the limits on depth and size, and makes its maps.</summary>
internal sealed class TreeBuilder(DiagnosticBag bag)
{
    public int Count { get; private set; }

    /// <summary>The greatest depth that was reached since it was last set.</summary>
    public int Deepest { get; set; }

    public void Admit(Place place, int depth, int nodes = 1)
    {
        Count += nodes;
        Deepest = Math.Max(Deepest, depth);
        if (depth > Limits.Depth)
        {
            throw new InputException(
                new($"入れ子が深すぎます（上限は {Limits.Depth} 段）。", $"The nesting is deeper than the limit of {Limits.Depth} levels."),
                new("括弧と字下げを確認してください。", "Check the brackets and the indentation."), place);
        }
        if (Count > Limits.Nodes)
        {
            throw new InputException(
                new("値が多すぎます（上限はエイリアスの展開後で 100,000 ノード）。", "There are more values than the limit of 100,000 nodes, with aliases expanded."),
                new("ファイルを分けるか、表にして batch で照査してください。", "Split the file, or put the cases in a table for 'batch'."), place);
        }
    }

    public MapNode Map(List<Entry> entries, Place place)
    {
        var first = new Dictionary<string, int>(entries.Count);
        var kept = new List<Entry>(entries.Count);
        foreach (var entry in entries)
        {
            if (first.TryAdd(entry.Key, entry.KeyPlace.Line))
                kept.Add(entry);
            else
                Repeated(entry, first[entry.Key]);
        }
        return new MapNode(kept, place);
    }

    /// <summary>The map with what its <c>&lt;&lt;</c> key takes in. Its own keys win.</summary>
    public MapNode Merged(MapNode map)
    {
        if (map["<<"] is not { } inherited)
            return map;
        var entries = map.Without("<<").Entries.ToList();
        var keys = entries.Select(e => e.Key).ToHashSet();
        foreach (var parent in inherited is ListNode list ? list.Items : [inherited])
        {
            if (parent is MapNode from)
                entries.AddRange(from.Entries.Where(e => keys.Add(e.Key)));
            else
                bag.Error(parent.Place, new("「<<」で取り込めるのは「キー: 値」の組だけです。", "'<<' can only take in keys with values."));
        }
        return map with { Entries = entries };
    }

    private void Repeated(Entry entry, int firstLine)
    {
        var key = Text.TerminalText.Excerpt(entry.Key);
        bag.Error(
            entry.KeyPlace,
            new($"キー「{key}」が重複しています（{firstLine} 行目にもあります）。", $"The key '{key}' is repeated: it is also on line {firstLine}."),
            new("どちらか一方を削除してください。", "Remove one of the two."));
    }
}
