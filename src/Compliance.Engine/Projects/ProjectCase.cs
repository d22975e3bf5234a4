using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

internal enum Arithmetic
{
    /// <summary>Each step is rounded as printed before later steps use it.</summary>
    Printed,
    Exact,
}

internal enum Origin
{
    /// <summary>Written in the project file or a table's row.</summary>
    File,
    Default,

    /// <summary>Given by --set.</summary>
    Option,

    /// <summary>Taken from a GIS layer.</summary>
    Join,
}

/// <summary>An input as it was typed, and where.</summary>
/// <param name="Provenance">For a joined value: the layer, the feature and the method.</param>
internal sealed record GivenInput(string Text, Origin Origin, Place Place, Localized? Provenance = null);

/// <summary>A value that the engineer puts in a step's place.</summary>
/// <param name="Values">In SI: one value, or one for each item of a per-item step.</param>
internal sealed record Override(StepDefinition Step, IReadOnlyList<double> Values, string Reason, Place Place);

/// <summary>One case of a project, validated against its ruleset and ready to evaluate.</summary>
internal sealed record ProjectCase
{
    public required string Id { get; init; }

    public string? Title { get; init; }

    public required Ruleset Ruleset { get; init; }

    public required Arithmetic Arithmetic { get; init; }

    /// <summary>The inputs' slots, with defaults applied.</summary>
    public required Values Inputs { get; init; }

    /// <summary>Each input that has a value, by its full path: <c>ground.layers[0].n</c>.</summary>
    public required IReadOnlyDictionary<string, GivenInput> Given { get; init; }

    public IReadOnlyList<Override> Overrides { get; init; } = [];

    /// <summary>The factors that the project raised, by check id.</summary>
    public IReadOnlyDictionary<string, double> SafetyFactors { get; init; } = new Dictionary<string, double>();

    /// <summary>What reading warned of, such as an implausible value.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>With <see cref="ProjectOptions.DeferMissing"/>: an error for each required input that is still to come, with its path.</summary>
    public IReadOnlyList<Diagnostic> Missing { get; init; } = [];

    public Place Place { get; init; }
}
