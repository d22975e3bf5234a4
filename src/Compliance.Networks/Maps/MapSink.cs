using System.Buffers;
using System.Text;
using System.Text.Json;
using Compliance.Networks.Output;

namespace Compliance.Networks.Maps;

/// <summary>One HTML file that needs no network: the page, with a line of JSON for each row.</summary>
internal sealed class MapSink : ResultSink
{
    private readonly OutputColumn[] _columns;
    private readonly string _tail;

    public MapSink(Stream file, OutputColumn[] columns, MapCaption caption)
        : base(file)
    {
        _columns = columns;
        (var head, _tail) = MapPage.Around(columns, caption);
        file.Write(Encoding.UTF8.GetBytes(head));
    }

    public override void Encode(CheckedBlock block)
    {
        using var json = new Utf8JsonWriter(block.Encoded, MapPage.JsonOptions);
        for (var row = 0; row < block.Input.Count; row++)
        {
            var outcome = block.Outcomes[row];
            json.WriteStartArray();
            json.WriteStringValue(outcome.Word);
            if (double.IsFinite(outcome.Ratio))
                json.WriteNumberValue(outcome.Ratio);
            else
                json.WriteNullValue();
            PackedShape.Write(json, outcome.Position);
            json.WriteStartArray();
            foreach (var column in _columns)
                json.WriteStringValue(column.TextIn(block, row));
            json.WriteEndArray();
            json.WriteEndArray();
            json.Flush();
            json.Reset();
            block.Encoded.Write(",\n"u8);
        }
    }

    public override void Finish() => File.Write(Encoding.UTF8.GetBytes(_tail));
}
