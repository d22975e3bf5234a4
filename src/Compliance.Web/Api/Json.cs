using System.Text.Json;
using System.Text.Json.Serialization;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>Writes answers. A <see cref="Localized"/> becomes its text in the page's language, and a node its tree of texts.</summary>
internal static class Json
{
    public const int MostDepth = Limits.Depth + 8;

    private static readonly JsonSerializerOptions s_japanese = OptionsFor(Language.Japanese);
    private static readonly JsonSerializerOptions s_english = OptionsFor(Language.English);

    public static byte[] Write(object value, Language language) =>
        JsonSerializer.SerializeToUtf8Bytes(value, language == Language.Japanese ? s_japanese : s_english);

    private static JsonSerializerOptions OptionsFor(Language language) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        MaxDepth = MostDepth,
        Converters = { new Writer<Localized>((json, text) => json.WriteStringValue(text.In(language))), new Writer<Node>(JsonWriter.Write) },
    };

    private sealed class Writer<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(writer, value);
    }
}
