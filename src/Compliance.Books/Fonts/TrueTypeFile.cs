using System.Text;

namespace Compliance.Books.Fonts;

/// <summary>The tables of one of our own fonts. Outlines are read only when they are asked for. Safe for several threads.</summary>
internal sealed class TrueTypeFile
{
    private readonly Stream _stream;
    private readonly Lock _reading = new();
    private readonly byte[] _directory;
    private readonly byte[] _locations;
    private readonly byte[] _metrics;
    private readonly int _outlinesStart;

    public TrueTypeFile(Stream stream)
    {
        _stream = stream;
        _directory = Read(12, 16 * Read(0, 12).UInt16(4));
        Head = Table("head");
        HorizontalHead = Table("hhea");
        _locations = Table("loca");
        _metrics = Table("hmtx");
        _outlinesStart = _directory.Int32(Entry("glyf") + 8);
        Characters = new CharacterMap(Table("cmap"));
    }

    public byte[] Head { get; }

    public byte[] HorizontalHead { get; }

    public CharacterMap Characters { get; }

    public int UnitsPerEm => Head.UInt16(18);

    public byte[] Table(string tag) => Read(_directory.Int32(Entry(tag) + 8), _directory.Int32(Entry(tag) + 12));

    public int Advance(int glyph) => _metrics.UInt16(4 * Math.Min(glyph, HorizontalHead.UInt16(34) - 1));

    /// <summary>The glyph's entry in the glyf table, which is empty for a space.</summary>
    public byte[] Outline(int glyph) => Read(_outlinesStart + Location(glyph), Location(glyph + 1) - Location(glyph));

    private int Location(int glyph) => Head.UInt16(50) == 0 ? 2 * _locations.UInt16(2 * glyph) : _locations.Int32(4 * glyph);

    private int Entry(string tag)
    {
        for (var at = 0; at < _directory.Length; at += 16)
        {
            if (Ascii.Equals(_directory.AsSpan(at, 4), tag))
                return at;
        }

        throw new InvalidOperationException($"The font has no {tag} table.");
    }

    private byte[] Read(int start, int length)
    {
        var bytes = new byte[length];
        lock (_reading)
        {
            _stream.Position = start;
            _stream.ReadExactly(bytes);
        }

        return bytes;
    }
}
