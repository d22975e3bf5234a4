using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Engine.Rulesets;

/// <summary>Lays a ruleset file over what it inherits: maps merge, and the entries of lists merge by id.</summary>
internal static class Overlay
{
    public static MapNode Apply(MapNode below, Fields over, DiagnosticBag bag)
    {
        var merged = below.MergedWith(over.Map.Without(RulesetKeys.Lists));
        foreach (var key in RulesetKeys.Lists)
        {
            if (over[key] is null)
                continue;
            var entries = ((below[key] as ListNode)?.Items ?? []).Cast<MapNode>().ToList();
            var seen = new HashSet<string>();
            foreach (var item in over.Items(key))
            {
                if (item is not MapNode entry || IdOf(entry) is not { } id)
                    bag.Error(item.Place, new($"{key} の各項目には id が必要です。", $"Each entry of '{key}' needs an id."));
                else if (!seen.Add(id))
                    bag.Error(item.Place, new($"id「{id}」が二度使われています。", $"The id '{id}' is used twice."),
                        new("条件で式を変えるなら choose を使います。", "To pick a formula by a condition, use 'choose'."));
                else
                    Put(entries, entry, id, bag);
            }
            merged = merged.With(key, new ListNode(entries, over.PlaceOf(key)));
        }
        return merged with { Place = over.Place };
    }

    private static string? IdOf(MapNode entry) => entry["id"] is ScalarNode { IsNull: false } id ? id.Text : null;

    private static void Put(List<MapNode> entries, MapNode entry, string id, DiagnosticBag bag)
    {
        if (entry["remove"] is ScalarNode { Text: "true" })
        {
            if (Find(entries, entry["id"]!, bag) is >= 0 and var removed)
                entries.RemoveAt(removed);
            return;
        }
        var own = entry.Without(RulesetKeys.Placing);
        var at = entries.FindIndex(e => IdOf(e) == id);
        if (at >= 0)
        {
            // A fault in the merged entry is most likely in the file that changed it last.
            own = entries[at].MergedWith(own) with { Place = entry.Place };
            entries.RemoveAt(at);
        }
        if ((entry["before"] ?? entry["after"]) is { } neighbour && Find(entries, neighbour, bag) is >= 0 and var beside)
            at = entry["before"] is null ? beside + 1 : beside;
        entries.Insert(at < 0 ? entries.Count : at, own);
    }

    private static int Find(List<MapNode> entries, Node name, DiagnosticBag bag)
    {
        var id = (name as ScalarNode)?.Text ?? "";
        var at = entries.FindIndex(e => IdOf(e) == id);
        if (at < 0)
            bag.Error(name.Place, new($"id「{id}」の項目はありません。", $"No entry has the id '{id}'."), Fields.Nearest(id, entries.Select(e => IdOf(e)!)));
        return at;
    }
}
