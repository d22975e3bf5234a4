using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Projects;

/// <summary>Changes the rulesets that a project names, without changing which cases inherit from it.</summary>
internal static class RulesetSwap
{
    private static readonly string[] Inherited = ["inputs", "overrides", "safety_factors", "provenance"];

    /// <param name="idOf">The revision that a reference means; the reference itself if there is none.</param>
    public static MapNode Apply(MapNode document, ScalarNode reference, Func<string, string> idOf)
    {
        var old = document.Scalar("ruleset")?.Text;
        return EachCase(document.With("ruleset", reference), (own, _) =>
            own.Scalar("ruleset") is not { } named ? own
            : old is not null && idOf(named.Text) == idOf(old) ? own.Without("ruleset")
            : idOf(named.Text) == idOf(reference.Text) ? Inherited.Aggregate(own, (map, key) => Mask(map, key, document[key] as MapNode, isSection: true))
            : own);
    }

    public static MapNode Pin(MapNode document, Ruleset shared, IReadOnlyList<ProjectCase> cases) =>
        EachCase(document.With("ruleset", new ScalarNode(shared.Id)), (own, i) => own.Scalar("ruleset") is null
            ? own
            : own.With("ruleset", new ScalarNode(cases[i].Ruleset.Id)));

    private static MapNode EachCase(MapNode document, Func<MapNode, int, MapNode> change) => document["cases"] is ListNode cases
        ? document.With("cases", cases with { Items = [.. cases.Items.Select((item, i) => item is MapNode own ? change(own, i) : item)] })
        : document;

    // A case that stood alone must not start to inherit, so all that it would gain is set to null.
    private static MapNode Mask(MapNode own, string key, Node? below, bool isSection = false) =>
        (own[key] ?? (isSection ? new MapNode([]) : null), below) switch
        {
            (_, null) => own,
            (null, _) => own.With(key, new ScalarNode("", IsNull: true)),
            (MapNode above, MapNode map) => own.With(key, map.Entries.Aggregate(above, (masked, entry) => Mask(masked, entry.Key, entry.Value))),
            _ => own,
        };
}
