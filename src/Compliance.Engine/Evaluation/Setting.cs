using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Solving;

namespace Compliance.Engine.Evaluation;

/// <summary>What all the passes and trials over one case share.</summary>
internal sealed class Setting
{
    public Setting(ProjectCase source, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Ruleset = source.Ruleset;
        Overrides = new Override?[Ruleset.SlotCount];
        foreach (var given in source.Overrides)
            Overrides[given.Step.Slot] = given;
        Factors = [.. Ruleset.Checks.Select(check => Math.Max(check.SafetyFactor, source.SafetyFactors.GetValueOrDefault(check.Id)))];
        Progress = progress;
        Cancellation = cancellation;
    }

    public Ruleset Ruleset { get; }

    /// <summary>By slot.</summary>
    public Override?[] Overrides { get; }

    /// <summary>The required safety factors, by check.</summary>
    public double[] Factors { get; }

    public IProgress<double>? Progress { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Solutions that depend on their arguments alone, so that both arithmetics share one finite-element run.</summary>
    public SolutionCache Solutions { get; } = new();
}
