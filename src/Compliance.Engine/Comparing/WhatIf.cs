using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>Works single steps of one revision again, with some operands taken from the other.</summary>
internal sealed class WhatIf(CaseResult own, CaseResult other)
{
    private readonly Replay _replay = new(own);
    private readonly Dictionary<(StepDefinition, ValueKey), bool> _varies = [];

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
        return With([operand], () => _replay.RecipeOf(step, item)) != recipe || (IsArgument(recipe, operand) && !Varies(step, item, operand));
    }

    /// <summary>
    /// Whether this is what a search varies, so that the project's value of it has no bearing. Only the solver knows
    /// which of its arguments that is: it is the one without which it finds the same.
    /// </summary>
    public bool Varies(StepDefinition step, int item, ValueKey operand)
    {
        if (_replay.RecipeOf(step, item) is not { Tries.Count: > 0 } recipe || !IsArgument(recipe, operand) || operand.Item is not null)
            return false;
        if (_varies.TryGetValue((step, operand), out var varies))
            return varies;
        var (kept, expected) = (_replay.Values.Of(operand.Definition), Solved(step));
        Put(operand, double.NaN);
        varies = !double.IsNaN(expected) && !Differ(expected, Solved(step));
        Put(operand, kept);
        return _varies[(step, operand)] = varies;
    }

    /// <summary>Whether this operand alone decides that the step applies.</summary>
    public bool Switches(StepDefinition step, int item, ValueKey operand) => _replay.RecipeOf(step, item) is null != With([operand], () => _replay.RecipeOf(step, item) is null);

    public static bool Differ(double a, double b) => !(double.IsNaN(a) && double.IsNaN(b)) && !Rounding.AreEqual(a, b);

    private static bool IsArgument(Recipe recipe, ValueKey operand) => recipe.Arguments.Values.Any(argument => argument.Definition == operand.Definition);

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
