using Compliance.Engine.Documents;

namespace Compliance.Engine.Rulesets;

/// <summary>Where ruleset files come from: the tool itself, or a firm.</summary>
internal interface IShelf
{
    IReadOnlyList<RulesetName> Rulesets { get; }

    IEnumerable<string> PartIds { get; }

    /// <summary>Every formula by id. This reads all formula files.</summary>
    IEnumerable<Entry> Formulas { get; }

    MapNode Ruleset(RulesetName name);

    MapNode? Part(string id);

    Node? Formula(string id);
}
