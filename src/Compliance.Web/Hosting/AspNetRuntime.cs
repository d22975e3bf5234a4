using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Compliance.Engine.Diagnostics;

namespace Compliance.Web.Hosting;

/// <summary>
/// Loads ASP.NET Core on demand, from beside the running .NET runtime. Named in the tool's runtimeconfig, it would be
/// resolved at the start of every command, and none would start without it.
/// </summary>
internal static class AspNetRuntime
{
    private const string Kestrel = "Microsoft.AspNetCore.Server.Kestrel.Core";

    private static readonly Lazy<bool> s_isLoadable = new(Hook);

    /// <exception cref="InputException">It is not installed.</exception>
    public static void Require()
    {
        if (s_isLoadable.Value)
            return;
        var version = Environment.Version.ToString(2);
        throw new InputException(
            new($"serve には ASP.NET Core ランタイム {version} が必要ですが、見つかりません。", $"'serve' needs the ASP.NET Core Runtime {version}, which is not installed."),
            new(".NET のダウンロードページからインストールしてください。他のコマンドはそのまま使えます。", "Install it from the .NET download page. The other commands work without it."));
    }

    /// <summary>Of the installed versions that suit this runtime: its own patch, or else the newest.</summary>
    internal static string? Find(string runtimeFolder, Version runtime)
    {
        var versions = new DirectoryInfo(Path.Combine(runtimeFolder, "..", "..", "Microsoft.AspNetCore.App"));
        return (versions.Exists ? versions.GetDirectories() : [])
            .Select(folder => (folder.FullName, Version: Version.TryParse(folder.Name.Split('-')[0], out var version) ? version : new Version()))
            .Where(found => (found.Version.Major, found.Version.Minor) == (runtime.Major, runtime.Minor)
            && File.Exists(Path.Combine(found.FullName, Kestrel + ".dll")))
            .OrderBy(found => found.Version == runtime).ThenBy(found => found.Version)
            .LastOrDefault().FullName;
    }

    private static bool Hook()
    {
        // A self-contained tool brings its own.
        if (File.Exists(Path.Combine(AppContext.BaseDirectory, Kestrel + ".dll")))
            return true;
        if (Find(RuntimeEnvironment.GetRuntimeDirectory(), Environment.Version) is not { } folder)
            return false;
        AssemblyLoadContext.Default.Resolving += (context, name) => Load(context, Path.Combine(folder, name.Name + ".dll"));
        return true;
    }

    private static Assembly? Load(AssemblyLoadContext context, string path) => File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
}
