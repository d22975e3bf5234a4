using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Projects;

/// <summary>A case as the file writes it, with its ruleset found.</summary>
/// <param name="Index">Its position in <c>cases</c>; −1 for a project that lists none.</param>
/// <param name="Inherits">It has the project's ruleset, and so takes over its inputs, overrides and safety factors.</param>
internal sealed record CaseSource(int Index, MapNode Own, Ruleset Ruleset, bool Inherits)
{
    public string Id => Own.Scalar("id")?.Text ?? (Index < 0 ? "main" : $"cases[{Index}]");

    /// <summary>The cases whose ruleset exists; the others' faults go to the bag.</summary>
    public static List<CaseSource> Of(MapNode document, Func<ScalarNode?, Ruleset?> find)
    {
        var shared = find(document.Scalar("ruleset"));
        if (document["cases"] is null or { IsBlank: true })
            return shared is null ? [] : [new CaseSource(-1, new MapNode([], document.Place), shared, Inherits: true)];
        var items = document["cases"] is ListNode { Items.Count: <= Limits.Cases } list ? list.Items : [];
        var cases = new List<CaseSource>();
        for (var index = 0; index < items.Count; index++)
        {
            if (items[index] is MapNode own && (own.Scalar("ruleset") is { } reference ? find(reference) : shared) is { } ruleset)
                cases.Add(new CaseSource(index, own, ruleset, ruleset.Id == shared?.Id));
        }
        return cases;
    }

    /// <summary>Its own map under this key, laid over the project's.</summary>
    public MapNode Merged(MapNode document, string key) => (Inherits ? document[key] as MapNode : null, Own[key] as MapNode) switch
    {
        ({ } below, { } above) => below.MergedWith(above),
        var (below, above) => below ?? above ?? new MapNode([]),
    };

    /// <summary>Where a message about its inputs as a whole points.</summary>
    public Place InputsPlace(MapNode document)
    {
        var key = (Inherits && document["inputs"] is not null ? document : Own).Entries.FirstOrDefault(e => e.Key == "inputs")?.KeyPlace ?? default;
        return key.Source is not null ? key : Index < 0 ? new Place(document.Place.Source) : Own.Place;
    }
}
