using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>One revision of a method, compiled.</summary>
internal sealed class Ruleset
{
    /// <summary>The full reference, such as <c>ductile-iron@1997.1</c>.</summary>
    public required string Id { get; init; }

    public required Localized Title { get; init; }

    public required IReadOnlyList<InputGroup> Groups { get; init; }

    /// <summary>In order; a list comes before its fields.</summary>
    public required IReadOnlyList<InputDefinition> Inputs { get; init; }

    public required IReadOnlyList<StepDefinition> Steps { get; init; }

    public required int SlotCount { get; init; }
}
