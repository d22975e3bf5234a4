using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

[Flags]
internal enum Incidents
{
    None = 0,
    LimitMet = 1,
    StepFailed = 2,
}

/// <summary>
/// A whole pass as straight machine code, for a ruleset without solvers once it has run often enough. It only says
/// whether anything happened; the evaluator then finds out what.
/// </summary>
internal sealed class PassCode(Ruleset ruleset, bool rounds)
{
    // Before single steps grow hot, which would compile them twice.
    private const int Threshold = 200;

    // The compiler stops optimising a method that grows too large.
    private const int StepsInMethod = 8;

    private Func<Frame, ulong, Incidents>[]? _methods;
    private int _runs;

    /// <summary>Evaluates the steps that feel the changes, and all limits. Null while it is cold.</summary>
    public Incidents? Run(Frame frame, ulong changed)
    {
        if (_methods is not { } methods)
        {
            if (Interlocked.Increment(ref _runs) == Threshold)
                Compile();
            return null;
        }
        var incidents = Incidents.None;
        foreach (var method in methods)
            incidents |= method(frame, changed);
        return incidents;
    }

    public void Compile()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && ruleset.Formulas.All(formula => formula.Solver is null))
        {
            _methods =
            [
                .. ruleset.InputLimits.Chunk(StepsInMethod).Select(limits => Method([], limits)),
                .. ruleset.Steps.Chunk(StepsInMethod).Select(steps => Method(steps, steps.SelectMany(step => step.Limits))),
            ];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Store(double si, Frame frame, int slot, bool isPerItem) =>
        (isPerItem ? ref frame.Columns[slot][frame.Item] : ref frame.Scalars[slot]) = si;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fits(Frame frame, int slot, int listSlot) => frame.Columns[slot].Length == frame.Values.Count(listSlot);

    private Func<Frame, ulong, Incidents> Method(StepDefinition[] steps, IEnumerable<Limit> limits)
    {
        var emitter = new Emitter(typeof(Incidents), typeof(ulong));
        var (il, failed, met) = (emitter.Il, emitter.Il.DefineLabel(), emitter.Il.DefineLabel());
        foreach (var step in steps)
            Evaluate(emitter, step, failed);
        foreach (var limit in limits)
            ForEachItem(emitter, limit.Per, () => emitter.Terms.Jump(limit.Condition, truth: true, ifItHas: true, met));
        il.Emit(OpCodes.Ldc_I4, (int)Incidents.None);
        foreach (var (label, incident) in new[] { (met, Incidents.LimitMet), (failed, Incidents.StepFailed) })
        {
            il.Emit(OpCodes.Ret);
            il.MarkLabel(label);
            il.Emit(OpCodes.Ldc_I4, (int)incident);
        }
        return emitter.Finish<Func<Frame, ulong, Incidents>>();
    }

    private void Evaluate(Emitter emitter, StepDefinition step, Label failed)
    {
        var (il, unmoved) = (emitter.Il, emitter.Il.DefineLabel());
        il.Emit(OpCodes.Ldarg_2);
        il.Emit(OpCodes.Ldc_I8, (long)ruleset.Felt[step.Slot]);
        il.Emit(OpCodes.And);
        il.Emit(OpCodes.Brfalse, unmoved);
        if (step.Per is not null)
        {
            // A list of another length is the evaluator's matter too.
            il.Emit(OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldc_I4, step.Slot);
            il.Emit(OpCodes.Ldc_I4, step.Per.Slot);
            emitter.Terms.Invoke(Fits);
            il.Emit(OpCodes.Brfalse, failed);
        }
        ForEachItem(emitter, step.Per, () => EvaluateItem(emitter, step, failed));
        il.MarkLabel(unmoved);
    }

    private void EvaluateItem(Emitter emitter, StepDefinition step, Label failed)
    {
        var (il, absent, done) = (emitter.Il, emitter.Il.DefineLabel(), emitter.Il.DefineLabel());
        void Keep()
        {
            il.Emit(OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldc_I4, step.Slot);
            il.Emit(OpCodes.Ldc_I4, step.Per is null ? 0 : 1);
            emitter.Terms.Invoke(Store);
        }

        emitter.Value(step, absent, failed);
        if (rounds)
        {
            il.Emit(OpCodes.Ldc_I4, step.Decimals);
            emitter.Terms.Invoke(Rounding.AsPrinted);
        }
        emitter.Terms.Times(step.Unit.Factor);
        Keep();
        emitter.Terms.Invoke(double.IsFinite);
        il.Emit(OpCodes.Brfalse, failed);
        il.Emit(OpCodes.Br, done);
        il.MarkLabel(absent);
        il.Emit(OpCodes.Ldc_R8, double.NaN);
        Keep();
        il.Emit(OpCodes.Pop);
        il.MarkLabel(done);
    }

    private static void ForEachItem(Emitter emitter, InputDefinition? list, Action body)
    {
        if (list is null)
            body();
        else
            emitter.Terms.ForEachItem(list, body);
    }
}
