using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Compliance.Networks.Joins;

/// <summary>
/// All the joins of a project. Each cuts the pieces that the one before left, so a feature is checked with the
/// values that really occur together on it, and not with one end's subsidence under the other end's acceleration.
/// </summary>
internal sealed class JoinSet(IReadOnlyList<Join> joins)
{
    private readonly int[] _zonesFirst = [.. Enumerable.Range(0, joins.Count).OrderBy(index => joins[index] is PointJoin)];

    public IReadOnlyList<Join> Joins { get; } = joins;

    /// <summary>Finds each different set of values on a feature, with null in the place of a join that is skipped.</summary>
    /// <returns>Why the feature, or some of it, has no value; null if all of it has.</returns>
    public Localized? Find(Geometry feature, ReadOnlySpan<bool> isSkipped, List<Joined?[]> found)
    {
        var sites = PartsOf(feature).Select(part => new Site(part, new Piece?[Joins.Count])).ToList();
        var pieces = new List<Piece>();
        foreach (var index in _zonesFirst)
        {
            if (isSkipped[index])
                continue;
            var (join, cut) = (Joins[index], new List<Site>());
            if (join is PointJoin)
                sites = [.. sites.SelectMany(Probed)];
            foreach (var site in sites)
            {
                pieces.Clear();
                if (join.Split(site.Geometry, feature, pieces) is { } fault)
                    return new($"{join.Settings.Path}: {fault.Ja}", $"{join.Settings.Path}: {fault.En}");
                // Two fields of one layer come from the same record, even on a border.
                if (SameLayerIn(site, join) is { } record && pieces.Exists(piece => piece.Record == record))
                    pieces.RemoveAll(piece => piece.Record != record);
                foreach (var piece in pieces)
                    cut.Add(new Site(piece.Geometry, [.. site.Pieces[..index], piece, .. site.Pieces[(index + 1)..]]));
            }
            sites = cut;
        }
        found.AddRange(sites.Select(site => Array.ConvertAll(site.Pieces, piece => piece?.Joined)).Distinct(SameValues.Instance));
        return null;
    }

    private IEnumerable<Site> Probed(Site site) => site.Geometry is Point ? [site]
        : Joins.OfType<PointJoin>().SelectMany(join => join.Probes(site.Geometry)).Distinct()
            .Select(probe => site with { Geometry = site.Geometry.Factory.CreatePoint(probe) });

    private long? SameLayerIn(Site site, Join join)
    {
        for (var index = 0; index < Joins.Count; index++)
        {
            if (site.Pieces[index] is { } earlier && join is not IdwJoin && Joins[index].Settings.HasLayerOf(join.Settings))
                return earlier.Record;
        }
        return null;
    }

    private static IEnumerable<Geometry> PartsOf(Geometry geometry) => geometry switch
    {
        { IsEmpty: true } => [],
        GeometryCollection collection => collection.Geometries.SelectMany(PartsOf),
        Polygon { IsValid: false } => GeometryFixer.Fix(geometry) is { IsEmpty: false } mended ? PartsOf(mended) : PartsOf(geometry.Boundary),
        LineString { Length: 0 } line => [line.StartPoint],
        _ => [geometry],
    };

    private sealed record Site(Geometry Geometry, Piece?[] Pieces);

    private sealed class SameValues : IEqualityComparer<Joined?[]>
    {
        public static SameValues Instance { get; } = new();

        public bool Equals(Joined?[]? x, Joined?[]? y) => x!.Zip(y!).All(pair => IsSame(pair.First?.Value, pair.Second?.Value));

        public int GetHashCode(Joined?[] obj) => obj.Aggregate(0, (hash, joined) => HashCode.Combine(hash, joined?.Text));

        // Two logs may share a name.
        private static bool IsSame(Node? a, Node? b) => a is ScalarNode ? a == b : ReferenceEquals(a, b);
    }
}
