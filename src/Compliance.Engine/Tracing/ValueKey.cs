using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tracing;

/// <summary>One value of a case, or all the values of something that is per item.</summary>
/// <param name="Item">Null for all items, and for what is not per item.</param>
internal readonly record struct ValueKey(Definition Definition, int? Item = null)
{
    /// <summary>As users write it: <c>area</c>, <c>layer_velocity[2]</c>, <c>ground.layers[0].n</c>.</summary>
    public string Path => Item is { } item ? Definition.PathAt(item) : Definition.Id;

    public bool IsColumn => Definition.Per is not null && Item is null;

    public static ValueKey At(Definition definition, int? item) => new(definition, definition.Per is null ? null : item);
}
