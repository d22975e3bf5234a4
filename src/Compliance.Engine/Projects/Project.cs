using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>What a book's cover says.</summary>
internal sealed record ProjectInfo(string Title, string? Number = null, string? Client = null, string? Company = null, string? Revision = null, DateOnly? Date = null);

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

    /// <summary>The file's tree with --set and --ruleset applied: reading it again gives this project.</summary>
    internal MapNode Document { get; }

    internal ProjectInfo Info { get; }

    internal IReadOnlyList<ProjectCase> Cases { get; }

    internal IReadOnlyList<Approval> Approvals { get; init; } = [];

    /// <summary>The language of its books.</summary>
    internal Language Language { get; init; }

    /// <summary>Warnings that belong to no one case.</summary>
    internal IReadOnlyList<Diagnostic> Warnings { get; init; } = [];
}
