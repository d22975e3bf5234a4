using System.Text.Json;
using Compliance.Books.Reading;
using Compliance.Engine.Documents;
using Compliance.Engine.Results;

namespace Compliance.Books.Carrying;

/// <param name="Name">A ruleset's id, a seal's path in the project, or a template's path in its folder.</param>
/// <param name="File">The attachment that holds it.</param>
internal sealed record CarriedFile(string Name, string File, string Hash);

/// <summary>Says how a book was made, so that it can be made again. Its hashes only name things: a forger could rewrite them.</summary>
/// <param name="Format">Stands for the layout, the fonts, the template functions and the form of the attachments.</param>
internal sealed record Manifest(int Format, int TemplateEdition, string EditionHash, string ProjectHash)
{
    public const int LatestFormat = 1;

    public const string FileName = "manifest.json";
    public const string ProjectFile = "project.json";
    public const string ResultFile = "result.json";

    private const int MostFiles = 1000;

    public IReadOnlyList<CarriedFile> Rulesets { get; init; } = [];

    public IReadOnlyList<CarriedFile> Seals { get; init; } = [];

    /// <summary>A firm's own, laid over the edition.</summary>
    public IReadOnlyList<CarriedFile> Templates { get; init; } = [];

    /// <returns>Null if this is some other program's file of the same name.</returns>
    public static Manifest? Parse(byte[] bytes)
    {
        try
        {
            using var document = JsonDocument.Parse(bytes);
            var root = document.RootElement;
            if (!root.TryGetProperty("book_format", out var format))
                return null;
            // What a later format means by its other members is unknown.
            return format.GetInt32() > LatestFormat ? new Manifest(format.GetInt32(), 0, "", "")
                : new Manifest(format.GetInt32(), root.GetProperty("template_edition").GetInt32(),
                    Text(root, "template_edition_sha256"), Text(root, "project_sha256"))
                {
                    Rulesets = Files(root, "rulesets"),
                    Seals = Files(root, "seals"),
                    Templates = Files(root, "custom_templates"),
                };
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw Unreadable();
        }
    }

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, JsonWriter.Options))
        {
            void WriteFiles(string name, IReadOnlyList<CarriedFile> files) => ResultJson.WriteAll(json, name, files, file =>
            {
                json.WriteString("name", file.Name);
                json.WriteString("file", file.File);
                json.WriteString("sha256", file.Hash);
            });

            json.WriteStartObject();
            json.WriteNumber("book_format", Format);
            json.WriteNumber("template_edition", TemplateEdition);
            json.WriteString("template_edition_sha256", EditionHash);
            json.WriteString("project_sha256", ProjectHash);
            WriteFiles("rulesets", Rulesets);
            WriteFiles("seals", Seals);
            WriteFiles("custom_templates", Templates);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    private static DamagedPdfException Unreadable() => new(new($"添付ファイル {FileName} を読めません。", $"The attachment {FileName} cannot be read."));

    private static string Text(JsonElement parent, string name) => parent.GetProperty(name).GetString() ?? throw Unreadable();

    private static List<CarriedFile> Files(JsonElement root, string name)
    {
        List<CarriedFile> files = [.. root.GetProperty(name).EnumerateArray()
            .Select(file => new CarriedFile(Text(file, "name"), Text(file, "file"), Text(file, "sha256")))];
        return files.Count <= MostFiles && files.DistinctBy(file => file.Name).Count() == files.Count ? files : throw Unreadable();
    }
}
