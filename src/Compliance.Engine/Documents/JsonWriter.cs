using System.Text.Encodings.Web;
using System.Text.Json;

namespace Compliance.Engine.Documents;

/// <summary>Writes nodes as JSON that reads back as the same texts. Every scalar but the format is a string, so that 1.10 keeps its zero.</summary>
internal static class JsonWriter
{
    /// <summary>Japanese stays readable, and the bytes are the same on every system.</summary>
    public static JsonWriterOptions Options => new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static byte[] ToBytes(Node node)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, Options))
            Write(json, node);
        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    public static void Write(Utf8JsonWriter json, Node node)
    {
        switch (node)
        {
            case MapNode map:
                json.WriteStartObject();
                foreach (var entry in map.Entries)
                {
                    json.WritePropertyName(entry.Key);
                    if (entry is { Key: "format", Value: ScalarNode { Text: "1" } })
                        json.WriteNumberValue(1);
                    else
                        Write(json, entry.Value);
                }
                json.WriteEndObject();
                break;
            case ListNode list:
                json.WriteStartArray();
                foreach (var item in list.Items)
                    Write(json, item);
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(node is ScalarNode { IsNull: false } scalar ? scalar.Text : null);
                break;
        }
    }
}
