namespace Compliance.Books.Reading;

/// <summary>A PDF as its sections, oldest first. Each later one is an update that was appended, such as a signature.</summary>
internal sealed class PdfFile
{
    private const int MostRevisions = 64;
    private const int MostPackedBytes = 64 << 20;

    private readonly Dictionary<int, StoredObject?> _objects = [];
    private readonly Dictionary<StoredObject, Dictionary<int, CosValue>> _containers = new(ReferenceEqualityComparer.Instance);
    private long _unpacked;
    private long _parsed;
    private long _work;
    private int _depth;

    public PdfFile(byte[] bytes)
    {
        Bytes = bytes;
        var pointer = bytes.AsSpan().LastIndexOf("startxref"u8);
        if (pointer < 0 || bytes.AsSpan(pointer).IndexOf("%%EOF"u8) < 0)
            throw DamagedPdfException.CutShort();

        var sections = new List<CrossReference>();
        for (var start = new CosParser(bytes, pointer + "startxref".Length).Integer(); start != 0;)
        {
            if (sections.Count == MostRevisions)
                throw DamagedPdfException.Beyond($"追記 {MostRevisions} 回", $"{MostRevisions} updates");
            if (sections.Exists(section => section.Start == start))
                throw DamagedPdfException.Malformed();
            sections.Insert(0, CrossReference.Read(bytes, start));
            start = sections[0].Trailer["/Prev"] is CosNumber previous ? (int)previous.Value : 0;
        }

        foreach (var section in sections)
            Revisions.Add(new Revision(this, section, Revisions.LastOrDefault()));
        if (Revisions.Count == 0)
            throw DamagedPdfException.CutShort();
        if (Latest.Trailer["/Encrypt"] is not null)
            throw new DamagedPdfException(new("PDF が暗号化されています。暗号化する前のファイルを使ってください。", "The PDF is encrypted. Use the file as it was before encryption."));
    }

    public byte[] Bytes { get; }

    public List<Revision> Revisions { get; } = [];

    public Revision Latest => Revisions[^1];

    public static bool IsPdf(ReadOnlySpan<byte> bytes) => bytes.StartsWith("%PDF-"u8);

    /// <summary>Counts what is looked at, because a small file that refers to one large object over and over could take hours.</summary>
    public CosValue? Counted(CosValue? value)
    {
        _work += value switch
        {
            CosArray array => 1 + array.Items.Count,
            CosDictionary dictionary => 1 + dictionary.Entries.Count + ((dictionary.Data?.Length ?? 0) / 16),
            _ => 1,
        };
        return _work <= 1_000_000 + (8L * Bytes.Length * (Revisions.Count + 1)) ? value : throw DamagedPdfException.Malformed();
    }

    public StoredObject Stored(Location location, Revision revision)
    {
        if (!_objects.TryGetValue(location.Offset, out var stored))
        {
            // An object needs at most one other to be read: its length. The null marks it as being read.
            _objects[location.Offset] = null;
            if (++_depth > 3)
                throw DamagedPdfException.Malformed();
            _objects[location.Offset] = stored = StoredObject.Read(Bytes, location.Offset, revision.Resolve);
            _depth--;
            // Objects that overlap could make the work quadratic.
            if ((_parsed += stored.End - stored.Start) > Bytes.Length)
                throw DamagedPdfException.Malformed();
        }

        return stored?.Number == location.Number ? stored : throw DamagedPdfException.Malformed();
    }

    /// <summary>The objects inside an object stream.</summary>
    public Dictionary<int, CosValue> Contained(StoredObject container)
    {
        if (_containers.TryGetValue(container, out var objects))
            return objects;
        if (container.Value is not CosDictionary stream || !stream.Has("/Type", "/ObjStm") || stream["/DecodeParms"] is not null
            || stream["/N"] is not CosNumber count || stream["/First"] is not CosNumber first)
            throw DamagedPdfException.Malformed();
        var data = StreamData.Unpack(stream, MostPackedBytes - _unpacked) ?? throw DamagedPdfException.Beyond("展開後 64 MB", "64 MB of packed objects");
        _unpacked += data.Length;

        objects = [];
        var (index, body) = (new CosParser(data), new CosParser(data, (int)first.Value));
        for (var i = 0; i < count.Value; i++)
        {
            var (number, offset) = (index.Integer(), index.Integer());
            var stated = new CosParser(data, (int)first.Value + offset);
            if (body.AtEnd() || stated.AtEnd() || stated.Position != body.Position || !objects.TryAdd(number, body.Value()))
                throw DamagedPdfException.Malformed();
        }

        return _containers[container] = objects;
    }
}
