using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Formulas;
using Compliance.Engine.Quantities;
using Compliance.Engine.Solving;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>Compiles steps in order, tying each formula's parameters to what was defined before.</summary>
internal sealed class StepCompiler(Scope scope, IReadOnlyDictionary<string, Formula> formulas, Func<string, ISolver?> solvers)
{
    private string? _section;

    /// <summary>The solver recipes whose <c>tries</c> wait until every step and check is known.</summary>
    public List<(Recipe Recipe, Fields Fields)> Trying { get; } = [];

    public StepDefinition Compile(Fields fields, IReadOnlyDictionary<string, Localized> loads, IReadOnlyDictionary<string, Localized> sections)
    {
        var alternatives = Alternatives(fields.Requiring("label"));
        var choices = Scope.ChoicesOf(fields);
        if (choices.Count == 0)
            fields.Requiring("decimals");
        var step = new StepDefinition
        {
            Id = fields.Text("id") ?? "",
            Label = InputCompiler.LabelOf(fields),
            Place = fields.Place,
            Slot = scope.NextSlot,
            Symbol = fields.Text("symbol"),
            Note = fields.Words("note"),
            Unit = fields.UnitOf(fields["unit"]) ?? Unit.One,
            Decimals = fields.Integer("decimals", 0, 12) ?? 0,
            ShowsDms = fields.Flag("dms"),
            Choices = choices,
            Per = scope.ListOf(fields),
            Load = Scope.Declared(fields, "load", loads),
            Section = _section = Scope.Declared(fields, "section", sections) ?? _section,
            IsConditional = fields["when"] is not null || alternatives.TrueForAll(a => a["when"] is not null),
            IsSigned = fields.Flag("signed"),
            RoundsDown = fields.Flag("round_down"),
        };
        step.When = scope.Condition(fields, "when", step.Per);
        step.Recipes = [.. alternatives.Select(alternative => Recipe(step, alternative, fields)).OfType<Recipe>()];
        step.IsPlotOnly = step.Reads().Any(read => read is VariableDefinition or StepDefinition { IsPlotOnly: true });
        if (step.RoundsDown && step.Recipes.Any(recipe => recipe.Solver is null))
            fields.Error("round_down", new("切り捨てにできるのはソルバーの結果だけです。", "Only a solver's result can be rounded down."));
        return scope.Add(step);
    }

    private static List<Fields> Alternatives(Fields step)
    {
        if (step["choose"] is null)
            return [step.Requiring("formula")];
        if (step["formula"] is not null || step.Items("choose").Count == 0)
            step.Error("choose", new("formula か、空でない choose のどちらか一方を書きます。", "Give either 'formula' or a 'choose' that is not empty."),
                new("引き継いだキーは null で消せます。", "Null takes an inherited key away."));
        var alternatives = step.Items("choose").Select(item => step.Inner(item, RulesetKeys.Alternative).Requiring("formula")).ToList();
        foreach (var notLast in alternatives.SkipLast(1))
            notLast.Requiring("when");
        return alternatives;
    }

    private Recipe? Recipe(StepDefinition step, Fields fields, Fields ofStep)
    {
        // The resolver has already reported a formula that does not exist.
        if (!formulas.TryGetValue(fields.Text("formula") ?? "", out var formula))
            return null;
        var isAlternative = fields != ofStep;
        var arguments = Arguments(step, formula, fields, isAlternative ? ofStep.Entries("with") : []);
        if (arguments is null)
            return null;
        var recipe = new Recipe(formula, arguments, FormulaBinder.Bind(formula, arguments, step, scope.Bag))
        {
            When = isAlternative ? scope.Condition(fields, "when", step.Per) : null,
            Label = isAlternative ? fields.Words("label") : null,
            Solver = formula.Solver is null ? null : solvers(formula.Solver),
        };
        if (formula.Solver is not null && (recipe.Solver is null || step.Per is not null))
            fields.Error("formula",
                recipe.Solver is null ? new($"ソルバー {formula.Solver} はありません。", $"There is no solver {formula.Solver}.")
                    : new("ソルバーは per と併用できません。", "A solver cannot run per item."));
        if (fields["tries"] is not null || ofStep["tries"] is not null)
            Trying.Add((recipe, fields["tries"] is null ? ofStep : fields));
        return recipe;
    }

    private OrderedDictionary<string, Reference>? Arguments(StepDefinition step, Formula formula, Fields fields, IReadOnlyList<Entry> shared)
    {
        var own = fields.Entries("with");
        foreach (var stray in own.Where(entry => !formula.Parameters.Any(p => p.Name == entry.Key)))
            scope.Bag.Error(stray.KeyPlace, new($"式 {formula.Id} に {stray.Key} はありません。", $"{formula.Id} has no parameter {stray.Key}."),
                Fields.Nearest(stray.Key, formula.Parameters.Select(p => p.Name)));
        var arguments = new OrderedDictionary<string, Reference>();
        foreach (var parameter in formula.Parameters)
        {
            var bound = own.Concat(shared).FirstOrDefault(entry => entry.Key == parameter.Name)?.Value;
            if (fields.At(bound?.Place ?? fields.PlaceOf("formula"), () => Argument(step, parameter, fields.TextOf(bound))) is { } reference)
                arguments[parameter.Name] = reference;
        }
        return arguments.Count == formula.Parameters.Count ? arguments : null;
    }

    private Reference Argument(StepDefinition step, Parameter parameter, string? bound)
    {
        var isAbove = bound is not null && bound.StartsWith("above(", StringComparison.Ordinal) && bound.EndsWith(')');
        var name = isAbove ? bound!["above(".Length..^1].Trim() : bound ?? parameter.Name;
        var value = isAbove && name == step.Id ? step : scope.Find(name, step.Per, symbolFirst: bound is null);
        if (isAbove && (value.Per is null || value.Per != step.Per || value.Choices.Count > 0))
            throw new ExpressionException(new("above() は、同じリストの項目ごとの数値にだけ使えます。", "above() takes a per-item number of the step's own list."));
        if (parameter.Unit is null != value.Choices.Count > 0 || parameter.Unit is { } unit && unit.Dimension != value.Unit.Dimension)
        {
            var (wanted, got) = (parameter.Unit?.Name ?? "choice", value.Choices.Count > 0 ? "choice" : value.Unit.Name);
            throw new ExpressionException(
                new($"式の {parameter.Name} は {wanted} ですが、{value.Id} は {got} で、次元が合いません。",
                    $"The formula takes {parameter.Name} in {wanted}, but {value.Id} is in {got}: the dimensions differ."),
                new("with: で正しい値を指定するか、単位を直してください。", "Name the right value under 'with', or correct the unit."));
        }
        return Reference.To(value, parameter.Unit ?? Unit.One, isAbove);
    }
}
