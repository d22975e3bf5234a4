using System.Text.Json;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Maps;

/// <summary>A geometry for the page: its dimension, then each point, line or ring as steps in millionths of a degree.</summary>
internal static class PackedShape
{
    public static void Write(Utf8JsonWriter json, Geometry? geometry)
    {
        if (geometry is null)
        {
            json.WriteNullValue();
            return;
        }
        json.WriteStartArray();
        json.WriteNumberValue((int)geometry.Dimension);
        WriteParts(json, geometry);
        json.WriteEndArray();
    }

    private static void WriteParts(Utf8JsonWriter json, Geometry geometry)
    {
        if (geometry is GeometryCollection or Polygon)
        {
            foreach (var part in geometry is Polygon polygon ? [polygon.Shell, .. polygon.Holes] : ((GeometryCollection)geometry).Geometries)
                WriteParts(json, part);
        }
        else if (!geometry.IsEmpty)
        {
            json.WriteStartArray();
            var (lastEast, lastNorth) = (0L, 0L);
            foreach (var point in geometry.Coordinates)
            {
                var (east, north) = ((long)Math.Round(point.X * 1e6), (long)Math.Round(point.Y * 1e6));
                json.WriteNumberValue(east - lastEast);
                json.WriteNumberValue(north - lastNorth);
                (lastEast, lastNorth) = (east, north);
            }
            json.WriteEndArray();
        }
    }
}
