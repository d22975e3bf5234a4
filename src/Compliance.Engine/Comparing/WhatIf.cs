using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>Works single steps of one revision again, with some operands taken from the other.</summary>
internal sealed class WhatIf(CaseResult own, CaseResult other)
{
    private readonly Replay _replay = new(own);

    public CaseResult Result => own;

    public Replay Replay => _replay;

    public StepDefinition? Step(string id) => own.Ruleset.Find(id) as StepDefinition;

    public bool IsOverridden(StepDefinition step) => _replay.Pass.Setting.Overrides[step.Slot] is not null;

    /// <summary>Its value in SI before rounding; NaN if it has none.</summary>
    public double Value(StepDefinition step, int item, params IReadOnlyList<ValueKey> swapped) =>
        With(swapped, () => _replay.RecipeOf(step, item) is { } recipe ? recipe.Evaluate(_replay.Pass.Frame) * step.Unit.Factor : double.NaN);

    /// <summary>Whether the step would come out otherwise, had this operand alone been as in the other revision.</summary>
    public bool Moves(StepDefinition step, int item, ValueKey operand)
    {
        var recipe = _replay.RecipeOf(step, item);
        if (recipe?.Solver is null)
            return Differ(Value(step, item), Value(step, item, operand));
        if (With([operand], () => _replay.RecipeOf(step, item)) != recipe)
            return true;
        // A search takes the value that it varies as an argument too, and only solving again tells which that is. A mesh is not worth it.
        return recipe.Arguments.Values.Any(argument => argument.Definition == operand.Definition)
            && (recipe.Tries.Count == 0 || Differ(Solved(step), With([operand], () => Solved(step))));
    }

    /// <summary>Whether this operand alone decides that the step applies.</summary>
    public bool Switches(StepDefinition step, int item, ValueKey operand) => _replay.RecipeOf(step, item) is null != With([operand], () => _replay.RecipeOf(step, item) is null);

    public static bool Differ(double a, double b) => !(double.IsNaN(a) && double.IsNaN(b)) && !Rounding.AreEqual(a, b);

    private double Solved(StepDefinition step)
    {
        var (pass, kept) = (_replay.Pass, _replay.Values.Of(step));
        pass.Forget();
        var value = pass.Evaluate(step, given: null) ? pass.Values.Of(step) : double.NaN;
        Put(new ValueKey(step), kept);
        return value;
    }

    private T With<T>(IReadOnlyList<ValueKey> swapped, Func<T> work)
    {
        var kept = swapped.Select(key => _replay.Values.Of(key.Definition, key.Item ?? 0)).ToList();
        foreach (var key in swapped)
            Put(key, InOther(key));
        var outcome = work();
        for (var index = 0; index < swapped.Count; index++)
            Put(swapped[index], kept[index]);
        return outcome;
    }

    // Two editions may list a choice's options in different orders.
    private double InOther(ValueKey key) => other.Find(key.Definition.Id)?.Items.ElementAtOrDefault(key.Item ?? 0) switch
    {
        null => double.NaN,
        { Choice: { } choice } => key.Definition.Choices.ToList().FindIndex(option => option.Id == choice.Id) is >= 0 and var index ? index : double.NaN,
        var shown => shown.Si,
    };

    private void Put(ValueKey key, double value)
    {
        if (key.Definition.Per is null)
            _replay.Values.Scalars[key.Definition.Slot] = value;
        else if (_replay.Values.Columns[key.Definition.Slot] is var column && key.Item < column.Length)
            column[key.Item.Value] = value;
    }
}
