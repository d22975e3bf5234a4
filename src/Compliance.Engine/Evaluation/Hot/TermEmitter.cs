using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// Writes terms into a method whose first two arguments are <see cref="Walked"/> and a frame. The code calls the very
/// operations that the terms do, in the same order, so it gives the same bits.
/// </summary>
internal sealed class TermEmitter(ILGenerator il)
{
    private readonly List<Term> _walked = [];
    private readonly Dictionary<Aggregate, LocalBuilder> _sums = [];

    /// <summary>The terms that the code leaves to their trees.</summary>
    public Term[] Walked => [.. _walked];

    /// <summary>Leaves the term's value on the stack, which must be empty.</summary>
    public void Value(Term term)
    {
        SumsOf(term);
        Emit(term);
    }

    /// <summary>Jumps if the condition has the given truth, or if it has not. One without a value has neither.</summary>
    public void Jump(Term condition, bool truth, bool ifItHas, Label target)
    {
        switch (condition)
        {
            case Not not:
                Jump(not.Inner, !truth, ifItHas, target);
                return;
            case Junction junction:
                // "or" is true, and "and" false, as soon as one side is; otherwise both sides are needed.
                var (oneSuffices, settled) = (junction.IsOr == truth, il.DefineLabel());
                Jump(junction.Left, truth, oneSuffices, oneSuffices == ifItHas ? target : settled);
                Jump(junction.Right, truth, ifItHas, target);
                il.MarkLabel(settled);
                return;
            case Given given:
                Emit(given.Reference);
                Invoke(double.IsNaN);
                ifItHas ^= truth;
                break;
            default:
                var comparison = truth ? (Comparison)condition : ((Comparison)condition).Opposite();
                SumsOf(comparison);
                il.Emit(OpCodes.Ldc_I4, (int)comparison.Relation);
                Parts(comparison);
                Invoke(Comparison.Holds);
                break;
        }
        il.Emit(ifItHas ? OpCodes.Brtrue : OpCodes.Brfalse, target);
    }

    /// <summary>Runs the body, on an empty stack, with the frame turned to each item of the list.</summary>
    public void ForEachItem(InputDefinition list, Action body)
    {
        var (test, end, outer) = (il.DefineLabel(), il.DefineLabel(), il.DeclareLocal(typeof(int)));
        il.Emit(OpCodes.Ldarg_1);
        Invoke(Rewind);
        il.Emit(OpCodes.Stloc, outer);
        il.MarkLabel(test);
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldc_I4, list.Slot);
        il.Emit(OpCodes.Ldloc, outer);
        Invoke(Advance);
        il.Emit(OpCodes.Brfalse, end);
        body();
        il.Emit(OpCodes.Br, test);
        il.MarkLabel(end);
    }

    private static int Rewind(Frame frame)
    {
        var outer = frame.Item;
        frame.Item = -1;
        return outer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Advance(Frame frame, int listSlot, int outer)
    {
        var hasNext = frame.Item + 1 < frame.Scalars[listSlot];
        frame.Item = hasNext ? frame.Item + 1 : outer;
        return hasNext;
    }

    // A loop needs an empty stack, so plain sums are worked out before the term that holds them.
    private void SumsOf(Term term)
    {
        if (term is Aggregate { Fold: Fold.Sum, SkipsItems: false } sum)
        {
            var total = _sums[sum] = il.DeclareLocal(typeof(double));
            il.Emit(OpCodes.Ldc_R8, 0.0);
            il.Emit(OpCodes.Stloc, total);
            ForEachItem(sum.List, () =>
            {
                il.Emit(OpCodes.Ldloc, total);
                Emit(sum.Body);
                Invoke(Addition.Of);
                il.Emit(OpCodes.Stloc, total);
            });
        }
        foreach (var part in term is OverList ? [] : term.Parts)
            SumsOf(part);
    }

    private void Emit(Term term)
    {
        switch (term)
        {
            case Literal or Pi or OptionLiteral:
                il.Emit(OpCodes.Ldc_R8, term.Evaluate(null!));
                break;
            case ScalarReference or ItemReference:
                var reference = (Reference)term;
                il.Emit(OpCodes.Ldarg_1);
                il.Emit(OpCodes.Ldc_I4, reference.Slot);
                Invoke(term is ScalarReference ? ScalarReference.Read : (Func<Frame, int, double>)ItemReference.Read);
                Times(reference.PerSi);
                break;
            case Aggregate sum when _sums.TryGetValue(sum, out var total):
                il.Emit(OpCodes.Ldloc, total);
                Invoke(Term.Finite);
                break;
            case Scaled scaled:
                Emit(scaled.Inner);
                Times(scaled.Factor);
                break;
            case Product or Negative:
                Parts(term);
                il.Emit(term is Product ? OpCodes.Mul : OpCodes.Neg);
                break;
            case Call call:
                il.Emit(OpCodes.Ldc_I4, (int)call.Function);
                Emit(call.Argument);
                Times(call.InDegrees ? Call.RadiansPerDegree : 1);
                Invoke(Call.Of);
                break;
            default:
                EmitOperation(term);
                break;
        }
    }

    private void EmitOperation(Term term)
    {
        Delegate? operation = term switch
        {
            Addition => Addition.Of,
            Subtraction => Subtraction.Of,
            Quotient => Quotient.Of,
            Power => Power.Of,
            Absolute => (Func<double, double>)Math.Abs,
            Root => Root.Of,
            _ => null,
        };
        if (operation is null)
        {
            Walk(term);
            return;
        }
        if (term is Root root)
            il.Emit(OpCodes.Ldc_I4, root.Degree);
        Parts(term);
        Invoke(operation);
    }

    // Whatever is rare stays with its tree.
    private void Walk(Term term)
    {
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4, _walked.Count);
        il.Emit(OpCodes.Ldelem_Ref);
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Callvirt, typeof(Term).GetMethod(nameof(Term.Evaluate), BindingFlags.Public | BindingFlags.Instance)!);
        _walked.Add(term);
    }

    private void Parts(Term term)
    {
        foreach (var part in term.Parts)
            Emit(part);
    }

    public void Times(double factor)
    {
        if (factor == 1)
            return;
        il.Emit(OpCodes.Ldc_R8, factor);
        il.Emit(OpCodes.Mul);
    }

    public void Invoke(Delegate operation) => il.Emit(OpCodes.Call, operation.Method);
}
