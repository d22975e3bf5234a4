using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Output;

/// <summary>GeoJSON as RFC 7946 has it: longitude and latitude, whatever system the table was in. One feature a line.</summary>
internal sealed class GeoJsonSink : ResultSink
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly OutputColumn[] _columns;
    private bool _hasRows;

    public GeoJsonSink(Stream file, OutputColumn[] columns)
        : base(file)
    {
        _columns = [.. columns.Where(column => column.Heading.Length > 0)];
        file.Write("""{"type":"FeatureCollection","features":["""u8);
    }

    public override void Encode(CheckedBlock block)
    {
        using var json = new Utf8JsonWriter(block.Encoded, Options);
        for (var row = 0; row < block.Input.Count; row++)
        {
            block.Encoded.Write(",\n"u8);
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            if (block.Input[row].Shape?.IdJson is { } id)
            {
                json.WritePropertyName("id");
                json.WriteRawValue(id);
            }
            json.WriteStartObject("properties");
            foreach (var column in _columns)
                WriteProperty(json, column, block, row);
            json.WriteEndObject();
            json.WritePropertyName("geometry");
            if (block.Outcomes[row].Position is { } position)
                Shape.Write(json, position);
            else
                json.WriteNullValue();
            json.WriteEndObject();
            json.Flush();
            json.Reset();
        }
    }

    public override void Write(CheckedBlock block)
    {
        // No comma stands before the first feature.
        File.Write(block.Encoded.WrittenSpan[(_hasRows ? 0 : 1)..]);
        _hasRows = true;
    }

    public override void Finish() => File.Write("\n]}\n"u8);

    private static void WriteProperty(Utf8JsonWriter json, OutputColumn column, CheckedBlock block, int row)
    {
        var text = column.TextIn(block, row);
        var kind = column.KindIn(block, row);
        json.WritePropertyName(column.Heading);
        if (text.IsEmpty && kind != CellKind.Text)
            json.WriteNullValue();
        else if (kind is CellKind.Number or CellKind.Json)
            json.WriteRawValue(text, skipInputValidation: true);
        else if (column.NumberIn(block, row) is { } number)
            json.WriteNumberValue(number);
        else
            json.WriteStringValue(text);
    }
}
