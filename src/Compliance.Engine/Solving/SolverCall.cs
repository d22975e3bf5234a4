using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Solving;

/// <summary>What a solver is given: its formula's parameters, in SI, and trials of the ruleset's own formulas.</summary>
internal sealed class SolverCall(Pass pass, StepDefinition step, Recipe recipe)
{
    public CancellationToken Cancellation => pass.Setting.Cancellation;

    /// <summary>Takes the share done, from 0 to 1. Null within a trial.</summary>
    public IProgress<double>? Progress => pass.Depth == 0 ? pass.Setting.Progress : null;

    /// <summary>What the step's <c>tries</c> lists; a trial's targets have the same order.</summary>
    public IReadOnlyList<Target> Tries => recipe.Tries;

    /// <summary>A parameter that must have a value.</summary>
    public double this[string name] => Optional(name) ?? throw new InputException([Faults.Needs(step.Id, Bound(name))]);

    /// <summary>Null if the formula has no such parameter, or its value was left out.</summary>
    public double? Optional(string name) =>
        recipe.Arguments.TryGetValue(name, out var reference) && pass.Values.Of(reference.Definition) is var value && !double.IsNaN(value) ? value : null;

    /// <summary>A per-item parameter: empty if the list was left out, and NaN where an item lacks the field.</summary>
    public double[] List(string name) => Bound(name).Per is null ? [this[name]] : [.. pass.Values.Columns[Bound(name).Slot]];

    /// <summary>The id of the option that a choice has.</summary>
    public string Option(string name) => Bound(name).Choices[(int)this[name]].Id;

    /// <summary>A trial that varies the inputs or steps which these parameters stand for.</summary>
    public Trial Varying(params string[] names) => new(pass, Array.ConvertAll(names, Bound), recipe.Tries, step);

    /// <summary>A trial that varies the calling step itself, as a search for the position of a peak does.</summary>
    public Trial VaryingItself() => new(pass, [step], recipe.Tries, step);

    internal Solution Solve()
    {
        var arguments = new List<double>();
        foreach (var reference in recipe.Arguments.Values)
        {
            arguments.Add(pass.Frame.Scalars[reference.Definition.Slot]);
            arguments.Add(pass.Values.Columns[reference.Definition.Slot].Length);
            arguments.AddRange(pass.Values.Columns[reference.Definition.Slot]);
        }
        try
        {
            return (recipe.Tries.Count > 0 ? pass.Tried : pass.Setting.Solutions).GetOrSolve(recipe, [.. arguments], () => recipe.Solver!.Solve(this));
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Diagnostics.Select(Named)]);
        }
    }

    private Diagnostic Named(Diagnostic diagnostic)
    {
        var at = diagnostic.Path is null ? step : recipe.Arguments.GetValueOrDefault(diagnostic.Path)?.Definition;
        return at is null ? diagnostic : diagnostic with { Path = (at.Per ?? at).Id, Label = (at.Per ?? at).Label };
    }

    private Definition Bound(string name) => recipe.Arguments.TryGetValue(name, out var reference) ? reference.Definition : throw new InputException(
        new($"ソルバー {recipe.Solver!.Id} には {name} が必要です。", $"The solver {recipe.Solver.Id} needs the parameter {name}."),
        new($"式 {recipe.Formula.Id} の parameters に書き足してください。", $"Add it to the parameters of {recipe.Formula.Id}."),
        recipe.Formula.Document.Place);
}
