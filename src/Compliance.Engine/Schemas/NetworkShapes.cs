using static Compliance.Engine.Schemas.ProjectShapes;

namespace Compliance.Engine.Schemas;

/// <summary>The keys of a project that only <c>batch</c> reads.</summary>
internal static class NetworkShapes
{
    public static Shape[] Fields() =>
    [
        new(ShapeKind.Map, "columns", new("表の列と入力の対応", "What the table's columns mean")) { Items = new(ShapeKind.Value) },
        new(ShapeKind.Map, "joins", new("GIS レイヤーから取る入力", "Inputs taken from GIS layers"))
        {
            Items = new(ShapeKind.Map)
            {
                Fields =
                [
                    Required(Value("file", "レイヤーのファイル", "The layer's file", "zones.geojson")),
                    Required(Value("method", "結合の方法", "Method of the join", "contains", "nearest", "idw", "mesh")),
                    Value("field", "値のある属性", "Field that holds the value"),
                    Value("unit", "属性の単位", "Unit of the field"),
                    Value("within", "探索する距離", "Greatest distance", "500 m"),
                    Value("power", "距離の重みの指数", "Power of the distance weights", "2"),
                    Value("key", "メッシュコードの列", "Column of mesh codes"),
                    Value("crs", "座標参照系", "Coordinate system"),
                    Value("sheet", "シート", "Sheet"),
                    Value("base_n", "基盤とみなす N 値", "N value that marks the base", "50"),
                    new(ShapeKind.Map, "assume", new("柱状図にない値の仮定", "What to assume where a log is silent")) { Items = new(ShapeKind.Any) },
                ],
            },
        },
    ];
}
