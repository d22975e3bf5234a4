using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using Compliance.Networks.Maps;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Joins;

/// <summary>A value that a layer gives, as a project file would hold it.</summary>
/// <param name="Value">One input's text, or the map of a whole <c>ground</c>.</param>
/// <param name="Text">What the output shows.</param>
/// <param name="Describe">Called only for the few values that are shown.</param>
internal sealed record Joined(Node Value, string Text, Func<Localized> Describe)
{
    /// <summary>The file, the feature and the method.</summary>
    public Localized Source => field ??= Describe();
}

/// <summary>A part of a feature, and the value that holds there.</summary>
/// <param name="Record">Which of the layer's records gave it.</param>
internal readonly record struct Piece(Geometry Geometry, long Record, Joined Joined);

/// <summary>Gives one input its value by position. It is safe to use from many threads.</summary>
internal abstract class Join(JoinSettings settings)
{
    public JoinSettings Settings { get; } = settings;

    /// <summary>The layer's zones or points, for the map.</summary>
    public virtual IEnumerable<Landmark> Landmarks => [];

    /// <summary>Adds each value that holds somewhere on a part of a feature.</summary>
    /// <param name="part">A point, line or polygon; for a <see cref="PointJoin"/>, one of the probes.</param>
    /// <param name="feature">The whole, from which distances to the layer are measured.</param>
    /// <returns>Why some of the part has no value; null if all of it has.</returns>
    public abstract Localized? Split(Geometry part, Geometry feature, List<Piece> pieces);
}
