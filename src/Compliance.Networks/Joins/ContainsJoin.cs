using Compliance.Networks.Maps;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;

namespace Compliance.Networks.Joins;

/// <summary>The value of each polygon that a feature lies in. On a border or an overlap, both count.</summary>
internal sealed class ContainsJoin : AreaJoin
{
    private readonly STRtree<Zone> _index = new();
    private readonly List<Zone> _zones = [];

    public ContainsJoin(JoinSettings settings, IEnumerable<LayerRecord> records)
        : base(settings)
    {
        foreach (var record in records)
        {
            // Rings that cross themselves are common in hazard maps, and would break the cutting.
            var area = record.Geometry!.IsValid ? record.Geometry : GeometryFixer.Fix(record.Geometry);
            if (area.IsEmpty)
                continue;
            var joined = record.Value is null ? null : new Joined(record.Value, record.Text, () => record.Source(settings, "区域内", "contains"));
            var zone = new Zone(PreparedGeometryFactory.Prepare(area), _zones.Count, joined, record.Fault);
            _zones.Add(zone);
            _index.Insert(area.EnvelopeInternal, zone);
        }
        _index.Build();
    }

    public override IEnumerable<Landmark> Landmarks => _zones.Select(zone => new Landmark(zone.Area.Geometry, zone.Joined?.Text ?? ""));

    protected override IEnumerable<Zone> ZonesNear(Envelope box) => _index.Query(box).OrderBy(zone => zone.Record);
}
