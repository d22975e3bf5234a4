using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// Turns terms into machine code. The code calls the very operations that the terms do, in the same order, so
/// it gives the same bits.
/// </summary>
internal sealed class Emitter
{
    /// <summary>What a step's code gives where the step does not apply. Every failure gives NaN.</summary>
    public const double NotApplicable = double.NegativeInfinity;

    private readonly DynamicMethod _method = new("formula", typeof(double), [typeof(Term[]), typeof(Frame)], typeof(Emitter), skipVisibility: true);
    private readonly List<Term> _walked = [];
    private readonly ILGenerator _il;

    private Emitter() => _il = _method.GetILGenerator();

    public static Func<Frame, double> Compile(Term term)
    {
        var emitter = new Emitter();
        emitter.Emit(term);
        emitter._il.Emit(OpCodes.Ret);
        return emitter.Finish();
    }

    /// <summary>The code gives the step's value in its own unit, unrounded.</summary>
    public static Func<Frame, double> Compile(StepDefinition step)
    {
        var emitter = new Emitter();
        emitter.When(step.When, () =>
        {
            foreach (var recipe in step.Recipes)
                emitter.When(recipe.When, () => emitter.Emit(recipe));
        });
        emitter.Return(NotApplicable);
        return emitter.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Finite(double value) => double.IsFinite(value) ? value : double.NaN;

    private Func<Frame, double> Finish() => _method.CreateDelegate<Func<Frame, double>>(_walked.ToArray());

    private void Emit(Recipe recipe)
    {
        foreach (var branch in recipe.Branches)
        {
            When(branch.When, () =>
            {
                Emit(branch.Value);
                Invoke(Finite);
                _il.Emit(OpCodes.Ret);
            });
        }
        Return(double.NaN);
    }

    // Runs the body if the condition holds, goes on if it fails, and gives up if it has no value.
    private void When(Term? condition, Action body)
    {
        var (holds, fails) = (_il.DefineLabel(), _il.DefineLabel());
        if (condition is not null)
        {
            var truth = _il.DeclareLocal(typeof(double));
            Emit(condition);
            _il.Emit(OpCodes.Stloc, truth);
            foreach (var (value, target) in new[] { (1.0, holds), (0.0, fails) })
            {
                _il.Emit(OpCodes.Ldloc, truth);
                _il.Emit(OpCodes.Ldc_R8, value);
                _il.Emit(OpCodes.Beq, target);
            }
            Return(double.NaN);
        }
        _il.MarkLabel(holds);
        body();
        _il.MarkLabel(fails);
    }

    private void Return(double value)
    {
        _il.Emit(OpCodes.Ldc_R8, value);
        _il.Emit(OpCodes.Ret);
    }

    private void Emit(Term term)
    {
        switch (term)
        {
            case Literal or Pi or OptionLiteral:
                _il.Emit(OpCodes.Ldc_R8, term.Evaluate(null!));
                break;
            case ScalarReference or ItemReference:
                var reference = (Reference)term;
                _il.Emit(OpCodes.Ldarg_1);
                _il.Emit(OpCodes.Ldc_I4, reference.Slot);
                Invoke(term is ScalarReference ? ScalarReference.Read : (Func<Frame, int, double>)ItemReference.Read);
                Times(reference.PerSi);
                break;
            case Scaled scaled:
                Emit(scaled.Inner);
                Times(scaled.Factor);
                break;
            case Product or Negative:
                Parts(term);
                _il.Emit(term is Product ? OpCodes.Mul : OpCodes.Neg);
                break;
            case Call call:
                _il.Emit(OpCodes.Ldc_I4, (int)call.Function);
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
        (Delegate? Operation, int? Kind) plan = term switch
        {
            Addition => (Addition.Of, null),
            Subtraction => (Subtraction.Of, null),
            Quotient => (Quotient.Of, null),
            Power => (Power.Of, null),
            Absolute => ((Func<double, double>)Math.Abs, null),
            Not => (Not.Of, null),
            Given => (Given.Of, null),
            Root root => (Root.Of, root.Degree),
            Comparison comparison => (Comparison.Of, (int)comparison.Relation),
            Junction junction => (Junction.Of, junction.IsOr ? 1 : 0),
            _ => (null, null),
        };
        if (plan.Operation is null)
        {
            Walk(term);
            return;
        }
        if (plan.Kind is { } kind)
            _il.Emit(OpCodes.Ldc_I4, kind);
        Parts(term);
        Invoke(plan.Operation);
    }

    // Whatever loops, or is rare, stays with its tree.
    private void Walk(Term term)
    {
        _il.Emit(OpCodes.Ldarg_0);
        _il.Emit(OpCodes.Ldc_I4, _walked.Count);
        _il.Emit(OpCodes.Ldelem_Ref);
        _il.Emit(OpCodes.Ldarg_1);
        _il.Emit(OpCodes.Callvirt, typeof(Term).GetMethod(nameof(Term.Evaluate), BindingFlags.Public | BindingFlags.Instance)!);
        _walked.Add(term);
    }

    private void Parts(Term term)
    {
        foreach (var part in term.Parts)
            Emit(part);
    }

    private void Times(double factor)
    {
        if (factor == 1)
            return;
        _il.Emit(OpCodes.Ldc_R8, factor);
        _il.Emit(OpCodes.Mul);
    }

    private void Invoke(Delegate operation) => _il.Emit(OpCodes.Call, operation.Method);
}
