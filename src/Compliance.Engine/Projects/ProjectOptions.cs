namespace Compliance.Engine.Projects;

/// <summary>What the command line, a book or a form adds to a project file.</summary>
internal sealed record ProjectOptions
{
    /// <summary>A reference to use in place of the project's.</summary>
    public string? Ruleset { get; init; }

    /// <summary>Each as <c>PATH=VALUE</c>, applied in order.</summary>
    public IReadOnlyList<string> Sets { get; init; } = [];

    /// <summary>Where the files that it names are. <see cref="ProjectReader.Load"/> takes the file's own folder; with none, no file is read.</summary>
    public string? Folder { get; init; }

    public bool AllowOutsideFiles { get; init; }

    /// <summary>Seal images by the path that the project wrote. They are taken before any file.</summary>
    public IReadOnlyDictionary<string, byte[]>? Seals { get; init; }

    /// <summary>
    /// Inputs are still to come from a table or a join: missing ones go to <see cref="ProjectCase.Missing"/>, and the ruleset's
    /// refusals are left to whoever completes the case.
    /// </summary>
    public bool DeferMissing { get; init; }
}
