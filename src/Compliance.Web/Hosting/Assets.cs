namespace Compliance.Web.Hosting;

internal sealed record Asset(string Type, byte[] Bytes);

/// <summary>The files of the page. They are inside the assembly, so an address never becomes a path.</summary>
internal static class Assets
{
    // A build on Windows names its resources with backslashes.
    private static readonly Dictionary<string, Asset> s_byAddress =
        typeof(Assets).Assembly.GetManifestResourceNames().ToDictionary(name => "/" + name.Replace('\\', '/'), Read);

    public static Asset? Find(string address) => s_byAddress.GetValueOrDefault(address == "/" ? "/index.html" : address);

    private static Asset Read(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/plain"
        };
        return new Asset(type + "; charset=utf-8", bytes);
    }
}
