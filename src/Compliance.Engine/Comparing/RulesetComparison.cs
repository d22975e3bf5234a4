using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

internal enum RuleChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>An entry in which two rulesets differ.</summary>
/// <param name="Keys">The entry's keys that differ, where both have it.</param>
internal sealed record RuleChange(string Section, string Id, Localized? Label, Side? Old, Side? New, IReadOnlyList<string> Keys)
{
    public string Path => $"{Section}.{Id}";

    public RuleChangeKind Kind => Old is null ? RuleChangeKind.Added : New is null ? RuleChangeKind.Removed : RuleChangeKind.Changed;
}

/// <summary>Compares all that two rulesets' hashes cover, but for their names.</summary>
internal static class RulesetComparison
{
    /// <summary>The id of the change that says that a section's entries stand in another order.</summary>
    public const string OrderId = "(order)";

    public static List<RuleChange> Between(Ruleset old, Ruleset now) => [.. RuleSections.All.SelectMany(section => InSection(old, now, section))];

    private static IEnumerable<RuleChange> InSection(Ruleset old, Ruleset now, string section)
    {
        var (before, after) = (RuleSections.Entries(old, section), RuleSections.Entries(now, section));
        foreach (var id in after.Keys.Union(before.Keys))
        {
            var (had, has) = (before.GetValueOrDefault(id), after.GetValueOrDefault(id));
            if (had is not null && has is not null && CanonicalForm.Line(had) == CanonicalForm.Line(has))
                continue;
            var keys = (had, has) is (MapNode a, MapNode b) && RuleText.Words(a) is null ? DifferingKeys(a, b) : [];
            yield return new RuleChange(section, id, LabelOf(has is null ? old : now, section, id),
                Describe(old, section, id, had, keys), Describe(now, section, id, has, keys), keys);
        }

        var shuffled = before.Keys.Where(after.ContainsKey).Zip(after.Keys.Where(before.ContainsKey)).Where(pair => pair.First != pair.Second).ToList();
        if (shuffled.Count > 0 && section is not (RuleSections.Formulas or RuleSections.General))
        {
            var (first, second) = (string.Join(", ", shuffled.Select(pair => pair.First)), string.Join(", ", shuffled.Select(pair => pair.Second)));
            yield return new RuleChange(section, OrderId, new("並び順", "Order"), Side.Of(first), Side.Of(second), []);
        }
    }

    private static List<string> DifferingKeys(MapNode old, MapNode now)
    {
        static string Line(MapNode map, string key) => CanonicalForm.Line(new MapNode([.. map.Entries.Where(entry => entry.Key == key)]));
        return [.. now.Entries.Concat(old.Entries).Select(entry => entry.Key).Distinct().Where(key => Line(old, key) != Line(now, key))];
    }

    private static Localized? LabelOf(Ruleset ruleset, string section, string id) => section switch
    {
        RuleSections.Checks => ruleset.LabelOf(ruleset.Checks.First(check => check.Id == id)),
        RuleSections.Inputs or RuleSections.Constants or RuleSections.Steps when ruleset.Find(id) is { } definition =>
            ruleset.LabelOf(new ValueKey(definition)),
        _ => null,
    };

    /// <param name="keys">The keys to show; with none, the entry is outlined.</param>
    private static Side? Describe(Ruleset ruleset, string section, string id, Node? entry, List<string> keys)
    {
        if (entry is null)
            return null;
        var definition = section is RuleSections.Inputs or RuleSections.Constants or RuleSections.Steps ? ruleset.Find(id) : null;
        var formulas = definition is StepDefinition step && (keys.Count == 0 || keys.Exists(key => key is "formula" or "choose" or "with"))
            ? RuleText.Formulas(step)
            : [];
        if (keys.Count > 0)
            return Side.Of(language => RuleText.Fields((MapNode)entry, keys, language)) with { Formulas = formulas };
        return definition switch
        {
            StepDefinition => Side.Of("")! with { Formulas = formulas },
            InputDefinition input => Side.Of(language => RuleText.Input(input, language)),
            _ when section == RuleSections.Checks => Side.Of("")! with { Formulas = [RuleText.Check(ruleset.Checks.First(check => check.Id == id))] },
            _ when entry is MapNode map && RuleText.Words(map) is null =>
                Side.Of(language => RuleText.Fields(
                    map, map.Without("label", "examples", "parameters").Entries.Select(field => field.Key).DefaultIfEmpty("label"), language)),
            _ => Side.Of(language => RuleText.Value(entry, language)),
        };
    }
}
