using Compliance.Engine.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Compliance.Networks.Joins;

/// <summary>A polygon of a layer, with its value or the reason that it has none.</summary>
internal sealed record Zone(IPreparedGeometry Area, long Record, Joined? Joined, Localized? Fault);

/// <summary>A join that cuts a feature where it passes from one zone to the next.</summary>
internal abstract class AreaJoin(JoinSettings settings) : Join(settings)
{
    // In degrees: a piece under 1 cm only grazes a zone, and a gap under 10 cm is how the zones were drawn.
    private const double Graze = 1e-7;
    private const double Gap = 1e-6;

    protected Localized Outside => new($"{Settings.FileName} の範囲の外にあります。", $"It lies outside {Settings.FileName}.");

    public override Localized? Split(Geometry part, Geometry feature, List<Piece> pieces)
    {
        var met = ZonesNear(part.EnvelopeInternal).Where(zone => zone.Area.Intersects(part)).ToList();
        if (met.Count == 0)
            return Outside;
        var (isCovered, isTiny, before) = (false, SizeOf(part) <= Gap, pieces.Count);
        foreach (var zone in met)
        {
            var covers = isTiny || zone.Area.Covers(part);
            isCovered |= covers;
            foreach (var inside in covers ? [part] : Overlay(part, zone, SpatialFunction.Intersection).Where(piece => SizeOf(piece) > Graze))
            {
                if (zone.Joined is null)
                    return zone.Fault;
                pieces.Add(new Piece(inside, zone.Record, zone.Joined));
            }
        }
        if (pieces.Count == before)
            return Outside;
        List<Geometry> rest = isCovered ? [] : [part];
        foreach (var zone in met)
            rest = [.. rest.SelectMany(piece => Overlay(piece, zone, SpatialFunction.Difference))];
        return rest.Exists(piece => SizeOf(piece) > Gap)
            ? new($"一部が {Settings.FileName} の範囲の外にあります。", $"Part of it lies outside {Settings.FileName}.")
            : null;
    }

    /// <summary>The zones whose bounds meet the box, in the layer's order.</summary>
    protected abstract IEnumerable<Zone> ZonesNear(Envelope box);

    private static IEnumerable<Geometry> Overlay(Geometry part, Zone zone, SpatialFunction operation)
    {
        var result = OverlayNGRobust.Overlay(part, zone.Area.Geometry, operation);
        return (part is Polygon ? PolygonExtracter.GetPolygons(result) : LineStringExtracter.GetLines(result)).Where(piece => !piece.IsEmpty);
    }

    /// <summary>A line's length, or a polygon's mean width.</summary>
    private static double SizeOf(Geometry part) => part is Polygon { Length: > 0 } ? 2 * part.Area / part.Length : part.Length;
}
