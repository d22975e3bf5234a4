using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>Works single steps of one revision again, with some operands taken from the other.</summary>
internal sealed class WhatIf(CaseResult own, CaseResult other)
{
    private const double SearchNoise = 1e-6;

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
    /// which argument that is. It is the one whose readers every trial works out again: blanking them changes nothing.
    /// </summary>
    public bool Varies(StepDefinition step, int item, ValueKey operand)
    {
        if (_replay.RecipeOf(step, item) is not { Tries.Count: > 0 } recipe || !IsArgument(recipe, operand) || operand.Item is not null)
            return false;
        if (_varies.TryGetValue((step, operand), out var varies))
            return varies;
        var readers = own.Ruleset.Steps.Where(reader => reader != step && reader.Reads().Contains(operand.Definition));
        var blanked = readers.SelectMany(reader => _replay.Each(new ValueKey(reader))).Select(key => (key, double.NaN));
        var (expected, found) = (Solved(step), With([(operand, InOther(operand)), .. blanked], () => Solved(step)));
        return _varies[(step, operand)] = Math.Abs(found - expected) <= SearchNoise * Math.Abs(expected);
    }

    /// <summary>Whether this operand alone decides that the step applies.</summary>
    public bool Switches(StepDefinition step, int item, ValueKey operand) =>
        _replay.RecipeOf(step, item) is null != With([operand], () => _replay.RecipeOf(step, item) is null);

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

    private T With<T>(IReadOnlyList<ValueKey> swapped, Func<T> work) => With([.. swapped.Select(key => (key, InOther(key)))], work);

    private T With<T>(List<(ValueKey Key, double Value)> values, Func<T> work)
    {
        var kept = values.ConvertAll(put => (put.Key, Value: _replay.Values.Of(put.Key.Definition, put.Key.Item ?? 0)));
        values.ForEach(put => Put(put.Key, put.Value));
        var outcome = work();
        kept.ForEach(put => Put(put.Key, put.Value));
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
