using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Solvers;

/// <summary>An algorithm could not reach its accuracy, so there is no result to judge.</summary>
internal static class NotConverged
{
    public static InputException Because(Localized reason) =>
        new(new Localized($"計算が収束しないため、判定できません。{reason.Ja}", $"The solver did not converge, so there is no verdict. {reason.En}"));
}
