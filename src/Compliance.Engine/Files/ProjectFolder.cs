using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Files;

/// <summary>Finds the files that a project names, so that a stranger's project cannot pull others of this machine into a book.</summary>
/// <param name="Folder">The project's folder; null for a project that is not a file, which may name none.</param>
internal sealed record ProjectFolder(string? Folder, bool AllowOutside = false)
{
    private const int MostLinks = 40;

    public static ProjectFolder Of(string projectPath, bool allowOutside = false) =>
        new(Path.GetDirectoryName(Path.GetFullPath(projectPath)), allowOutside);

    /// <summary>The real path of a file or folder that exists under the project's folder. Either slash separates.</summary>
    /// <exception cref="InputException">It is missing or outside; the fault is put at <paramref name="place"/>.</exception>
    public string Resolve(string named, Place place = default)
    {
        var shown = TerminalText.Excerpt(named);
        InputException Missing() => new(
            new($"「{shown}」が見つかりません。", $"'{shown}' does not exist."),
            new("プロジェクトファイルのあるフォルダーからの相対パスで書いてください。", "Write its path from the project file's folder."), place);
        InputException Outside() => new(
            new($"「{shown}」はプロジェクトのフォルダーの外にあります。", $"'{shown}' is outside the project's folder."),
            new("プロジェクトのフォルダーに置くか、--allow-outside-files を付けて実行してください。", "Put it under that folder, or run with --allow-outside-files."), place);

        if (Folder is null || string.IsNullOrWhiteSpace(named) || named.Contains('\0', StringComparison.Ordinal))
            throw Missing();
        try
        {
            var root = Path.GetFullPath(Folder);
            var path = Path.GetFullPath(named.Replace('\\', '/').Replace('¥', '/'), root);
            // Judged by name first: merely looking at a network path would send the user's login there.
            if (!AllowOutside && !IsUnder(path, root))
                throw Outside();
            var real = Real(path);
            if (!AllowOutside && !IsUnder(real, Real(root)))
                throw Outside();
            return Path.Exists(real) ? real : throw Missing();
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            throw Missing();
        }
    }

    private static bool IsUnder(string path, string root)
    {
        var relative = Path.GetRelativePath(root, path);
        return !Path.IsPathRooted(relative) && relative != ".." && !relative.StartsWith(".." + Path.DirectorySeparatorChar, StringComparison.Ordinal);
    }

    private static string Real(string path)
    {
        var links = 0;
        return Follow(path);

        string Follow(string full)
        {
            var real = Path.GetPathRoot(full)!;
            foreach (var name in full[real.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
            {
                var next = Path.Combine(real, name);
                real = new FileInfo(next).LinkTarget is not { } target ? next
                    : ++links <= MostLinks ? Follow(Path.GetFullPath(target, real))
                    : throw new IOException("Too many links.");
            }
            return real;
        }
    }
}
