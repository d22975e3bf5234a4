using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Web.Api;

namespace Compliance.Web.Saving;

/// <param name="LostComments">The file had to be written anew, and had comments.</param>
internal sealed record SavedFile(Upload File, bool LostComments);

/// <summary>Takes a project file apart for the form, and puts the form's changes back into it.</summary>
internal static class ProjectFile
{
    /// <exception cref="InputException">It is no project, or holds something that a form would lose, such as a repeated key.</exception>
    public static MapNode Parse(Upload file) => Parse(TextFile.Decode(file.Name, file.Bytes));

    /// <summary>The original with only what differs rewritten, in its own encoding and line ends.</summary>
    public static SavedFile Save(Upload original, MapNode wanted)
    {
        var source = TextFile.Decode(original.Name, original.Bytes);
        var old = Parse(source);
        if (Trees.Same(old, wanted))
            return new SavedFile(original, LostComments: false);
        var isJson = DocumentReader.IsJson(source);
        var lineEnd = source.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : source.Text.Contains('\r', StringComparison.Ordinal) ? "\r" : "\n";
        // Reading it back is the proof: an edit under a YAML anchor, say, would also change its aliases.
        if (new Patch(source, isJson, lineEnd).Apply(old, wanted) is { } patched && ReadsAs(source with { Text = patched }, wanted))
            return new SavedFile(original with { Bytes = Encode(patched, original.Bytes) }, LostComments: false);
        var text = isJson ? Encoding.UTF8.GetString(JsonWriter.ToBytes(wanted)) : YamlWriter.Write(wanted);
        string[] marks = isJson ? ["//", "/*"] : ["#", "＃"];
        var lostComments = marks.Any(mark => source.Text.AsSpan().Count(mark) > text.AsSpan().Count(mark));
        return new SavedFile(original with { Bytes = Encode(text.Replace("\n", lineEnd, StringComparison.Ordinal), original.Bytes) }, lostComments);
    }

    private static MapNode Parse(SourceText source)
    {
        var bag = new DiagnosticBag();
        var root = DocumentReader.Read(source, bag);
        bag.ThrowIfErrors();
        return root is MapNode map && (map["ruleset"] ?? map["inputs"]) is not null ? map : throw new InputException(
            new("これはプロジェクトファイルではありません。", "This is not a project file."),
            new("ruleset と inputs のある YAML か JSON、または計算書の PDF を指定してください。", "Give YAML or JSON with 'ruleset' and 'inputs', or a book's PDF."),
            new Place(source));
    }

    private static bool ReadsAs(SourceText source, MapNode wanted)
    {
        try
        {
            return Trees.Same(Parse(source), wanted);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static byte[] Encode(string text, byte[] original)
    {
        var encoding = TextFile.Detect(original);
        try
        {
            return [.. original.AsSpan().StartsWith(encoding.Preamble) ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        }
        catch (EncoderFallbackException)
        {
            // Code page 932 lacks a character that was typed.
            return [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
        }
    }
}
