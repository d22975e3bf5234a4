using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Comparing;

/// <summary>The parts of a resolved ruleset, each a set of entries by id.</summary>
internal static class RuleSections
{
    public const string Inputs = "inputs";
    public const string Constants = "constants";
    public const string Steps = "steps";
    public const string Formulas = "formulas";
    public const string Checks = "checks";

    /// <summary>The title and whatever else is in no section.</summary>
    public const string General = "general";

    /// <summary>Those that decide results come first.</summary>
    public static IReadOnlyList<string> All { get; } =
        [.. ((string[])[Inputs, Constants, Steps, Formulas, Checks]).Union(RulesetKeys.Lists).Union(RulesetKeys.Maps), General];

    public static OrderedDictionary<string, Node> Entries(Ruleset ruleset, string section)
    {
        var node = section == General ? ruleset.Document.Without([.. All, "id", "ancestors", "starter", "examples"]) : ruleset.Document[section];
        var entries = node switch
        {
            MapNode map => map.Entries,
            ListNode list => [.. list.Items.OfType<MapNode>().Select(item => new Entry(item.Scalar("id")?.Text ?? "", item.Without("id")))],
            _ => [],
        };
        return new(entries.Where(entry => entry.Value is not ScalarNode { IsNull: true }).Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));
    }

    public static Localized NameOf(string section) => section switch
    {
        Inputs => new("入力項目", "Input"),
        Constants => new("定数", "Constant"),
        Steps => new("計算ステップ", "Step"),
        Formulas => new("式", "Formula"),
        Checks => new("照査項目", "Check"),
        "limits" => new("適用範囲", "Limit"),
        "notes" => new("注記", "Note"),
        "curves" => new("図の曲線", "Curve"),
        "basis" => new("根拠", "Basis"),
        "loads" => new("荷重", "Load"),
        "sections" => new("章", "Chapter"),
        "groups" => new("入力の区分", "Group"),
        "variables" => new("図の変数", "Variable"),
        _ => new("全般", "General"),
    };

    /// <summary>As in "Step: Joint angle".</summary>
    public static Localized Describe(RuleChange change)
    {
        var (section, label) = (NameOf(change.Section), change.Label ?? Localized.Same(change.Id));
        return new($"{section.Ja}：{label.Ja}", $"{section.En}: {label.En}");
    }
}
