using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Engine.Rulesets;

/// <summary>Merges a ruleset's parent, parts and formulas into one document that needs no other file.</summary>
internal sealed class Resolver(IReadOnlyList<IShelf> shelves, DiagnosticBag bag)
{
    private const int MaxDepth = 32;

    private readonly HashSet<string> _included = [];

    public MapNode Resolve(MapNode file)
    {
        var merged = Merge(new MapNode([]), file, depth: 0);
        var own = merged["formulas"] as MapNode ?? new MapNode([]);
        var formulas = new OrderedDictionary<string, Entry>();
        foreach (var id in FormulaIds(merged))
        {
            if (Find(id.Text, own) is { } formula)
                formulas.TryAdd(id.Text, new Entry(id.Text, formula, formula.Place));
            else
                bag.Error(id.Place, new($"式「{id.Text}」はありません。", $"There is no formula '{id.Text}'."),
                    Fields.Nearest(id.Text, own.Entries.Concat(shelves.SelectMany(s => s.Formulas)).Select(f => f.Key)));
        }
        return merged.With("formulas", new MapNode([.. formulas.Values]));
    }

    private static IEnumerable<ScalarNode> FormulaIds(MapNode ruleset) =>
        from step in Maps(ruleset["steps"])
        from user in Maps(step["choose"]).Prepend(step)
        where user["formula"] is ScalarNode { IsNull: false }
        select (ScalarNode)user["formula"]!;

    private static IEnumerable<MapNode> Maps(Node? list) => (list as ListNode)?.Items.OfType<MapNode>() ?? [];

    private Node? Find(string id, MapNode own)
    {
        if (own[id] is not { } inline)
            return shelves.Select(shelf => shelf.Formula(id)).FirstOrDefault(formula => formula is not null);
        // The ruleset in a book repeats the built-in formulas that it uses, so only a changed one is refused.
        if (BuiltInShelf.Instance.Formula(id) is { } builtIn && CanonicalForm.Line(builtIn) != CanonicalForm.Line(inline))
            bag.Error(inline.Place, new($"組込みの式「{id}」は書き換えられません。", $"The built-in formula '{id}' cannot be redefined."),
                new("自社の名前を付けてください。", "Give yours a name of its own."));
        return inline;
    }

    private MapNode Merge(MapNode below, MapNode file, int depth)
    {
        var fields = new Fields(file, RulesetKeys.File, bag);
        if (depth > MaxDepth)
            throw new InputException(new("extends が循環しているか、深すぎます。", "'extends' goes in a circle, or too deep."), null, fields.PlaceOf("extends"));
        if (Parent(fields) is { } parent)
        {
            below = Merge(below, parent, depth + 1);
            below = below.With("ancestors", new ListNode([parent["id"]!, .. (below["ancestors"] as ListNode)?.Items ?? []])).Without("examples");
        }
        foreach (var node in fields.Items("include"))
        {
            var id = fields.TextOf(node) ?? "";
            if (shelves.Select(shelf => shelf.Part(id)).FirstOrDefault(found => found is not null) is not { } part)
                bag.Error(node.Place, new($"部品「{id}」はありません。", $"There is no part '{id}'."), Fields.Nearest(id, shelves.SelectMany(s => s.PartIds)));
            else if (_included.Add(id))
                below = Merge(below, part, depth + 1);
        }
        return Overlay.Apply(below, fields, bag).Without("part", "extends", "include");
    }

    private MapNode? Parent(Fields file)
    {
        if (file.Text("extends") is not { } text)
            return null;
        var name = RulesetName.Parse(text);
        if (shelves.FirstOrDefault(shelf => shelf.Rulesets.Contains(name)) is { } owner)
            return owner.Ruleset(name!);
        // "The newest" would change under a ruleset whose hash must not.
        var all = shelves.SelectMany(shelf => shelf.Rulesets).ToList();
        var known = string.Join(", ", all.Exists(r => name?.Covers(r) == true) ? all.Where(name!.Covers) : all);
        throw new InputException(
            new($"extends には、ある改訂を改訂番号まで書きます。「{text}」は該当しません。", $"'extends' names one revision in full, which '{text}' does not."),
            new($"候補: {known}", $"Write one of: {known}"),
            file.PlaceOf("extends"));
    }
}
