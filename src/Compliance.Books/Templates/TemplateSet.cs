using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Compliance.Books.Templates.Scripting;

namespace Compliance.Books.Templates;

/// <summary>One edition of the built-in templates with a firm's own files laid over it. It is immutable and safe on any thread.</summary>
internal sealed class TemplateSet
{
    public const int LatestEdition = 1;
    public const string Extension = ".scriban";

    private static readonly ConcurrentDictionary<string, TemplateSet?> Editions = new();

    private readonly ConcurrentDictionary<string, Script?> _scripts = new();
    private readonly TemplateSet? _under;
    private readonly string _folder;

    private TemplateSet(int edition, TemplateSet? under, IReadOnlyDictionary<string, byte[]> custom, string folder) =>
        (Edition, _under, Custom, _folder) = (edition, under, custom, folder);

    public static TemplateSet Latest => OfEdition(LatestEdition)!;

    public int Edition { get; }

    /// <summary>The firm's files by their path in its folder, with forward slashes, in ordinal order.</summary>
    public IReadOnlyDictionary<string, byte[]> Custom { get; }

    /// <summary>The SHA-256 of the firm's files and their names; null if there are none.</summary>
    public string? CustomHash => Custom.Count == 0 ? null : field ??= Hash(Custom);

    /// <summary>The edition's own files, named as <see cref="Custom"/> names them.</summary>
    public IReadOnlyDictionary<string, byte[]> BuiltIn =>
        field ??= _under?.BuiltIn ?? Sorted(Resources(Edition).Select(name => KeyValuePair.Create(name, Resource(Edition, name)!)));

    /// <summary>The SHA-256 of <see cref="BuiltIn"/>, which a book records.</summary>
    public string EditionHash => field ??= _under?.EditionHash ?? Hash(BuiltIn);

    /// <summary>Null for an edition that this release does not have.</summary>
    public static TemplateSet? OfEdition(int edition) =>
        Editions.GetOrAdd($"{edition}", _ =>
            Resource(edition, "book" + Extension) is null ? null : new TemplateSet(edition, null, new Dictionary<string, byte[]>(), ""));

    /// <param name="folder">What messages put before a file's name.</param>
    public TemplateSet With(IEnumerable<KeyValuePair<string, byte[]>> custom, string folder = "") => new(Edition, _under ?? this, Sorted(custom), folder);

    /// <summary>The parsed template of this name, without its extension; null if there is none.</summary>
    public Script? Find(string name) => _scripts.GetOrAdd(name + Extension, file =>
        Custom.TryGetValue(file, out var own) ? Script.Parse(Path.Join(_folder, file), own, isBuiltIn: false)
        : _under is not null ? _under.Find(name)
        : Resource(Edition, file) is { } bytes ? Script.Parse($"report-templates/{Edition}/{file}", bytes, isBuiltIn: true)
        : null);

    public static string Hash(IReadOnlyDictionary<string, byte[]> files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var (name, bytes) in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"{name}\0{bytes.Length}\0"));
            hash.AppendData(bytes);
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static SortedDictionary<string, byte[]> Sorted(IEnumerable<KeyValuePair<string, byte[]>> files) =>
        new(files.ToDictionary(), StringComparer.Ordinal);

    private static IEnumerable<string> Resources(int edition) => typeof(TemplateSet).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith($"report-templates/{edition}/", StringComparison.Ordinal)).Select(name => name.Split('/', 3)[2]);

    private static byte[]? Resource(int edition, string file)
    {
        using var stream = typeof(TemplateSet).Assembly.GetManifestResourceStream($"report-templates/{edition}/{file}");
        if (stream is null)
            return null;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
