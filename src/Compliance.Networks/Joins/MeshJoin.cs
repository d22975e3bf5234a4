using Compliance.Engine.Text;
using Compliance.Networks.Geography;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace Compliance.Networks.Joins;

/// <summary>The value of each cell of the regional mesh that a feature lies in. The code itself is the spatial index.</summary>
internal sealed class MeshJoin(JoinSettings settings, Dictionary<MeshCell, LayerRecord> cells) : AreaJoin(settings)
{
    private readonly int _digits = cells.Keys.First().Digits;

    public override Localized? Split(Geometry part, Geometry feature, List<Piece> pieces)
    {
        if (part is not Point point)
            return base.Split(part, feature, pieces);
        var cell = MeshCell.At(_digits, point.X, point.Y);
        if (!cells.TryGetValue(cell, out var record))
            return new($"メッシュ {cell.Code} が {Settings.FileName} にありません。", $"It lies outside {Settings.FileName}, which has no mesh {cell.Code}.");
        if (ValueOf(record) is { } joined)
            pieces.Add(new Piece(part, RecordOf(cell), joined));
        return record.Fault;
    }

    protected override IEnumerable<Zone> ZonesNear(Envelope box)
    {
        var (first, last) = (MeshCell.At(_digits, box.MinX, box.MinY), MeshCell.At(_digits, box.MaxX, box.MaxY));
        var (rows, columns) = (last.Row - first.Row + 1, last.Column - first.Column + 1);
        // A stray vertex can stretch the box over more cells than the table has.
        var near = (long)rows * columns > cells.Count
            ? cells.Keys.Where(cell => cell.Bounds.Intersects(box))
            : Enumerable.Range(0, rows * columns).Select(at => new MeshCell(_digits, first.Row + at / columns, first.Column + at % columns))
                .Where(cells.ContainsKey);
        return near.Select(cell =>
            new Zone(
                PreparedGeometryFactory.Prepare(GeometryFactory.Default.ToGeometry(cell.Bounds)),
                RecordOf(cell),
                ValueOf(cells[cell]),
                cells[cell].Fault));
    }

    private static long RecordOf(MeshCell cell) => ((long)cell.Row << 32) + cell.Column;

    private Joined? ValueOf(LayerRecord record) =>
        record.Value is null ? null : new Joined(record.Value, record.Text, () => record.Source(Settings, "地域メッシュ", "mesh"));
}
