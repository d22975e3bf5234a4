using Compliance.Engine.Diagnostics;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>One option of a choice. Its value in a slot is its index among the options.</summary>
/// <param name="Aliases">Further words for it, beside the id and both labels.</param>
internal sealed record Choice(string Id, Localized Label, IReadOnlyList<string> Aliases);

/// <summary>Something in a ruleset that has a value: an input, a constant, a step or a plot's variable.</summary>
internal abstract class Definition
{
    /// <summary>A step's id, or an input's path: <c>burial.cover</c>, <c>ground.layers[].n</c>.</summary>
    public required string Id { get; init; }

    public required Localized Label { get; init; }

    public required Place Place { get; init; }

    /// <summary>Its index in <see cref="Evaluation.Values"/>.</summary>
    public required int Slot { get; init; }

    /// <summary>As written, such as <c>σ′_2B</c>.</summary>
    public string? Symbol { get; init; }

    public Localized? Note { get; init; }

    /// <summary>The unit in which it is shown. Slots hold SI.</summary>
    public Unit Unit { get; init; } = Unit.One;

    /// <summary>The decimals to show; for an input, the fewest.</summary>
    public int Decimals { get; init; }

    /// <summary>An angle that is also shown in degrees, minutes and seconds.</summary>
    public bool ShowsDms { get; init; }

    /// <summary>Empty unless it is a choice.</summary>
    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>The list for each of whose items it has a value; null if it has one value.</summary>
    public InputDefinition? Per { get; init; }

    /// <summary>The path of one item's value. Items count from 0.</summary>
    public string PathAt(int item) =>
        Per is null ? Id : Id.Contains("[]", StringComparison.Ordinal) ? Id.Replace("[]", $"[{item}]", StringComparison.Ordinal) : $"{Id}[{item}]";
}

/// <summary>A number of the method itself, with where it comes from.</summary>
internal sealed class ConstantDefinition : Definition
{
    public required double Value { get; init; }

    public required Localized Source { get; init; }
}

/// <summary>A plot's abscissa, such as the position along a pipe. It has a value only while a curve is drawn.</summary>
internal sealed class VariableDefinition : Definition;
