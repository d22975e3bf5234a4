using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;
using Compliance.Web.Saving;

namespace Compliance.Web.Api;

/// <summary>A file as the page holds it. Its name is only ever shown.</summary>
internal sealed record Upload(string Name, byte[] Bytes);

/// <summary>What one request says.</summary>
internal sealed class Call(JsonElement body, ServerOptions options, CancellationToken cancellation) : IProgress<double>
{
    private readonly FormTree _tree = new();

    public ServerOptions Options => options;

    public RulesetCatalog Catalog => options.Catalog;

    public Language Language => Member("language") is { ValueKind: JsonValueKind.String } code && code.ValueEquals("en") ? Language.English : Language.Japanese;

    /// <summary>The share of a slow solver's work that is done.</summary>
    public double Progress { get; private set; }

    /// <summary>The project as the form holds it.</summary>
    public MapNode Document => field ??= Map("document");

    public Ruleset Ruleset => Catalog.Get(Spelling.Fold(Text("ruleset")));

    /// <summary>The file that the project was opened from, or the starter that it began as.</summary>
    public Upload Source => File("source");

    public string Text(string name) => Member(name, JsonValueKind.String).GetString()!;

    public List<string> Texts(string name) =>
        Member(name) is null ? [] : [.. Member(name, JsonValueKind.Array).EnumerateArray().Select(item => item.ToString())];

    public MapNode Map(string name) => (MapNode)_tree.Read(Member(name, JsonValueKind.Object));

    public Upload File(string name) => FileOf(Member(name, JsonValueKind.Object));

    public void Report(double value) => Progress = double.IsFinite(value) ? value : Progress;

    public Result Calculate(Project project) => Calculator.Calculate(project, this, cancellation);

    /// <summary>The result of the form. Only books need the seals' images, so those that the page has had checked stay behind.</summary>
    public Result CalculateForm() => Calculate(ProjectReader.Read(SealNames.Without(Document, Texts("heldSeals")), Catalog));

    /// <summary>The result of the very file that saving gives, so that a book of it is the command line's.</summary>
    public Result CalculateSaved()
    {
        var seals = Member("seals", JsonValueKind.Array).EnumerateArray().Select(FileOf).DistinctBy(seal => seal.Name)
            .ToDictionary(seal => seal.Name, seal => seal.Bytes);
        return Calculate(new OpenedProject(ProjectFile.Save(Source, Document).File, seals).Read(Catalog));
    }

    public List<Fault> Describe(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.Distinct().Select(Describe)];

    private Fault Describe(Diagnostic diagnostic)
    {
        var at = _tree.PathOf(diagnostic.Place);
        if (at is null || diagnostic.Code is null or StructureFaults.MissingCode)
            return Fault.Of(diagnostic, at);
        // It comes from a limit, so its case's ruleset was found.
        var own = at is [{ Key: "cases" }, var index, ..] ? index.In(Document["cases"]) as MapNode : null;
        var reference = own?.Scalar("ruleset") ?? Document.Scalar("ruleset")!;
        return Fault.Of(FormWords.Reworded(diagnostic, Catalog.Get(Spelling.Fold(reference.Text))), at);
    }

    private static Upload FileOf(JsonElement file) =>
        file.ValueKind == JsonValueKind.Object && file.TryGetProperty("name", out var name)
        && file.TryGetProperty("bytes", out var text) && text.ValueKind == JsonValueKind.String && text.TryGetBytesFromBase64(out var bytes)
            ? new Upload(name.ToString(), bytes)
            : throw Malformed("bytes");

    private static InputException Malformed(string name) =>
        new(new($"要求の「{name}」が正しくありません。", $"The request has no proper '{name}'."), new("ページを再読み込みしてください。", "Reload the page."));

    private JsonElement? Member(string name) => body.TryGetProperty(name, out var member) ? member : null;

    private JsonElement Member(string name, JsonValueKind kind) => Member(name) is { } member && member.ValueKind == kind ? member : throw Malformed(name);
}
