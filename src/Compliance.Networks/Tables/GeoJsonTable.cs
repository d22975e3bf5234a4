using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;

namespace Compliance.Networks.Tables;

/// <summary>A GeoJSON layer. It is read twice, because any feature may bring a property that the others lack.</summary>
internal sealed class GeoJsonTable : Table
{
    private readonly GeoJsonScanner _scanner;
    private readonly OrderedDictionary<string, int> _columns = [];
    private readonly List<(string? Text, CellKind Kind)> _cells = [];
    private readonly long _count;
    private readonly int _idColumn = -1;
    private long _number;

    public GeoJsonTable(string path)
        : base(path)
    {
        var encoding = TextStream.Detect(path);
        var hasIds = false;
        using (var survey = new GeoJsonScanner(path, encoding))
        {
            for (var feature = survey.Next(); !feature.IsEmpty; feature = survey.Next(), _count++)
                hasIds |= ReadFeature(feature, isSurvey: true).Id.Text is not null;
            Crs = SystemOf(survey.CrsJson);
        }
        List<string> headings = [.. _columns.Keys];
        if (hasIds && !headings.Contains("id", StringComparer.OrdinalIgnoreCase))
        {
            _idColumn = 0;
            headings.Insert(0, "id");
        }
        Headings = headings;
        _scanner = new GeoJsonScanner(path, encoding);
    }

    public override double Progress => (double)_number / Math.Max(_count, 1);

    public override bool ReadRow(RowBlock block)
    {
        var json = _scanner.Next();
        if (json.IsEmpty)
            return false;
        for (var column = 0; column < _cells.Count; column++)
            _cells[column] = default;
        var (shape, id, fault) = ReadFeature(json, isSurvey: false);
        if (_idColumn == 0)
            block.AddCell(id.Text, id.Kind);
        foreach (var (text, kind) in _cells)
            block.AddCell(text, kind);
        block.EndRow(++_number, shape, fault);
        return true;
    }

    public override void Dispose() => _scanner.Dispose();

    private (Shape? Shape, (string? Text, CellKind Kind) Id, Localized? Fault) ReadFeature(ReadOnlySpan<byte> json, bool isSurvey)
    {
        var reader = new Utf8JsonReader(json, GeoJsonScanner.Options);
        (byte[]? geometry, byte[]? idJson, (string?, CellKind) id, Localized? fault, var isFeature) = (null, null, default, null, false);
        var isObject = reader.Read() && reader.TokenType == JsonTokenType.StartObject;
        while (isObject && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var member = reader.ValueSpan;
            reader.Read();
            if (member.SequenceEqual("properties"u8) && reader.TokenType == JsonTokenType.StartObject)
                fault = ReadProperties(ref reader, isSurvey);
            else if (member.SequenceEqual("geometry"u8) && reader.TokenType == JsonTokenType.StartObject && !isSurvey)
                geometry = Raw(ref reader, json).ToArray();
            else if (member.SequenceEqual("id"u8) && reader.TokenType is JsonTokenType.String or JsonTokenType.Number)
                (idJson, id) = (Raw(ref reader, json).ToArray(), Value(ref reader));
            else
                reader.Skip();
            isFeature |= member.SequenceEqual("properties"u8) || member.SequenceEqual("geometry"u8);
        }
        return (
            isSurvey ? null : new Shape(geometry, idJson),
            id,
            isFeature ? fault : new("GeoJSON の Feature ではありません。", "This is not a GeoJSON Feature."));
    }

    private Localized? ReadProperties(ref Utf8JsonReader reader, bool isSurvey)
    {
        Localized? fault = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = Text(ref reader);
            if (_columns.TryAdd(name, _columns.Count))
                _cells.Add(default);
            reader.Read();
            if (isSurvey)
            {
                reader.Skip();
                continue;
            }
            if (_cells[_columns[name]].Text is not null)
                fault = new($"属性「{name}」が 2 回書かれています。", $"The property '{name}' is written twice.");
            _cells[_columns[name]] = Value(ref reader);
        }
        return fault;
    }

    private static (string? Text, CellKind Kind) Value(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.Null => default,
        JsonTokenType.String => (Text(ref reader), CellKind.Text),
        JsonTokenType.Number => (Encoding.UTF8.GetString(reader.ValueSpan), CellKind.Number),
        _ => (Compact(ref reader), CellKind.Json),
    };

    private static string Compact(ref Utf8JsonReader reader)
    {
        using var value = JsonDocument.ParseValue(ref reader);
        var bytes = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        try
        {
            value.WriteTo(writer);
        }
        catch (InvalidOperationException)
        {
            return value.RootElement.GetRawText();
        }
        writer.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static string Text(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair, as a GIS leaves where it cuts a text short.
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }

    private static ReadOnlySpan<byte> Raw(scoped ref Utf8JsonReader reader, ReadOnlySpan<byte> json)
    {
        var start = (int)reader.TokenStartIndex;
        reader.Skip();
        return json[start..(int)reader.BytesConsumed];
    }

    private static CoordinateSystem SystemOf(string? crsJson)
    {
        if (crsJson is null or "null")
            return CoordinateSystem.World;
        using var crs = JsonDocument.Parse(crsJson, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var value = crs.RootElement;
        foreach (var key in (ReadOnlySpan<string>)["properties", "name", "code"])
            value = value.ValueKind == JsonValueKind.Object && value.TryGetProperty(key, out var inner) ? inner : value;
        return EpsgCodes.Find(value.GetRawText().Trim('"'));
    }
}
