namespace Compliance.Fonts;

internal static class FontFiles
{
    /// <summary>A view of the mapped assembly: only the parts that are read come into memory.</summary>
    public static Stream Open(string name) =>
        typeof(FontFiles).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"The font {name} is not in this build.");
}
