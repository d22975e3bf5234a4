namespace Compliance.Engine.Rulesets;

/// <summary>One line of the calculation.</summary>
internal sealed class StepDefinition : Definition
{
    /// <summary>The id of its load case.</summary>
    public string? Load { get; init; }
}
