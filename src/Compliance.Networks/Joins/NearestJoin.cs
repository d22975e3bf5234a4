using Compliance.Engine.Text;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Joins;

/// <summary>The value of the nearest point. Points that are equally near all count.</summary>
internal sealed class NearestJoin(JoinSettings settings, IReadOnlyList<LayerRecord> records) : PointJoin(settings, records)
{
    private const double Tie = 0.001;

    protected override List<Neighbour> NeighboursOf(Coordinate probe)
    {
        // The search widens by steps, so that a generous distance does not mean reading the whole layer.
        for (var radius = Settings.Within / 256; radius <= Settings.Within; radius *= 4)
        {
            if (Within(probe, Math.Min(radius + Tie, Settings.Within)) is [var nearest, ..] found && nearest.Distance <= radius)
                return found.FindAll(neighbour => neighbour.Distance <= nearest.Distance + Tie);
        }
        return [];
    }

    protected override Localized? AddValues(Geometry probe, Geometry feature, List<Neighbour> neighbours, List<Piece> pieces)
    {
        foreach (var (index, record, _) in neighbours)
        {
            if (record.Value is null)
                return record.Fault;
            pieces.Add(new Piece(probe, index, new Joined(record.Value, record.Text, () =>
            {
                var distance = Metres(DistanceBetween(feature, record.Geometry!));
                return record.Source(Settings, $"最寄り、距離 {distance}", $"nearest, {distance} away");
            })));
        }
        return null;
    }
}
