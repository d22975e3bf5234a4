using System.Reflection.Emit;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>Builds one method of machine code out of steps and conditions.</summary>
internal sealed class Emitter
{
    /// <summary>What a step's code gives where the step does not apply. Every failure gives NaN.</summary>
    public const double NotApplicable = double.NegativeInfinity;

    private readonly DynamicMethod _method;

    /// <param name="arguments">Those that follow the frame.</param>
    public Emitter(Type result, params Type[] arguments)
    {
        _method = new DynamicMethod("formula", result, [typeof(Term[]), typeof(Frame), .. arguments], typeof(Emitter), skipVisibility: true);
        Il = _method.GetILGenerator();
        Terms = new TermEmitter(Il);
    }

    public ILGenerator Il { get; }

    public TermEmitter Terms { get; }

    /// <summary>The code gives 1 where the condition is true, and otherwise 0.</summary>
    public static Func<Frame, double> Compile(Term condition)
    {
        var emitter = new Emitter(typeof(double));
        var holds = emitter.Il.DefineLabel();
        emitter.Terms.Jump(condition, truth: true, ifItHas: true, holds);
        emitter.Il.Emit(OpCodes.Ldc_R8, 0.0);
        emitter.OrElse(holds, 1);
        return emitter.Finish<Func<Frame, double>>();
    }

    public static Func<Frame, double> Compile(StepDefinition step)
    {
        var emitter = new Emitter(typeof(double));
        var (absent, failed) = (emitter.Il.DefineLabel(), emitter.Il.DefineLabel());
        emitter.Value(step, absent, failed);
        emitter.Terms.Invoke(Term.Finite);
        emitter.OrElse(absent, NotApplicable);
        emitter.OrElse(failed, double.NaN);
        return emitter.Finish<Func<Frame, double>>();
    }

    /// <summary>Returns what is on the stack, and compiles the method.</summary>
    public T Finish<T>()
        where T : Delegate
    {
        Il.Emit(OpCodes.Ret);
        return _method.CreateDelegate<T>(Terms.Walked);
    }

    /// <summary>Leaves the step's value on the stack, in its own unit and unrounded, or jumps.</summary>
    public void Value(StepDefinition step, Label absent, Label failed)
    {
        var (value, done) = (Il.DeclareLocal(typeof(double)), Il.DefineLabel());
        void Branches(Recipe recipe)
        {
            foreach (var branch in recipe.Branches)
            {
                When(branch.When, failed, () =>
                {
                    Terms.Value(branch.Value);
                    Il.Emit(OpCodes.Stloc, value);
                    Il.Emit(OpCodes.Br, done);
                });
            }
            Il.Emit(OpCodes.Br, failed);
        }

        When(step.When, failed, () => Array.ForEach(step.Recipes, recipe => When(recipe.When, failed, () => Branches(recipe))));
        Il.Emit(OpCodes.Br, absent);
        Il.MarkLabel(done);
        Il.Emit(OpCodes.Ldloc, value);
    }

    // Runs the body if the condition holds, goes on if it fails, and jumps if it has no value.
    private void When(Term? condition, Label undecided, Action body)
    {
        var fails = Il.DefineLabel();
        if (condition is not null)
        {
            Terms.Jump(condition, truth: false, ifItHas: true, fails);
            Terms.Jump(condition, truth: true, ifItHas: false, undecided);
        }
        body();
        Il.MarkLabel(fails);
    }

    // Returns what is on the stack, and puts another result there for those who jump to the label.
    private void OrElse(Label label, double result)
    {
        Il.Emit(OpCodes.Ret);
        Il.MarkLabel(label);
        Il.Emit(OpCodes.Ldc_R8, result);
    }
}
