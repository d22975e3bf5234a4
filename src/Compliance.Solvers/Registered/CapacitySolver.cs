using Compliance.Engine.Solving;
using Compliance.Solvers.Searching;

namespace Compliance.Solvers.Registered;

/// <summary>
/// The <c>capacity</c>: how far <c>load</c> can rise from 0, up to <c>end</c>, before a check first fails. It may be unsteady at
/// <c>jump</c>.
/// </summary>
internal sealed class CapacitySolver : ISolver
{
    public const string Name = "first-failure@1";

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var ratio = call.Varying("load").AsFunction(call);
        var (load, end) = (call["load"], call["end"]);
        var limit = FirstFailure.Find(ratio, end, call.Optional("jump") is { } jump ? [jump] : []);
        var recovers = limit < end && load > limit * (1 + FirstFailure.Tolerance) && ratio(load) <= 1;
        var label = call.Tries[0].Check?.Label ?? call.Tries[0].Value!.Label;
        return new Solution(new Dictionary<string, double> { ["capacity"] = limit }, FirstFailure.Tolerance)
        {
            Warnings = !recovers ? [] :
            [
                new($"「{label.Ja}」は設計値では OK ですが、そこに至る途中のより小さい値で許容値を超えます。",
                    $"The check \"{label.En}\" holds at the design value, but fails at a smaller one on the way there."),
            ],
        };
    }
}
