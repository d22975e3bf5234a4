using System.Text;

namespace Compliance.Books.Reading;

/// <summary>The files inside a PDF, unpacked only when they are asked for.</summary>
internal sealed class AttachedFiles
{
    private const long MostBytesInAll = 1L << 30;

    private readonly Revision _revision;
    private long _unpacked;

    public AttachedFiles(Revision revision)
    {
        _revision = revision;
        var tree = revision.Dictionary(revision.Dictionary(revision.Catalog["/Names"])?["/EmbeddedFiles"]);
        // A program that adds an attachment may split a long list into leaves.
        foreach (var leaf in revision.Items(tree?["/Kids"]).Take(1000).Select(revision.Dictionary).Prepend(tree).Distinct())
        {
            var pairs = revision.Items(leaf?["/Names"]);
            for (var i = 0; i + 1 < pairs.Count; i += 2)
            {
                if (revision.Resolve(pairs[i]) is not CosString name || !Specifications.TryAdd(Text(name.Bytes), pairs[i + 1]))
                    throw DamagedPdfException.Malformed();
            }
        }
    }

    public Dictionary<string, CosValue> Specifications { get; } = [];

    public CosDictionary? Stream(string name) =>
        _revision.Dictionary(_revision.Dictionary(_revision.Dictionary(Specifications.GetValueOrDefault(name))?["/EF"])?["/F"]);

    /// <returns>Null if there is no such file.</returns>
    public byte[]? Read(string name, int megabytes)
    {
        if (Stream(name) is not { } stream)
            return null;
        var bytes = StreamData.Unpack(stream, (long)megabytes << 20)
            ?? throw DamagedPdfException.Beyond($"添付ファイル {name} は展開後 {megabytes} MB", $"{megabytes} MB for the attachment {name}");
        return (_unpacked += bytes.Length) <= MostBytesInAll ? bytes : throw DamagedPdfException.Beyond("添付ファイルは展開後 1 GB", "1 GB of attachments");
    }

    private static string Text(byte[] bytes) =>
        bytes is [0xFE, 0xFF, ..] ? Encoding.BigEndianUnicode.GetString(bytes.AsSpan(2)) : Encoding.Latin1.GetString(bytes);
}
