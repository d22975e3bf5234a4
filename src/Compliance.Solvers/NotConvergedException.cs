using Compliance.Engine.Text;

namespace Compliance.Solvers;

/// <summary>An algorithm could not reach its accuracy, so there is no result to judge.</summary>
internal sealed class NotConvergedException(Localized reason) : Exception(reason.En)
{
    public Localized Reason => reason;
}
