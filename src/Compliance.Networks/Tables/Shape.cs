using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Compliance.Networks.Tables;

/// <summary>A feature's geometry, in its file's own coordinates. GeoJSON is parsed only if something needs the position.</summary>
internal sealed class Shape
{
    private static readonly JsonSerializerOptions Options = new() { ReadCommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private static readonly System.Text.Json.Serialization.JsonConverter<Geometry> Converter =
        (System.Text.Json.Serialization.JsonConverter<Geometry>)new GeoJsonConverterFactory(GeometryFactory.Default)
            .CreateConverter(typeof(Geometry), Options)!;

    private readonly byte[]? _json;
    private readonly Geometry? _geometry;

    public Shape(Geometry? geometry) => _geometry = geometry;

    public Shape(byte[]? json, byte[]? idJson) => (_json, IdJson) = (json, idJson);

    /// <summary>A GeoJSON feature's own <c>id</c> member, as written.</summary>
    public byte[]? IdJson { get; }

    public static void Write(Utf8JsonWriter writer, Geometry geometry) => Converter.Write(writer, geometry, Options);

    /// <summary>Null if there is none, or if it is malformed.</summary>
    public Geometry? ToGeometry()
    {
        if (_json is null)
            return _geometry;
        try
        {
            var reader = new Utf8JsonReader(_json, GeoJsonScanner.Options);
            reader.Read();
            return Converter.Read(ref reader, typeof(Geometry), Options);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The library has no one exception for a malformed geometry.
            return null;
        }
    }
}
