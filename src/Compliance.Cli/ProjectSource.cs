using Compliance.Books.Carrying;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Cli;

/// <summary>The one place where a PROJECT argument, a project file or a book, becomes a project.</summary>
internal static class ProjectSource
{
    public static Project Load(string path, RulesetCatalog catalog, ProjectOptions options) =>
        IsBook(path) ? FromBook(path, catalog, options) : ProjectReader.Load(path, catalog, options);

    public static byte[] ReadBook(string path) => TextFile.ReadBytes(path, CarriedProject.LargestBookMegabytes);

    private static bool IsBook(string path)
    {
        if (path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
            return true;
        // A pipe has no length, and what was peeked at in it would be lost.
        if (!File.Exists(path) || new FileInfo(path) is not { LinkTarget: null, Length: > 0 })
            return false;
        using var file = TextFile.Open(path);
        var start = new byte[5];
        return file.Read(start) == start.Length && start.AsSpan().SequenceEqual("%PDF-"u8);
    }

    // Apart, so that a project file does not load the books' assembly.
    private static Project FromBook(string path, RulesetCatalog catalog, ProjectOptions options) => CarriedProject.Load(ReadBook(path), path, catalog, options);
}
