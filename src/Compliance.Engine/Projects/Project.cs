using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>What a book's cover says.</summary>
internal sealed record ProjectInfo(
    string Title, string? Number = null, string? Client = null, string? Company = null, string? Revision = null, DateOnly? Date = null);

/// <summary>A PNG or JPEG, under the path that the project wrote.</summary>
internal sealed record SealImage(string Path, byte[] Bytes);

/// <summary>One seal box. Without a name or an image it stays empty.</summary>
internal sealed record Approval(string Role, string? Name = null, DateOnly? Date = null, SealImage? Seal = null);

/// <summary>A project that has been read and validated.</summary>
public sealed class Project
{
    internal Project(MapNode document, ProjectInfo info, IReadOnlyList<ProjectCase> cases)
    {
        Document = document;
        Info = info;
        Cases = cases;
    }

    public string Title => Info.Title;

    /// <summary>Reads a YAML or JSON project file.</summary>
    /// <param name="path">The seal images that it names must lie under its folder.</param>
    /// <param name="catalog">The rulesets that it may name.</param>
    /// <param name="sets">Changes, each as <c>PATH=VALUE</c>: <c>burial.cover=1.5 m</c>.</param>
    /// <exception cref="InputException">It holds every fault of the file.</exception>
    public static Project Load(string path, RulesetCatalog catalog, params IEnumerable<string> sets)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        return ProjectReader.Load(path, catalog, new ProjectOptions { Sets = [.. sets] });
    }

    /// <summary>Reads a project from YAML or JSON text. It reads no file, so it can name no seal image.</summary>
    /// <param name="text">Messages call it "project".</param>
    /// <param name="catalog">The rulesets that it may name.</param>
    /// <param name="sets">Changes, each as <c>PATH=VALUE</c>: <c>burial.cover=1.5 m</c>.</param>
    /// <exception cref="InputException">It holds every fault of the text.</exception>
    public static Project Parse(string text, RulesetCatalog catalog, params IEnumerable<string> sets)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(catalog);
        return ProjectReader.Read(new SourceText("project", text.TrimStart('\uFEFF')), catalog, new ProjectOptions { Sets = [.. sets] });
    }

    /// <summary>The file's tree with --set and --ruleset applied: reading it again gives this project.</summary>
    internal MapNode Document { get; }

    /// <summary>The same with each ruleset's revision written out, so that a later release reads it alike.</summary>
    internal MapNode PinnedDocument => RulesetSwap.Pin(Document, Ruleset, Cases);

    /// <summary>The ruleset of the cases that name none of their own.</summary>
    internal Ruleset Ruleset { get => field ?? Cases[0].Ruleset; init; }

    /// <summary>Inputs to take from GIS layers, by path. Only their shape has been checked.</summary>
    internal MapNode? Joins => Document["joins"] as MapNode;

    /// <summary>What each column of a table means, by heading. Only their shape has been checked.</summary>
    internal MapNode? Columns => Document["columns"] as MapNode;

    /// <summary>Finds the files that it names.</summary>
    internal ProjectFolder Folder { get; init; } = new(Folder: null);

    internal ProjectInfo Info { get; }

    internal IReadOnlyList<ProjectCase> Cases { get; }

    internal IReadOnlyList<Approval> Approvals { get; init; } = [];

    /// <summary>The language of its books.</summary>
    internal Language Language { get; init; }

    /// <summary>Warnings that belong to no one case.</summary>
    internal IReadOnlyList<Diagnostic> Warnings { get; init; } = [];
}
