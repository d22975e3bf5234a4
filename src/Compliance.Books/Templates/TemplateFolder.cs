using System.Text;
using Compliance.Engine.Diagnostics;

namespace Compliance.Books.Templates;

/// <summary>Reads a firm's template folder into memory. That is all a template can ever reach, and what its book carries.</summary>
internal static class TemplateFolder
{
    private const int MostFiles = 200;
    private const int MostBytes = 16 << 20;

    private static readonly string[] Extensions = [TemplateSet.Extension, ".png", ".jpg", ".jpeg"];

    /// <param name="warn">Told of each template that nothing would ever use.</param>
    public static TemplateSet Load(string folder, Action<Diagnostic>? warn = null)
    {
        var place = new Place(new SourceText(folder, ""));
        if (!Directory.Exists(folder))
        {
            throw new InputException(
                new("様式のフォルダーがありません。", "There is no such template folder."),
                new("--template にはフォルダーを指定してください。", "Give --template a folder."),
                place);
        }

        var files = Read(folder, place);
        var templates = files.Keys.Where(name => name.EndsWith(TemplateSet.Extension, StringComparison.Ordinal)).Order(StringComparer.Ordinal).ToList();
        if (templates.Count == 0)
        {
            throw new InputException(
                new("フォルダーに様式（.scriban）がありません。", "The folder holds no .scriban template."),
                new("表紙を替えるには cover.scriban を置きます。", "To replace the cover, put a cover.scriban in it."), place);
        }

        var set = TemplateSet.Latest.With(files, folder);
        var texts = templates.ConvertAll(name => Encoding.UTF8.GetString(files[name]));
        foreach (var name in templates.Where(name =>
            !set.BuiltIn.ContainsKey(name) && !name.EndsWith("/book" + TemplateSet.Extension, StringComparison.Ordinal)))
        {
            if (!texts.Exists(text => text.Contains(Path.GetFileNameWithoutExtension(name) + '"', StringComparison.Ordinal)))
                warn?.Invoke(Unused(Path.Join(folder, name), set));
        }
        return set;
    }

    private static Dictionary<string, byte[]> Read(string folder, Place place)
    {
        // Links are passed over, because they may lead out of the folder. Other reparse points are ordinary files, as in OneDrive.
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.System, IgnoreInaccessible = false };
        var (files, size) = (new Dictionary<string, byte[]>(), 0L);
        try
        {
            Visit(new DirectoryInfo(folder), "", 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new($"様式のフォルダーを読めません: {fault.Message}", $"The template folder cannot be read: {fault.Message}"), place: place);
        }
        return files;

        void Visit(DirectoryInfo directory, string prefix, int depth)
        {
            foreach (var entry in directory.EnumerateFileSystemInfos("*", options).Where(entry => entry.LinkTarget is null))
            {
                if (entry is DirectoryInfo inner && depth < 3)
                    Visit(inner, $"{prefix}{entry.Name}/", depth + 1);
                if (entry is not FileInfo file || !Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase))
                    continue;
                if (files.Count == MostFiles || (size += file.Length) > MostBytes)
                {
                    throw new InputException(
                        new($"様式のフォルダーが大きすぎます（上限 {MostFiles} ファイル、{MostBytes >> 20} MB）。",
                            $"The template folder holds more than {MostFiles} files or {MostBytes >> 20} MB."),
                        new("様式とその画像だけを専用のフォルダーに置いてください。", "Keep the templates and their pictures in a folder of their own."), place);
                }
                files[prefix + file.Name] = file.Length == 0 ? [] : File.ReadAllBytes(file.FullName);
            }
        }
    }

    private static Diagnostic Unused(string path, TemplateSet set)
    {
        var names = string.Join(", ", set.BuiltIn.Keys.Where(name => !name.Contains('/', StringComparison.Ordinal)));
        return new Diagnostic(
            new("この様式は何も置き換えず、どこからも include されていません。", "This template replaces nothing, and nothing includes it."),
            new($"置き換える様式と同じ名前にしてください（{names} など）。", $"Name it as the one that it replaces, such as {names}."),
            new Place(new SourceText(path, "")))
        { IsWarning = true };
    }
}
