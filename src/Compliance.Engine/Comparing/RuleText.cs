using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Comparing;

/// <summary>A ruleset's entries as a reader is shown them, apart from any project.</summary>
internal static class RuleText
{
    /// <summary>One line for each branch of each of a step's formulas, with its conditions.</summary>
    public static List<MathNode> Formulas(StepDefinition step) => [.. step.Recipes.SelectMany(recipe => Formulas(step, recipe))];

    public static IEnumerable<MathNode> Formulas(StepDefinition step, Recipe recipe)
    {
        var left = Phrase.Row(SymbolTypesetter.SymbolOf(step), new MathOperator("=", OperatorKind.Relation));
        if (recipe.Solver is not null)
        {
            var arguments = recipe.Arguments.Values.SelectMany(argument => (MathNode[])[new MathOperator(",", OperatorKind.Separator), SymbolTypesetter.SymbolOf(argument)]).Skip(1);
            return [Conditional(Phrase.Row(left, new MathFunction(recipe.Solver.Id), new MathFence(new MathRow([.. arguments]))), step.When, recipe.When)];
        }
        return recipe.Branches.Select(branch => Conditional(Phrase.Row(left, Line(branch.Value)), step.When, recipe.When, branch.When));
    }

    /// <summary>Demand × safety factor ≤ allowable.</summary>
    public static MathNode Check(CheckDefinition check) => Conditional(
        Phrase.Row(
            SymbolTypesetter.SymbolOf(check.Demand), Phrase.Times, Numeral.Shortest(check.SafetyFactor, 2).ToMath(),
            new MathOperator("≤", OperatorKind.Relation), SymbolTypesetter.SymbolOf(check.Allowable)),
        check.When);

    /// <summary>What an input takes, and whether it must be given.</summary>
    public static string Input(InputDefinition input, Language language) => $"{Need(input).In(language)}{new Localized("、", ", ").In(language)}{Kind(input).In(language)}";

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

    /// <summary>A line for each key: <c>decimals: 3</c>.</summary>
    public static string Fields(MapNode entry, IEnumerable<string> keys, Language language) =>
        string.Join('\n', keys.Select(key => $"{key}: {(entry[key] is { } value and not ScalarNode { IsNull: true } ? Value(value, language) : "–")}"));

    public static string Value(Node node, Language language) => (Words(node)?.In(language) ?? (node as ScalarNode)?.Text ?? YamlWriter.Flow(node)).ReplaceLineEndings(" ").Trim();

    /// <summary>Null unless the node is a text in both languages.</summary>
    public static Localized? Words(Node node) => node is MapNode { Entries.Count: 2 } map && map.Scalar("ja") is { } ja && map.Scalar("en") is { } en ? new(ja.Text, en.Text) : null;

    public static MathNode Line(Term term) => new SymbolTypesetter().Line(term);

    private static MathNode Conditional(MathNode line, params Term?[] conditions)
    {
        var parts = conditions.OfType<Term>().SelectMany(condition => (MathNode[])[new MathText(new("、", "; ")), Line(condition)]).Skip(1).ToList();
        return parts.Count == 0 ? line : Phrase.Row([line, new MathText(new("  （", "  (if ")), .. parts, new MathText(new(" のとき）", ")"))]);
    }
}
