using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

internal enum InputKind
{
    Quantity,
    Choice,
    Text,

    /// <summary>A list of maps, such as <c>ground.layers</c>. Its slot holds the number of items.</summary>
    List,
}

/// <summary>Bounds in SI.</summary>
internal readonly record struct Bounds(double? Min, double? Max, bool MinIsExclusive = false, bool MaxIsExclusive = false);

/// <summary>The inputs under one key, such as <c>pipe</c> or <c>ground.base</c>.</summary>
/// <param name="IsOptional">If it is left out whole, none of its inputs is required or takes its default.</param>
internal sealed record InputGroup(string Path, Localized Label, bool IsOptional);

/// <summary>A value that a project gives.</summary>
internal sealed class InputDefinition : Definition
{
    public required InputKind Kind { get; init; }

    /// <summary>A project must give it. An input with a default is never required.</summary>
    public bool IsRequired { get; init; }

    /// <summary>As a user would type it.</summary>
    public string? Default { get; init; }

    /// <summary>Outside these a value is impossible, and an error.</summary>
    public Bounds Allowed { get; init; }

    /// <summary>Outside these a value is likely a slip, and a warning.</summary>
    public Bounds Plausible { get; init; }

    /// <summary>Accepted so that one <c>ground</c> block serves every ruleset, but not read by this one.</summary>
    public bool IsCarried { get; init; }

    /// <summary>A list whose items may also be written as lists, field by field: <c>[1 m, 2 m]</c>.</summary>
    public bool IsPositional { get; init; }
}
