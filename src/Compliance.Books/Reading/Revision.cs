namespace Compliance.Books.Reading;

/// <summary>A PDF as it stood after one of its sections was written.</summary>
internal sealed class Revision
{
    private readonly Dictionary<int, Location> _locations = [];

    public Revision(PdfFile file, CrossReference section, Revision? previous)
    {
        File = file;
        Section = section;
        Previous = previous;
        foreach (var location in section.Locations)
        {
            if (!_locations.TryAdd(location.Number, location))
                throw DamagedPdfException.Malformed();
        }
    }

    public PdfFile File { get; }

    public CrossReference Section { get; }

    public Revision? Previous { get; }

    public CosDictionary Trailer => Section.Trailer;

    public CosDictionary Catalog => Dictionary(Trailer["/Root"]) ?? throw DamagedPdfException.Malformed();

    public CosDictionary PageTree => Dictionary(Catalog["/Pages"]) ?? throw DamagedPdfException.Malformed();

    /// <summary>A book lists all its pages directly in the tree's root.</summary>
    public List<CosValue> Pages => Items(PageTree["/Kids"]);

    /// <summary>Just after the line that says %%EOF, or −1 if the section does not end as it should.</summary>
    public int End
    {
        get
        {
            var parser = new CosParser(File.Bytes, Section.End);
            if (!parser.Take("startxref"u8) || parser.Integer() != Section.Start)
                return -1;
            var rest = parser.Rest.TrimStart("\r\n "u8);
            return !rest.StartsWith("%%EOF"u8) ? -1
                : File.Bytes.Length - rest.Length + 5 + (rest[5..].StartsWith("\r\n"u8) ? 2 : rest[5..] is [(byte)'\r' or (byte)'\n', ..] ? 1 : 0);
        }
    }

    public Location? Find(int number) => _locations.GetValueOrDefault(number) ?? Previous?.Find(number);

    /// <summary>What a reference points to; null if nothing. Any other value is itself.</summary>
    public CosValue? Resolve(CosValue? value) => File.Counted(value is not CosReference reference ? value : Find(reference.Number) switch
    {
        { Offset: not 0 } location => File.Stored(location, this).Value,
        { Container: not 0 and var container } when Find(container) is { Offset: not 0 } holder =>
            File.Contained(File.Stored(holder, this)).GetValueOrDefault(reference.Number),
        _ => null,
    });

    public CosDictionary? Dictionary(CosValue? value) => Resolve(value) as CosDictionary;

    public List<CosValue> Items(CosValue? value) => Resolve(value) is CosArray array ? array.Items : [];
}
