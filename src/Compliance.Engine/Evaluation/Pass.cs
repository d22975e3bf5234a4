using System.Runtime.CompilerServices;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Expressions;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Solving;

namespace Compliance.Engine.Evaluation;

/// <summary>Evaluates steps into one set of values, in one arithmetic.</summary>
/// <param name="depth">How many trials it lies within.</param>
internal sealed class Pass(Setting setting, bool rounds, int depth = 0)
{
    public Setting Setting => setting;

    public int Depth => depth;

    public Frame Frame { get; } = new(new Values(setting.Ruleset.SlotCount));

    public Values Values => Frame.Values;

    /// <summary>What each solver step found in this run.</summary>
    public Dictionary<StepDefinition, Solution> Solved { get; } = [];

    /// <summary>Solutions that rest on trials, and so hold for this run only.</summary>
    public SolutionCache Tried { get; } = new();

    /// <summary>Why the last step gave no value.</summary>
    public IReadOnlyList<Diagnostic> Failure { get; private set; } = [];

    public void Forget()
    {
        if (Solved.Count == 0)
            return;
        Solved.Clear();
        Tried.Clear();
    }

    /// <summary>Gives a step its value, or NaN where it does not apply; false if it should have a value and has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Evaluate(StepDefinition step, Override? given) =>
        step.Per is null && given is null ? Evaluate(step, 0, ref Frame.Scalars[step.Slot]) : EvaluateItems(step, given);

    /// <summary>Demand × required factor ÷ allowable. NaN where the check does not apply; infinite where it cannot be judged.</summary>
    public double Ratio(CheckDefinition check)
    {
        var applies = check.When?.Evaluate(Frame) ?? 1;
        if (applies == 0)
            return double.NaN;
        var (demand, allowable) = (Frame.Scalars[check.Demand.Slot], Frame.Scalars[check.Allowable.Slot]);
        if (applies != 1 || !(demand >= 0 && allowable > 0))
            return double.PositiveInfinity;
        var factored = demand * setting.Factors[check.Index];
        return Rounding.AreEqual(factored, allowable) ? 1 : factored / allowable;
    }

    private bool EvaluateItems(StepDefinition step, Override? given)
    {
        if (step.Per is null)
            return Walk(step, given, 0, ref Frame.Scalars[step.Slot]) && IsUsed(step, [Frame.Scalars[step.Slot]]);
        var count = Values.Count(step.Per.Slot);
        if (given is not null && given.Values.Count != count)
            return Fail(Faults.OverrideCount(step, count));
        ref var column = ref Frame.Columns[step.Slot];
        if (column.Length != count)
            column = new double[count];
        for (var item = 0; item < count; item++)
        {
            if (!(given is null ? Evaluate(step, item, ref column[item]) : Walk(step, given, item, ref column[item])))
                return false;
        }
        return given is null || IsUsed(step, column);
    }

    // Machine code settles only the plain outcomes. Solvers and every failure go to the tree, which can say why.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Evaluate(StepDefinition step, int item, ref double slot)
    {
        if (step.Hot.Get() is { } code)
        {
            Frame.Item = item;
            var value = code(Frame);
            slot = value == Emitter.NotApplicable
                ? double.NaN
                : (rounds ? Rounding.AsPrinted(value, step.Decimals) : value) * step.Unit.Factor;
            if (double.IsFinite(slot) || value == Emitter.NotApplicable)
                return true;
        }
        return Walk(step, null, item, ref slot);
    }

    private bool Walk(StepDefinition step, Override? given, int item, ref double slot)
    {
        Frame.Item = item;
        slot = double.NaN;
        if (step.Choose(Frame, out var undecided) is not { } recipe)
            return undecided is null || Fail(Faults.NoValue(step, Frame));
        if (given is not null)
            return (slot = given.Values[item]) >= 0 || step.IsSigned || Fail(Faults.NegativeOverride(step));

        var value = recipe.Solver is null ? recipe.Evaluate(Frame) : Solve(step, recipe) / step.Unit.Factor;
        if (rounds && double.IsFinite(value))
            value = step.RoundsDown ? Rounding.Down(value, Rounding.DecimalsFor(value, step.Decimals)) : Rounding.AsPrinted(value, step.Decimals);
        value *= step.Unit.Factor;
        if (!double.IsFinite(value))
            return !HasRefused(step, recipe) && Fail(Faults.NoValue(step, Frame));
        slot = value;
        return true;
    }

    // A solver that refuses has already given its own reason.
    private bool HasRefused(StepDefinition step, Recipe recipe) => recipe.Solver is not null && !Solved.ContainsKey(step);

    private double Solve(StepDefinition step, Recipe recipe)
    {
        try
        {
            return (Solved[step] = new SolverCall(this, step, recipe).Solve()).Outputs.GetValueOrDefault(recipe.Formula.Output!, double.NaN);
        }
        catch (InputException refusal)
        {
            Failure = refusal.Diagnostics;
            return double.NaN;
        }
    }

    // An override that does nothing would mislead the engineer. A trial may well stray where the step does not apply.
    private bool IsUsed(StepDefinition step, ReadOnlySpan<double> values) =>
        depth > 0 || values.ContainsAnyExcept(double.NaN) || Fail(Faults.IdleOverride(step));

    private bool Fail(Diagnostic reason)
    {
        Failure = [reason];
        return false;
    }
}
