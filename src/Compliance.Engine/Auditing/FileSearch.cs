using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Schemas;

namespace Compliance.Engine.Auditing;

/// <param name="IsNamed">The user named it, so it must be a project.</param>
/// <param name="Fault">Set for a folder that could not be read.</param>
internal sealed record FoundFile(string Path, bool IsNamed, InputException? Fault = null);

/// <summary>Finds the files that may be projects, each once, in a fixed order.</summary>
internal sealed class FileSearch
{
    private const int DeepestFolder = 64;

    private readonly HashSet<string> _seen = new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    private readonly List<FoundFile> _found = [];

    public static List<FoundFile> In(IReadOnlyList<string> paths)
    {
        var search = new FileSearch();
        var named = paths.SelectMany(Expand).ToLookup(Directory.Exists);
        foreach (var file in named[false])
            search.AddFile(file, isNamed: true);
        foreach (var folder in named[true])
            search.AddFolder(folder, Path.GetFullPath(folder), depth: 0);
        return search._found;
    }

    /// <summary>Whether a YAML or JSON file is plainly no project. What cannot be parsed may be one, so it is not.</summary>
    public static bool IsOtherText(string path)
    {
        try
        {
            if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && StartsAsGeoJson(path))
                return true;
            var node = DocumentReader.Read(TextFile.Read(path), new DiagnosticBag());
            if (node is not MapNode map)
                return node is ListNode list && !list.Items.Any(item => item is MapNode entry && entry["ruleset"] is not null);
            var isMostlyAProject = 2 * map.Entries.Count(entry => ProjectShapes.Root.Field(entry.Key) is not null) > map.Entries.Count;
            var hasItsCore = map["format"] is not null || map["project"] is not null || map["inputs"] is not null;
            return !(map["ruleset"] is not null || (map["format"] is not null && map["project"] is not null) || (isMostlyAProject && hasItsCore));
        }
        catch (InputException)
        {
            return false;
        }
    }

    // A layer may be larger than any project is allowed to be.
    private static bool StartsAsGeoJson(string path)
    {
        using var file = TextFile.Open(path);
        var start = new byte[4096];
        return start.AsSpan(0, file.Read(start)).IndexOf("\"FeatureCollection\""u8) >= 0;
    }

    // Windows' shells hand wildcards on as they are.
    private static IEnumerable<string> Expand(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : null, Path.GetFileName(path));
        if (!name.AsSpan().ContainsAny('*', '?') || Path.Exists(path) || !Directory.Exists(folder ?? "."))
            return [path];
        return Directory.EnumerateFileSystemEntries(folder ?? ".", name, new EnumerationOptions())
            .Select(entry => Path.Join(folder, Path.GetFileName(entry))).Order(StringComparer.Ordinal).DefaultIfEmpty(path);
    }

    private void AddFile(string path, bool isNamed)
    {
        if (string.IsNullOrWhiteSpace(path) || _seen.Add(Path.GetFullPath(path)))
            _found.Add(new FoundFile(path, isNamed));
    }

    /// <param name="real">Where it lies once links are followed, so that a link back up ends the search.</param>
    private void AddFolder(string path, string real, int depth)
    {
        try
        {
            real = Path.TrimEndingDirectorySeparator(new DirectoryInfo(real).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? real);
            if (!_seen.Add(real))
                return;
            if (depth > DeepestFolder)
                throw new PathTooLongException();
            foreach (var entry in new DirectoryInfo(path).GetFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                // .git, an editor's settings, macOS's ._ copies and Office's ~$ locks.
                if (entry.Name.StartsWith('.') || entry.Name.StartsWith("~$", StringComparison.Ordinal))
                    continue;
                if (entry is DirectoryInfo)
                    AddFolder(Path.Join(path, entry.Name), Path.Join(real, entry.Name), depth + 1);
                else if (entry.Extension.ToUpperInvariant() is ".YAML" or ".YML" or ".JSON" or ".PDF")
                    AddFile(Path.Join(path, entry.Name), isNamed: false);
            }
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            _found.Add(new FoundFile(
                path, IsNamed: true, FileFaults.About(path, new($"フォルダーを読めません: {fault.Message}", $"The folder cannot be read: {fault.Message}"))));
        }
    }
}
