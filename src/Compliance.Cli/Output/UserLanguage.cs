using System.Runtime.InteropServices;
using Compliance.Engine.Text;

namespace Compliance.Cli.Output;

/// <summary>The language of the terminal: --lang, then the user's locale. It is needed before parsing, for --help.</summary>
internal static class UserLanguage
{
    private const int WindowsJapanese = 0x11;

    public static Language? Parse(string code) => code.ToLowerInvariant() switch
    {
        "ja" => Language.Japanese,
        "en" => Language.English,
        _ => null,
    };

    public static Language Of(string[] arguments)
    {
        for (var at = 0; at < arguments.Length; at++)
        {
            var code = arguments[at] == "--lang" && at + 1 < arguments.Length ? arguments[at + 1]
                : arguments[at].StartsWith("--lang=", StringComparison.Ordinal) ? arguments[at]["--lang=".Length..] : "";
            if (Parse(code) is { } chosen)
                return chosen;
        }
        return IsLocaleJapanese() ? Language.Japanese : Language.English;
    }

    // Cultures are switched off so that no locale can change a digit, which leaves asking the system directly.
    private static bool IsLocaleJapanese()
    {
        foreach (var name in (string[])["LC_ALL", "LC_MESSAGES", "LANG"])
        {
            if (Environment.GetEnvironmentVariable(name) is { Length: > 0 } locale)
                return locale.StartsWith("ja", StringComparison.OrdinalIgnoreCase);
        }
        return OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & 0x3FF) == WindowsJapanese;
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern ushort GetUserDefaultUILanguage();
}
