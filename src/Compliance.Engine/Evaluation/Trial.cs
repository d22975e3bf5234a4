using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// "What if this value were different?", answered by the ruleset's own formulas in exact arithmetic. Searches and
/// plots use it, so that neither keeps a second copy of a formula.
/// </summary>
internal sealed class Trial
{
    private const int MaxDepth = 3;

    private readonly Pass _pass;
    private readonly IReadOnlyList<Definition> _varied;
    private readonly IReadOnlyList<Target> _targets;
    private readonly StepDefinition[] _steps;
    private readonly Projects.Override?[] _overrides;
    private int _failedSlot = int.MaxValue;

    /// <param name="caller">The solver step that asks; null for a plot, which shows a target's formula even where it is overridden.</param>
    public Trial(Pass outer, IReadOnlyList<Definition> varied, IReadOnlyList<Target> targets, StepDefinition? caller)
    {
        (_varied, _targets) = (varied, targets);
        _steps = TrialPlan.For(outer.Setting.Ruleset, varied, targets, caller?.Slot ?? int.MaxValue).Steps;
        if (outer.Depth >= MaxDepth || _steps.Contains(caller))
        {
            throw new InputException(new Text.Localized(
                $"ソルバーの試算が自分自身に依存しているか、{MaxDepth} 段より深く入れ子になっています。",
                $"A solver's trials depend on its own result, or nest deeper than {MaxDepth} levels."));
        }
        _pass = new Pass(outer.Setting, rounds: false, outer.Depth + 1);
        _pass.Values.CopyFrom(outer.Values);
        _overrides = Array.ConvertAll(_steps, step => caller is null && targets.Any(t => t.Value == step) ? null : outer.Setting.Overrides[step.Slot]);
    }

    /// <summary>Why the last run failed.</summary>
    public IReadOnlyList<Diagnostic> Failure => _pass.Failure;

    /// <summary>A target after the last run: a value in SI, or a check's ratio. NaN if it does not apply or was not reached.</summary>
    public double this[int target] => _targets[target] switch
    {
        { Value: { } value } => value.Slot < _failedSlot ? _pass.Frame.Scalars[value.Slot] : double.NaN,
        { Check: var check } => _failedSlot == int.MaxValue && _pass.Ratio(check!) is var ratio && double.IsFinite(ratio) ? ratio : double.NaN,
    };

    /// <summary>Evaluates with the varied values set, in SI; false if a step gave no value.</summary>
    public bool Run(params ReadOnlySpan<double> values)
    {
        _pass.Setting.Cancellation.ThrowIfCancellationRequested();
        _pass.Forget();
        for (var index = 0; index < values.Length; index++)
            _pass.Frame.Scalars[_varied[index].Slot] = values[index];
        _failedSlot = int.MaxValue;
        for (var index = 0; index < _steps.Length && _failedSlot == int.MaxValue; index++)
        {
            if (!_pass.Evaluate(_steps[index], _overrides[index]))
                _failedSlot = _steps[index].Slot;
        }
        return _failedSlot == int.MaxValue;
    }
}
