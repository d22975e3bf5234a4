using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Documents;

/// <summary>A YAML or JSON value that remembers where it was written. Scalars stay text: 007 is not 7.</summary>
internal abstract record Node(Place Place)
{
    /// <summary>It says nothing: a null, white space, or an empty list or map.</summary>
    public bool IsBlank => this switch
    {
        ScalarNode scalar => scalar.IsNull || string.IsNullOrWhiteSpace(scalar.Text),
        ListNode list => list.Items.Count == 0,
        _ => ((MapNode)this).Entries.Count == 0,
    };
}

/// <param name="IsNull">Nothing was written, or an unquoted null.</param>
internal sealed record ScalarNode(string Text, Place Place = default, bool IsNull = false) : Node(Place);

internal sealed record ListNode(IReadOnlyList<Node> Items, Place Place = default) : Node(Place);

// A class, because the collections and queries of a struct would have to be compiled at every start.
internal sealed record Entry(string Key, Node Value, Place KeyPlace = default);

internal sealed record MapNode(IReadOnlyList<Entry> Entries, Place Place = default) : Node(Place)
{
    public Node? this[string key]
    {
        get
        {
            for (var i = 0; i < Entries.Count; i++)
            {
                if (Entries[i].Key == key)
                    return Entries[i].Value;
            }
            return null;
        }
    }

    /// <summary>The value of a key, if it is a scalar that says something.</summary>
    public ScalarNode? Scalar(string key) => this[key] is ScalarNode { IsBlank: false } scalar ? scalar : null;

    /// <summary>This map with another laid over it: maps merge, everything else replaces.</summary>
    public MapNode MergedWith(MapNode over)
    {
        var merged = new OrderedDictionary<string, Entry>();
        foreach (var entry in Entries)
            merged[entry.Key] = entry;
        foreach (var entry in over.Entries)
        {
            merged[entry.Key] = merged.TryGetValue(entry.Key, out var old) && old.Value is MapNode below && entry.Value is MapNode above
                ? entry with { Value = below.MergedWith(above) }
                : entry;
        }
        return new MapNode([.. merged.Values], Place.Source is null ? over.Place : Place);
    }

    public MapNode With(string key, Node value) =>
        this with { Entries = this[key] is null ? [.. Entries, new Entry(key, value)] : [.. Entries.Select(e => e.Key == key ? e with { Value = value } : e)] };

    public MapNode Without(params string[] keys) => this with { Entries = [.. Entries.Where(e => Array.IndexOf(keys, e.Key) < 0)] };
}
