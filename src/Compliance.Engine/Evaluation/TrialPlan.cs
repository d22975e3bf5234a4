using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>The steps that a trial must evaluate, in order: those that its targets need and that are stale or not yet there.</summary>
internal sealed class TrialPlan
{
    /// <param name="firstPending">The slot of the first step that has no value yet.</param>
    private TrialPlan(IReadOnlyList<Definition> varied, IReadOnlyList<Target> targets, int firstPending)
    {
        var needed = new Dictionary<StepDefinition, Definition[]>();
        var pending = new Stack<Definition>(targets.SelectMany(target => target.Reads()));
        while (pending.TryPop(out var next))
        {
            if (next is not StepDefinition step || varied.Contains(step) || needed.ContainsKey(step))
                continue;
            foreach (var read in needed[step] = [.. step.Reads(), .. step.Recipes.SelectMany(r => r.Tries).SelectMany(t => t.Reads())])
                pending.Push(read);
        }

        // A solver may try later steps, so staleness can travel backwards: repeat until it settles.
        var stale = new HashSet<Definition>(varied);
        for (var before = -1; before != stale.Count;)
        {
            before = stale.Count;
            stale.UnionWith(needed.Where(step => step.Value.Any(stale.Contains)).Select(step => step.Key).ToList());
        }
        Steps = [.. needed.Keys.Where(step => stale.Contains(step) || step.IsPlotOnly || step.Slot >= firstPending).OrderBy(step => step.Slot)];
    }

    public StepDefinition[] Steps { get; }

    public static TrialPlan For(Ruleset ruleset, IReadOnlyList<Definition> varied, IReadOnlyList<Target> targets, int firstPending) => ruleset.Plans.GetOrAdd(
        $"{firstPending} {string.Join(',', varied.Select(v => v.Id))} {string.Join(',', targets.Select(t => t.Check is null ? t.Id : "check:" + t.Id))}",
        _ => new TrialPlan(varied, targets, firstPending));
}
