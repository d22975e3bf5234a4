using System.Text;
using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>Walks a FeatureCollection of any length, holding one feature at a time.</summary>
internal sealed class GeoJsonScanner : IDisposable
{
    public static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 64 };

    private readonly string _path;
    private readonly Stream _utf8;
    private byte[] _buffer = new byte[1 << 16];
    private int _start, _end;
    private bool _isAtEnd, _isInFeatures, _hasFeatures;
    private JsonReaderState _state = new(Options);

    public GeoJsonScanner(string path, Encoding encoding)
    {
        _path = path;
        var file = TextFile.Open(path);
        _utf8 = encoding is UTF8Encoding ? file : Encoding.CreateTranscodingStream(file, encoding, Encoding.UTF8);
        Refill();
        _start = _buffer.AsSpan(0, _end).StartsWith(Encoding.UTF8.Preamble) ? 3 : 0;
    }

    /// <summary>The collection's <c>crs</c> member, once the scan has passed it.</summary>
    public string? CrsJson { get; private set; }

    /// <summary>The next feature's JSON, valid until the next call; empty at the end.</summary>
    public ReadOnlySpan<byte> Next()
    {
        try
        {
            while (true)
            {
                var pending = _buffer.AsSpan(_start.._end);
                var reader = new Utf8JsonReader(pending, _isAtEnd, _state);
                if (Step(ref reader, pending, out var feature))
                {
                    (_start, _state) = (_start + (int)reader.BytesConsumed, reader.CurrentState);
                    if (!feature.IsEmpty)
                        return feature;
                }
                else if (!_isAtEnd)
                    Refill();
                else
                    return _hasFeatures ? [] : throw NotACollection();
            }
        }
        catch (JsonException e)
        {
            Localized message = e.Message.Contains("depth of 64", StringComparison.Ordinal)
                ? new("入れ子が上限の 64 段を超えています。", "The nesting is deeper than the limit of 64 levels.")
                : new("JSON の書き方が正しくないか、ファイルが途中で切れています。", "This is not valid JSON, or the file is cut short.");
            var place = Table.PlaceOf(_path, (e.LineNumber ?? 0) + 1, (int)Math.Min((e.BytePositionInLine ?? 0) + 1, int.MaxValue));
            throw new InputException(message, new("GIS から GeoJSON として書き出し直してください。", "Export it from your GIS as GeoJSON again."), place);
        }
    }

    public void Dispose() => _utf8.Dispose();

    /// <summary>Passes one member or one feature; false if the buffer does not hold all of it.</summary>
    private bool Step(scoped ref Utf8JsonReader reader, ReadOnlySpan<byte> pending, out ReadOnlySpan<byte> feature)
    {
        feature = [];
        if (!reader.Read())
            return false;
        if (reader.CurrentDepth == 0)
            return reader.TokenType is JsonTokenType.StartObject or JsonTokenType.EndObject ? true : throw NotACollection();
        if (_isInFeatures && reader.TokenType == JsonTokenType.EndArray)
        {
            _isInFeatures = false;
            return true;
        }

        var (isFeatures, isCrs) = _isInFeatures ? default : (reader.ValueSpan.SequenceEqual("features"u8), reader.ValueSpan.SequenceEqual("crs"u8));
        if (!_isInFeatures && !reader.Read())
            return false;
        if (isFeatures && reader.TokenType == JsonTokenType.StartArray)
            return _isInFeatures = _hasFeatures = true;
        var start = (int)reader.TokenStartIndex;
        if (!reader.TrySkip())
            return false;
        if (_isInFeatures)
            feature = pending[start..(int)reader.BytesConsumed];
        else if (isCrs)
            CrsJson = Encoding.UTF8.GetString(pending[start..(int)reader.BytesConsumed]);
        return true;
    }

    private void Refill()
    {
        var kept = _end - _start;
        var target = kept > _buffer.Length / 2 ? new byte[Math.Min(_buffer.Length * 2L, Array.MaxLength)] : _buffer;
        _buffer.AsSpan(_start, kept).CopyTo(target);
        var read = _utf8.ReadAtLeast(target.AsSpan(kept), target.Length - kept, throwOnEndOfStream: false);
        (_buffer, _start, _end, _isAtEnd) = (target, 0, kept + read, read == 0 || kept + read < target.Length);
    }

    private InputException NotACollection() => new(
        new("GeoJSON の FeatureCollection ではありません。", "This is not a GeoJSON FeatureCollection."),
        new(
            "地物を {\"type\": \"FeatureCollection\", \"features\": [...]} の中に入れてください。",
            "Put the features inside {\"type\": \"FeatureCollection\", \"features\": [...]}."),
        Table.PlaceOf(_path));
}
