using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Solving;
using Compliance.Engine.Text;

namespace Compliance.Solvers.Registered;

/// <summary>Trials as plain functions, for the searches.</summary>
internal static class Trials
{
    /// <summary>The one value that the step tries, as a function of what the trial varies.</summary>
    public static Func<double, double> AsFunction(this Trial trial, SolverCall call)
    {
        if (call.Tries.Count != 1)
            throw new InputException(new Localized("この探索には、tries に値を一つだけ指定します。", "This search needs exactly one entry under tries."));
        return value => trial.Run(value) ? trial[0] : throw new InputException(trial.Failure);
    }
}
