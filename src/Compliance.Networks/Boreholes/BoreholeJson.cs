using System.Buffers;
using System.Text;
using System.Text.Json;
using Compliance.Engine.Documents;

namespace Compliance.Networks.Boreholes;

/// <summary>A log as it was read, with lengths in metres.</summary>
internal static class BoreholeJson
{
    public static string Write(BoreholeLog log)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(
            bytes, JsonWriter.Options);
        json.WriteStartObject();
        json.WriteString("name", log.Name);
        json.WriteString("version", log.Version);
        WritePosition(json, log.Position);
        WriteNumber(json, "elevation", log.Elevation);
        WriteNumber(json, "water_table", log.WaterTable);
        json.WriteStartArray("layers");
        foreach (var layer in log.Layers)
        {
            json.WriteStartObject();
            json.WriteNumber("bottom", layer.Bottom);
            json.WriteString("name", layer.Name);
            json.WriteString("symbol", layer.Symbol);
            json.WriteString("soil", SoilNames.Classify(layer.Name).Id());
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteStartArray("tests");
        foreach (var test in log.Tests)
        {
            json.WriteStartObject();
            json.WriteNumber("depth", test.Depth);
            WriteNumber(json, "n", test.N);
            json.WriteBoolean("refusal", test.IsRefusal);
            WriteNumber(json, "blows", test.Blows);
            WriteNumber(json, "penetration", test.Penetration);
            json.WriteString("remark", test.Remark);
            json.WriteEndObject();
        }
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan) + "\n";
    }

    private static void WritePosition(Utf8JsonWriter json, BoreholePosition? position)
    {
        if (position is null)
        {
            json.WriteNull("position");
            return;
        }
        json.WriteStartObject("position");
        json.WriteNumber("latitude", Math.Round(position.Place.Latitude, 9));
        json.WriteNumber("longitude", Math.Round(position.Place.Longitude, 9));
        json.WriteString("datum", position.Datum);
        json.WriteString("datum_code", position.DatumCode);
        json.WriteEndObject();
    }

    private static void WriteNumber(Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } value)
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }
}
