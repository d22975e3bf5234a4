using System.Globalization;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;
using Compliance.Networks.Maps;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;

namespace Compliance.Networks.Joins;

/// <summary>A point of a layer, and how far it is in metres.</summary>
internal readonly record struct Neighbour(int Index, LayerRecord Record, double Distance);

/// <summary>
/// A join to the points within a distance of a feature. A line or a polygon is probed at its vertices, between them,
/// and where it comes closest to each point, so that a soft spot beside one end is not missed.
/// </summary>
internal abstract class PointJoin : Join
{
    private readonly STRtree<int> _index = new();
    private readonly IReadOnlyList<LayerRecord> _records;

    protected PointJoin(JoinSettings settings, IReadOnlyList<LayerRecord> records)
        : base(settings)
    {
        _records = records;
        for (var index = 0; index < records.Count; index++)
            _index.Insert(records[index].Geometry!.EnvelopeInternal, index);
        _index.Build();
    }

    public override IEnumerable<Landmark> Landmarks => _records.Select(record => new Landmark(record.Geometry!, record.Label ?? record.Text));

    public override Localized? Split(Geometry part, Geometry feature, List<Piece> pieces)
    {
        var neighbours = NeighboursOf(part.Coordinate);
        // The distance counts from the nearest part of the feature, and a probe that is out of range takes the value there.
        if (neighbours.Count == 0 && feature is not Point)
        {
            neighbours = _index.Query(Widened(feature.EnvelopeInternal, Settings.Within)).Order()
                .Select(index => NeighboursOf(ClosestTo(_records[index].Geometry!, feature))).Where(found => found.Count > 0)
                .MinBy(found => found[0].Distance) ?? [];
        }
        return neighbours.Count > 0 ? AddValues(part, feature, neighbours, pieces)
            : new(
                $"{Metres(Settings.Within)} 以内に {Settings.FileName} の点がありません。",
                $"No point of {Settings.FileName} lies within {Metres(Settings.Within)}.");
    }

    /// <summary>The places on a line or a polygon where its value is looked up.</summary>
    public List<Coordinate> Probes(Geometry part)
    {
        List<Coordinate> probes = [.. part.Coordinates];
        if (part is LineString)
            probes.AddRange(part.Coordinates.Zip(part.Coordinates.Skip(1), (from, to) => new Coordinate((from.X + to.X) / 2, (from.Y + to.Y) / 2)));
        else
            probes.Add(part.InteriorPoint.Coordinate);

        // Only a point that is about as close as the nearest ones can change the value between two probes.
        var reach = probes.Max(probe => NeighboursOf(probe) is [var nearest, ..] ? nearest.Distance : Settings.Within);
        probes.AddRange(_index.Query(Widened(part.EnvelopeInternal, reach)).Order().Select(index => ClosestTo(_records[index].Geometry!, part)));
        return probes;
    }

    protected static string Metres(double distance) => distance.ToString("0.# 'm'", CultureInfo.InvariantCulture);

    protected static double DistanceBetween(Geometry part, Geometry point) => Distance(ClosestTo(point, part), point.Coordinate);

    /// <summary>The points that count at a place, nearest first.</summary>
    protected abstract List<Neighbour> NeighboursOf(Coordinate probe);

    protected abstract Localized? AddValues(Geometry probe, Geometry feature, List<Neighbour> neighbours, List<Piece> pieces);

    protected List<Neighbour> Within(Coordinate probe, double radius) =>
    [
        .. _index.Query(Widened(new Envelope(probe), radius))
            .Select(index => new Neighbour(index, _records[index], Distance(probe, _records[index].Geometry!.Coordinate)))
            .Where(neighbour => neighbour.Distance <= radius).OrderBy(neighbour => (neighbour.Distance, neighbour.Index)),
    ];

    private static double Distance(Coordinate a, Coordinate b) => Ellipsoid.Grs80.Distance(new LonLat(a.X, a.Y), new LonLat(b.X, b.Y));

    private static Envelope Widened(Envelope box, double metres)
    {
        var (east, north) = Ellipsoid.Grs80.MetresPerDegree(box.Centre.Y);
        var wider = box.Copy();
        wider.ExpandBy(1.05 * metres / east, 1.05 * metres / north);
        return wider;
    }

    /// <summary>The place on a part that is closest to a point, by metres and not by degrees.</summary>
    private static Coordinate ClosestTo(Geometry point, Geometry part)
    {
        if (part is Point)
            return part.Coordinate;
        var (east, north) = Ellipsoid.Grs80.MetresPerDegree(point.Coordinate.Y);
        var toMetres = AffineTransformation.ScaleInstance(east, north);
        var closest = DistanceOp.NearestPoints(toMetres.Transform(part), toMetres.Transform(point))[0];
        return new Coordinate(closest.X / east, closest.Y / north);
    }
}
