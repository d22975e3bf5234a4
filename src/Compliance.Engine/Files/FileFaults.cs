using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Files;

/// <summary>What is said of a file that cannot be read or written.</summary>
internal static class FileFaults
{
    /// <summary>Whether it is the file system's refusal, and so no fault of ours.</summary>
    public static bool IsRefusal(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public static InputException Empty(string name) =>
        About(
            name, new("ファイルが空です。", "The file is empty."),
            new("保存したかを確認してください。新しいプロジェクトは compliance init で作れます。", "Check that it was saved. 'compliance init' writes a new project."));

    public static InputException TooLarge(string name, int megabytes) =>
        About(
            name, new($"ファイルが上限の {megabytes} MB を超えています。", $"The file is larger than the limit of {megabytes} MB."),
            new("ファイルを小さくしてください。", "Make it smaller."));

    public static InputException BadName(string name) =>
        About(name, new("ファイル名として使えません。", "This is not a file name."), new("ファイルの名前を指定してください。", "Give the name of a file."));

    public static InputException IsFolder(string name) =>
        About(name, new("これはファイルではなくフォルダーです。", "This is a folder, not a file."), new("ファイルの名前を指定してください。", "Give the name of a file."));

    public static InputException Reading(string name, Exception fault) => fault switch
    {
        _ when Directory.Exists(name) => IsFolder(name),
        FileNotFoundException or DirectoryNotFoundException => About(name, new("ファイルが見つかりません。", "The file does not exist."), NearestFile(name)),
        UnauthorizedAccessException => About(name, new("ファイルを読む権限がありません。", "You have no permission to read the file.")),
        _ when IsLocked(fault) => Locked(name),
        _ => About(name, new($"ファイルを読めません: {fault.Message}", $"The file cannot be read: {fault.Message}")),
    };

    public static InputException Writing(string name, Exception fault) => fault switch
    {
        DirectoryNotFoundException or FileNotFoundException => About(
            name, new("保存先のフォルダーがありません。", "The folder to write in does not exist."),
            new("フォルダーを作るか、別の場所を指定してください。", "Create the folder, or choose another.")),
        UnauthorizedAccessException => About(
            name, new("書き込む権限がないか、読み取り専用です。", "The file or its folder is read-only, or you have no permission to write there."),
            new("別の場所を指定してください。", "Choose another place.")),
        PathTooLongException => About(name, new("ファイル名が長すぎます。", "The file name is too long."), new("短い名前にしてください。", "Choose a shorter one.")),
        _ when IsLocked(fault) => Locked(name),
        _ when IsFull(fault) => About(
            name, new("ディスクに空きがありません。既存のファイルは変更していません。", "The disk is full. No existing file was changed."),
            new("空きを作るか、別の場所を指定してください。", "Free some space, or choose another place.")),
        _ => About(name, new($"ファイルを書き込めません: {fault.Message}", $"The file cannot be written: {fault.Message}")),
    };

    public static InputException About(string name, Localized message, Localized? cure = null) => new(message, cure, new Place(new SourceText(name, "")));

    private static InputException Locked(string name) => About(
        name, new("ファイルが他のプログラムで開かれています。", "The file is locked: it is open in another program."),
        new("Excel や PDF ビューアーで閉じてから、もう一度実行してください。", "Close it in Excel or the PDF reader, and run this again."));

    // Windows gives its error code in the low word; Unix gives errno.
    private static bool IsLocked(Exception fault) =>
        OperatingSystem.IsWindows() ? (fault.HResult & 0xFFFF) is 32 or 33 or 1224 : fault.HResult is 11 or 26 or 35;

    private static bool IsFull(Exception fault) =>
        OperatingSystem.IsWindows() ? (fault.HResult & 0xFFFF) is 39 or 112 or 1295 : fault.HResult is 27 or 28 or 69 or 122;

    private static Localized NearestFile(string name)
    {
        try
        {
            var siblings = Directory.EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(name))!).Take(2000).Select(file => Path.GetFileName(file));
            if (Suggestion.Nearest(Path.GetFileName(name), siblings.Order(StringComparer.Ordinal)) is { } nearest)
                return Suggestion.DidYouMean(nearest);
        }
        catch (Exception fault) when (IsRefusal(fault))
        {
            // Without its folder there is nothing to suggest.
        }
        return new("名前とフォルダーを確認してください。", "Check its name and its folder.");
    }
}
