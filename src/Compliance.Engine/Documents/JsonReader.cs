using System.Text;
using System.Text.Json;
using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Documents;

/// <summary>Reads JSON, with the comments and trailing commas that editors allow. Numbers stay as they were written.</summary>
internal sealed class JsonReader(SourceText source, DiagnosticBag bag)
{
    private readonly byte[] _bytes = Encoding.UTF8.GetBytes(source.Text);
    private readonly LineMap _lines = new(source);
    private readonly TreeBuilder _tree = new(bag);
    private int _bytesPassed;
    private int _charactersPassed;

    private static JsonReaderOptions Options =>
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Depth + 2 };

    public static Node? Read(SourceText source, DiagnosticBag bag) => new JsonReader(source, bag).ReadAll();

    public static bool Accepts(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), Options);
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private Node? ReadAll()
    {
        var reader = new Utf8JsonReader(_bytes, Options);
        try
        {
            var node = reader.Read() ? Value(ref reader, 1) : null;
            reader.Read();
            return node;
        }
        catch (JsonException fault)
        {
            var offset = 0;
            for (var line = 0; line < fault.LineNumber; line++)
                offset += _bytes.AsSpan(offset).IndexOf((byte)'\n') + 1;
            throw Unreadable(Encoding.UTF8.GetCharCount(_bytes, 0, (int)Math.Min(_bytes.Length, offset + (fault.BytePositionInLine ?? 0))));
        }
        catch (InvalidOperationException)
        {
            // A string whose escapes make half a character.
            throw Unreadable(_charactersPassed);
        }
    }

    private Node Value(ref Utf8JsonReader reader, int depth)
    {
        var place = Here(ref reader);
        _tree.Admit(place, reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray ? depth : 0);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                var entries = new List<Entry>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var keyPlace = Here(ref reader);
                    var key = reader.GetString()!;
                    reader.Read();
                    entries.Add(new Entry(key, Value(ref reader, depth + 1), keyPlace));
                }
                return _tree.Map(entries, place);
            case JsonTokenType.StartArray:
                var items = new List<Node>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    items.Add(Value(ref reader, depth + 1));
                return new ListNode(items, place);
            case JsonTokenType.String:
                return new ScalarNode(reader.GetString()!, place);
            default:
                return new ScalarNode(Encoding.UTF8.GetString(reader.ValueSpan), place, reader.TokenType == JsonTokenType.Null);
        }
    }

    private Place Here(ref Utf8JsonReader reader)
    {
        var start = (int)reader.TokenStartIndex;
        _charactersPassed += Encoding.UTF8.GetCharCount(_bytes, _bytesPassed, start - _bytesPassed);
        _bytesPassed = start;
        var quotes = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
        return _lines.At(_charactersPassed, Encoding.UTF8.GetCharCount(reader.ValueSpan) + quotes);
    }

    private InputException Unreadable(int offset)
    {
        var place = _lines.At(offset, 1);
        if (source.Text.AsSpan(offset).IsWhiteSpace())
            return new(new("JSON が途中で終わっています。", "The JSON ends too early."), new("閉じていない括弧や引用符を閉じてください。", "Close the open brackets and quotes."), place);
        if (source.Text.AsSpan(offset) is var rest && (rest.StartsWith("NaN") || rest.StartsWith("Infinity")))
            return new(new("NaN や Infinity は有限の数値ではありません。", "NaN and Infinity are not finite numbers."), new("数値を書いてください。", "Write a number."), place);
        return SyntaxFaults.WideCharacter(source.Text[offset], place) ?? new InputException(
            new("ここから先が JSON として読めません。", "This is not valid JSON."),
            new("カンマ、括弧、引用符を確認してください。単位付きの値は \"1.2 m\" のように引用符で囲み、\\ は \\\\ と書きます。",
                "Check the commas, brackets and quotes. A value with a unit goes in quotes, as \"1.2 m\", and \\ is written \\\\."),
            place);
    }
}
