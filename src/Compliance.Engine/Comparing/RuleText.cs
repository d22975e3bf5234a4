using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Comparing;

/// <summary>A ruleset's entries as a reader is shown them, apart from any project.</summary>
internal static class RuleText
{
    /// <summary>The step's condition, and then one line for each branch of each of its formulas.</summary>
    public static List<MathNode> Formulas(StepDefinition step) => [.. step.Recipes.SelectMany(recipe => Formulas(step, recipe))];

    public static IEnumerable<MathNode> Formulas(StepDefinition step, Recipe recipe)
    {
        var isFirst = recipe == step.Recipes[0];
        if (isFirst && step.When is not null)
            yield return Phrase.Row(new MathText(new("適用条件：", "Applies if ")), Line(step.When));
        if (recipe.When is not null || !isFirst)
            yield return Phrase.Row(Condition(recipe.When, isFirst), new MathText(new("：", ":")));

        var left = Phrase.Row(SymbolTypesetter.SymbolOf(step), new MathOperator("=", OperatorKind.Relation));
        if (recipe.Solver is not null)
        {
            var arguments = recipe.Arguments.Values.SelectMany(argument =>
                (MathNode[])[new MathOperator(",", OperatorKind.Separator), SymbolTypesetter.SymbolOf(argument)]);
            yield return Phrase.Row(left, new MathFunction(recipe.Solver.Id), new MathFence(new MathRow([.. arguments.Skip(1)])));
        }
        foreach (var (index, branch) in recipe.Branches.Index())
            yield return Conditional(Phrase.Row(left, Line(branch.Value)), branch.When, index == 0);
    }

    /// <summary>Demand × safety factor ≤ allowable.</summary>
    public static MathNode Check(CheckDefinition check) => Conditional(
        Phrase.Row(
            SymbolTypesetter.SymbolOf(check.Demand), Phrase.Times, Numeral.Shortest(check.SafetyFactor, 2).ToMath(),
            new MathOperator("≤", OperatorKind.Relation), SymbolTypesetter.SymbolOf(check.Allowable)),
        check.When, isFirst: true);

    /// <summary>What an input takes, and whether it must be given.</summary>
    public static string Input(InputDefinition input, Language language) =>
        $"{Need(input).In(language)}{new Localized("、", ", ").In(language)}{Kind(input).In(language)}";

    public static Localized Need(InputDefinition input) =>
        input.IsCarried ? new("計算に使わない", "not read")
        : input.Default is { } value ? new($"既定値 {value}", $"default {value}")
        : input.IsRequired ? new("必須", "required") : new("省略可", "optional");

    public static Localized Kind(InputDefinition input) => input.Kind switch
    {
        InputKind.Choice => Localized.Same(string.Join(" | ", input.Choices.Select(choice => choice.Id))),
        InputKind.Text => new("文字", "text"),
        InputKind.List => new("リスト", "list"),
        _ => input.Unit.Display.Length == 0 ? new("数値", "number") : Localized.Same(input.Unit.Display),
    };

    /// <summary>A line for each key, as in <c>decimals: 3</c>, and for each case of a formula.</summary>
    public static string Fields(MapNode entry, IEnumerable<string> keys, Language language) => string.Join('\n', keys.SelectMany(key => entry[key] switch
    {
        null or ScalarNode { IsNull: true } => [$"{key}: –"],
        ListNode { Items: [MapNode, ..] items } => items.Select((item, index) => $"{key}[{index}]: {Value(item, language)}"),
        var value => [$"{key}: {Value(value, language)}"],
    }));

    public static string Value(Node node, Language language) =>
        (Words(node)?.In(language) ?? (node as ScalarNode)?.Text ?? YamlWriter.Flow(node)).ReplaceLineEndings(" ").Trim();

    /// <summary>Null unless the node is a text in both languages.</summary>
    public static Localized? Words(Node node) =>
        node is MapNode { Entries.Count: 2 } map && map.Scalar("ja") is { } ja && map.Scalar("en") is { } en ? new(ja.Text, en.Text) : null;

    public static MathNode Line(Term term) => new SymbolTypesetter().Line(term);

    private static MathNode Conditional(MathNode line, Term? when, bool isFirst) =>
        when is null && isFirst ? line : Phrase.Row(line, new MathText(new("  （", "  (")), Condition(when, isFirst), new MathText(new("）", ")")));

    // The first condition that holds is taken, so each later one also means "and none before".
    private static MathNode Condition(Term? when, bool isFirst) => when is null
        ? new MathText(new("それ以外", "otherwise"))
        : Phrase.Row(new MathText(isFirst ? new("", "if ") : new("上記以外で ", "else if ")), Line(when), new MathText(new(" の場合", "")));
}
