using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Formulas;

/// <summary>A figure or verdict that is not the expected one.</summary>
internal sealed record Mismatch(string Id, string Expected, string Got);

/// <summary>What one worked example of a formula or a ruleset gave.</summary>
/// <param name="Of">The formula's or the ruleset's id.</param>
internal sealed record ExampleOutcome(string Of, string Name, Place Place, IReadOnlyList<Mismatch> Mismatches)
{
    public bool Passed => Mismatches.Count == 0;
}
