using System.Globalization;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Joins;

/// <summary>The mean of the points within the distance, each weighted by the inverse of a power of its distance.</summary>
/// <param name="unit">The unit in which the mean is written.</param>
internal sealed class IdwJoin(JoinSettings settings, IReadOnlyList<LayerRecord> records, Unit unit) : PointJoin(settings, records)
{
    // Closer than this, a place is on the point.
    private const double OnPoint = 0.001;
    private const int MostNamed = 5;

    protected override List<Neighbour> NeighboursOf(Coordinate probe) => Within(probe, Settings.Within);

    protected override Localized? AddValues(Geometry probe, Geometry feature, List<Neighbour> neighbours, List<Piece> pieces)
    {
        if (neighbours[0].Distance < OnPoint)
            neighbours = neighbours.FindAll(neighbour => neighbour.Distance < OnPoint);
        var (sum, weights) = (0.0, 0.0);
        foreach (var (_, record, distance) in neighbours)
        {
            if (record.Value is null)
                return record.Fault;
            var weight = Math.Pow(Math.Max(distance, OnPoint), -Settings.Power);
            (sum, weights) = (sum + weight * record.Si, weights + weight);
        }

        // The row is checked with the value as written here, so that its book gives the same result.
        var text = (sum / weights / unit.Factor).ToString("G6", CultureInfo.InvariantCulture) + (unit == Unit.One ? "" : " " + unit.Name);
        pieces.Add(new Piece(probe, 0, new Joined(new ScalarNode(text), text, () => Describe(neighbours))));
        return null;
    }

    private Localized Describe(List<Neighbour> neighbours)
    {
        var named = neighbours.Take(MostNamed).Select(n => (n.Record.Name, Detail: $"{n.Record.Text}, {Metres(n.Distance)}")).ToList();
        string Listed(Language language) =>
            string.Join("; ", named.Select(n => $"{n.Name.In(language)}: {n.Detail}")) + (neighbours.Count > MostNamed ? "; …" : "");
        var (power, within) = (Settings.Power.ToString(CultureInfo.InvariantCulture), Metres(Settings.Within));
        return new Localized(
            $"{Settings.FileName} [{Settings.Field}] (逆距離加重、{power} 乗、{within} 以内の {neighbours.Count} 点: {Listed(Language.Japanese)})",
            $"{Settings.FileName} [{Settings.Field}] (idw, power {power}, of the {neighbours.Count} within {within}: {Listed(Language.English)})");
    }
}
