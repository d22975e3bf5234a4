using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tracing;

/// <summary>A finished case's values back in their slots, to ask what each step read. It serves one thread.</summary>
internal sealed class Replay
{
    public Replay(CaseResult result)
    {
        Result = result;
        Pass = new Pass(new Setting(result.Case), rounds: false);
        Values.CopyFrom(result.Case.Inputs);
        foreach (var definition in result.Ruleset.Definitions.Values.Where(d => d is not InputDefinition))
        {
            if (definition.Per is null)
                Values.Scalars[definition.Slot] = result.ValueOf(definition.Id) ?? double.NaN;
            else
                Values.Columns[definition.Slot] = [.. Items(definition).Select(item => result.ValueOf(definition.Id, item) ?? double.NaN)];
        }
    }

    public CaseResult Result { get; }

    public Pass Pass { get; }

    public Values Values => Pass.Values;

    public IEnumerable<int> Items(Definition definition) => Enumerable.Range(0, definition.Per is null ? 1 : Values.Count(definition.Per.Slot));

    /// <summary>The single values that a key stands for.</summary>
    public IEnumerable<ValueKey> Each(ValueKey key) => key.IsColumn ? Items(key.Definition).Select(item => key with { Item = item }) : [key];

    public bool Has(ValueKey key) => Each(key).Any(one => !double.IsNaN(Values.Of(one.Definition, one.Item ?? 0)));

    public Recipe? RecipeOf(StepDefinition step, int item)
    {
        Pass.Frame.Item = item;
        return step.Choose(Pass.Frame, out _);
    }

    /// <summary>What the branch taken read, and then what decided on that branch.</summary>
    public List<ValueKey> Read(StepDefinition step, int item)
    {
        if (RecipeOf(step, item) is not { } recipe)
            return [];
        var (frame, taken) = (Pass.Frame, recipe.Select(Pass.Frame));
        List<Term> terms = taken < 0 ? [] : [recipe.Branches[taken].Value, .. Reasons.ForTaking([.. recipe.Branches.Select(b => b.When)], taken, frame)];
        terms.AddRange(Reasons.ForTaking(Array.ConvertAll(step.Recipes, r => r.When), Array.IndexOf(step.Recipes, recipe), frame));
        terms.AddRange(step.When is null ? [] : Reasons.For(step.When, frame).Where(Reasons.IsNumeric));
        return [.. Arguments(recipe).Concat(terms.SelectMany(term => Reads(term, item, narrows: true))).Distinct()];
    }

    /// <summary>All that any branch or condition of a step can read.</summary>
    public List<ValueKey> Readable(StepDefinition step, int item)
    {
        var terms = step.Recipes.SelectMany(r => r.Branches.SelectMany(b => (Term?[])[b.When, b.Value]).Append(r.When)).Append(step.When).OfType<Term>();
        return [.. step.Recipes.SelectMany(Arguments).Concat(terms.SelectMany(term => Reads(term, item, narrows: false))).Distinct()];
    }

    private static IEnumerable<ValueKey> Arguments(Recipe recipe) =>
        recipe.Solver is null ? [] : recipe.Arguments.Values.Select(r => new ValueKey(r.Definition));

    /// <param name="narrows">A search for the first item that fits reads only the item that it found.</param>
    private IEnumerable<ValueKey> Reads(Term term, int? item, bool narrows)
    {
        switch (term)
        {
            case Reference reference:
                var read = item is null ? (int?)null : reference.ItemFor(item.Value);
                return read < 0 ? [] : [ValueKey.At(reference.Definition, read)];
            case First first when narrows && first.Find(Pass.Frame) is >= 0 and var found:
                return term.Parts.SelectMany(part => Reads(part, found, narrows));
            case OverList over:
                return term.Parts.SelectMany(part => Reads(part, null, narrows)).Concat(narrows ? [] : [new ValueKey(over.List)]);
            default:
                return term.Parts.SelectMany(part => Reads(part, item, narrows));
        }
    }
}
