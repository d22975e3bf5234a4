using System.Security.Cryptography;
using System.Text;
using Compliance.Books.Pdf;
using Compliance.Books.Templates;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Books.Carrying;

/// <summary>All that a book must carry to be computed again from the PDF alone.</summary>
internal static class BookAttachments
{
    public static List<Attachment> Of(Result result, Language language, TemplateSet templates)
    {
        var attachments = new List<Attachment>();
        CarriedFile Carry(string name, string file, byte[] bytes)
        {
            attachments.Add(new Attachment(file, bytes));
            return new CarriedFile(name, file, Hash(bytes));
        }

        var project = result.Project;
        var document = language == project.Language ? project.PinnedDocument
            : project.PinnedDocument.With("language", new ScalarNode(language == Language.Japanese ? "ja" : "en"));
        var rulesets = result.Cases.Select(one => one.Ruleset).Prepend(project.Ruleset).DistinctBy(ruleset => ruleset.Id);
        var seals = project.Approvals.Select(approval => approval.Seal).OfType<SealImage>().DistinctBy(seal => seal.Path);
        var projectFile = Carry("", Manifest.ProjectFile, JsonWriter.ToBytes(document));
        var manifest = new Manifest(Manifest.LatestFormat, templates.Edition, templates.EditionHash, projectFile.Hash)
        {
            Rulesets = [.. rulesets.Select(ruleset => Carry(ruleset.Id, $"ruleset-{ruleset.Id}.json", Encoding.UTF8.GetBytes(ruleset.Canonical)))],
            Seals = [.. seals.Select((seal, i) => Carry(seal.Path, $"seal-{i + 1}.{(seal.Bytes[0] == 0xFF ? "jpg" : "png")}", seal.Bytes))],
            Templates = [.. templates.Custom.Keys.Select((name, i) => Carry(name, $"template-{i + 1}{Extension(name)}", templates.Custom[name]))],
        };
        return [.. attachments, new(Manifest.ResultFile, ResultJson.ToBytes(result, language)), new(Manifest.FileName, manifest.ToBytes())];
    }

    public static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static string Extension(string name) =>
        Array.Find([".png", ".jpg", ".jpeg"], end => name.EndsWith(end, StringComparison.OrdinalIgnoreCase)) ?? TemplateSet.Extension;
}
