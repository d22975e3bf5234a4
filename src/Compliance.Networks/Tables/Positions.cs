using Compliance.Engine.Diagnostics;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Compliance.Networks.Tables;

/// <summary>What a column says about where a row is.</summary>
internal enum PositionPart
{
    None,
    Longitude,
    Latitude,
    Easting,
    Northing,
    Wkt,
    Mesh,
}

/// <summary>Reads where each row is, in world longitude and latitude: from a feature's geometry, or from a table's columns.</summary>
internal sealed class Positions
{
    private static readonly Unit Degree = Units.Parse("deg");

    private readonly Table _table;
    private readonly PositionPart _kind;
    private readonly int _first, _second;

    private Positions(Table table, PositionPart kind, int first = 0, int second = 0) => (_table, _kind, _first, _second) = (table, kind, first, second);

    public static Localized Missing { get; } = new("位置がないか、読めません。", "Its position is missing or cannot be read.");

    // X and Y are not among these: in Japanese surveying X runs north, and in a GIS it runs east.
    public static PositionPart PartOf(string heading) => Spelling.Key(Heading.Split(heading).Name) switch
    {
        "longitude" or "lon" or "lng" or "long" or "経度" or "東経" => PositionPart.Longitude,
        "latitude" or "lat" or "緯度" or "北緯" => PositionPart.Latitude,
        "easting" => PositionPart.Easting,
        "northing" => PositionPart.Northing,
        "wkt" or "geometry" => PositionPart.Wkt,
        "mesh" or "meshcode" or "メッシュ" or "メッシュコード" or "地域メッシュコード" => PositionPart.Mesh,
        _ => PositionPart.None,
    };

    /// <param name="headings">The table's, after any renaming by the project.</param>
    /// <exception cref="InputException">The table has no positions, or they cannot be turned into longitude and latitude.</exception>
    public static Positions Of(Table table, IReadOnlyList<string> headings)
    {
        if (!table.Crs.IsSupported)
        {
            throw new InputException(
                new($"座標系「{table.Crs.Name}」は経緯度に変換できません。", $"Its coordinate system ({table.Crs.Name}) cannot be reconciled with longitude and latitude."),
                new("経緯度か平面直角座標系で書き出してください。.prj がないだけなら、--crs (結合では crs:) で EPSG:6677 のように指定してください。",
                    "Export it in longitude and latitude or a plane rectangular system. "
                    + "If it only lacks a .prj, name its system, such as EPSG:6677, with --crs (crs: in a join)."),
                table.Place);
        }
        if (table.Crs.IsTokyoDatum)
            table.Notes.Add(
                new Diagnostic(
                    new("旧日本測地系から変換しました。位置には 10 m ほどの誤差があります。", "It was shifted from the Tokyo Datum, so its positions may be off by about 10 m."),
                    null,
                    table.Place)
                { IsWarning = true });
        var parts = headings.Select(PartOf).ToList();
        Positions? Find(PositionPart first, PositionPart second) =>
            parts.Contains(first) && parts.Contains(second) ? new Positions(table, first, parts.IndexOf(first), parts.IndexOf(second)) : null;
        var byCoordinates = table.Crs.Projection is null
            ? Find(PositionPart.Longitude, PositionPart.Latitude)
            : Find(PositionPart.Easting, PositionPart.Northing);
        return table.IsLayer ? new Positions(table, PositionPart.None)
            : Find(PositionPart.Wkt, PositionPart.Wkt) ?? byCoordinates ?? Find(PositionPart.Mesh, PositionPart.Mesh) ?? throw new InputException(
                new("結合、地図、GeoJSON には位置が必要ですが、位置の列がありません。", "Joins, maps and GeoJSON need positions, and this table has no columns for them."),
                new("「経度」と「緯度」、wkt、mesh のいずれかの列を加えてください。平面直角座標なら easting と northing の列と --crs です。",
                    "Add the columns longitude and latitude, or wkt, or mesh; or easting and northing, with --crs."),
                table.Place);
    }

    /// <summary>Exactly one of the two is null.</summary>
    public (Geometry? Position, Localized? Fault) Read(RowBlock.Row row)
    {
        var geometry = _kind switch
        {
            PositionPart.None => row.Shape?.ToGeometry(),
            PositionPart.Wkt => FromWkt(row[_first]),
            PositionPart.Mesh => MeshCell.Parse(row[_first]) is { } cell ? GeometryFactory.Default.ToGeometry(cell.Bounds) : null,
            _ => (Coordinate(row[_first]), Coordinate(row[_second])) is ({ } x, { } y) ? GeometryFactory.Default.CreatePoint(new Coordinate(x, y)) : null,
        };
        if (geometry is null or { IsEmpty: true } || !Array.TrueForAll(geometry.Coordinates, point => double.IsFinite(point.X + point.Y)))
            return (null, Missing);
        var world = _kind == PositionPart.Mesh ? geometry : _table.Crs.ToWorld(WithShortEdges(geometry));
        return CoordinateSystem.CouldBeDegrees((_table.Crs.Projection is null ? geometry : world).EnvelopeInternal) ? (world, null) : (null, new(
            "座標が経緯度の範囲にありません。経度と緯度が逆か、平面直角座標 (--crs か crs: で指定) ではありませんか。",
            "Its coordinates are not longitude and latitude. They may be swapped, or in a plane system, which --crs (crs: in a join) names."));
    }

    // A straight edge of the plane is curved in degrees: by 5 m over 20 km, and by 1 cm over 1 km.
    private Geometry WithShortEdges(Geometry geometry) => _table.Crs.Projection is not null && geometry.Length is > 1000 and < 1e7
        ? new Densifier(geometry) { DistanceTolerance = 1000, Validate = false }.GetResultGeometry()
        : geometry;

    private static Geometry? FromWkt(ReadOnlySpan<char> text)
    {
        // The library's reader recurses, so a collection of collections could overflow the stack.
        if (text.IndexOf("COLLECTION", StringComparison.OrdinalIgnoreCase) != text.LastIndexOf("COLLECTION", StringComparison.OrdinalIgnoreCase))
            return null;
        try
        {
            return new WKTReader().Read(text.ToString());
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // It has no one exception for malformed text.
            return null;
        }
    }

    private double? Coordinate(ReadOnlySpan<char> text)
    {
        if (CellNumber.TryRead(text, out var plain))
            return plain;
        var unit = _kind == PositionPart.Longitude ? Degree : Units.Parse("m");
        // Survey records name the hemisphere, and in Japan it is always the positive one.
        text = text.Trim();
        if (_kind == PositionPart.Longitude)
            text = text.StartsWith("北緯") || text.StartsWith("東経") ? text[2..] : text.Trim("NEＮＥ");
        return QuantityReader.Read(text, unit, new ReadOptions(unit, _table.HasDecimalComma)) is { Error: null } read
            ? Significant.Round(read.Value / unit.Factor)
            : null;
    }
}
