using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Geography;

namespace Compliance.Networks.Joins;

internal enum JoinMethod
{
    Contains,
    Nearest,
    Idw,
    Mesh,
}

/// <summary>One entry of a project's <c>joins:</c>.</summary>
/// <param name="Path">The input that it gives, or <c>ground</c>.</param>
/// <param name="FileName">As the project writes it.</param>
internal sealed record JoinSettings(string Path, string FileName, JoinMethod Method, MapNode Node)
{
    public const string Ground = "ground";

    /// <summary>Null for the ground.</summary>
    public InputTarget? Target { get; init; }

    public Localized Label => Target?.Input.Label ?? new("ボーリング", "Borehole");

    public string? Field { get; init; }

    /// <summary>The unit of the field's bare numbers.</summary>
    public string? Unit { get; init; }

    /// <summary>In metres.</summary>
    public double Within { get; init; }

    public double Power { get; init; } = 2;

    /// <summary>The column of mesh codes.</summary>
    public string? Key { get; init; }

    public string? Sheet { get; init; }

    public CoordinateSystem? Crs { get; init; }

    /// <summary>The engineer's values for what a borehole log does not say of a layer.</summary>
    public MapNode Assume { get; init; } = new([]);

    /// <summary>The N from which a log's lowest layers are the base, and so are left out.</summary>
    public double? BaseN { get; init; }

    public Place PlaceOf(string key) => (Node[key] ?? Node).Place;

    public bool HasLayerOf(JoinSettings other) => (FileName, Method, Sheet, Key) == (other.FileName, other.Method, other.Sheet, other.Key);
}
