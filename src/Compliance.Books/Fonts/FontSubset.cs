using System.Text;

namespace Compliance.Books.Fonts;

/// <summary>A TrueType file that holds only the given glyphs, numbered from 1 in their order, without hinting.</summary>
internal sealed class FontSubset
{
    // The flags of a component of a composite glyph.
    private const int WordOffsets = 0x0001;
    private const int OffsetsAreDistances = 0x0002;
    private const int OneScale = 0x0008;
    private const int MoreComponents = 0x0020;
    private const int TwoScales = 0x0040;
    private const int FourScales = 0x0080;
    private const int Instructions = 0x0100;
    private const int UnscaledOffsets = 0x1000;

    private readonly Face _face;
    private readonly List<Glyph> _glyphs;

    private FontSubset(Face face, IEnumerable<Glyph> glyphs)
    {
        _face = face;
        _glyphs = [new Glyph(face, 0, ""), .. glyphs];
    }

    public static byte[] Of(Face face, IEnumerable<Glyph> glyphs) => new FontSubset(face, glyphs).Write();

    private byte[] Write()
    {
        // The list grows as composite glyphs bring in their parts.
        var outlines = new List<byte[]>();
        for (var i = 0; i < _glyphs.Count; i++)
            outlines.Add(_glyphs[i].IsDerived ? Derived(_glyphs[i]) : Unhinted(_face.File.Outline(_glyphs[i].Index)));

        var locations = new byte[4 * (outlines.Count + 1)];
        var metrics = new byte[4 * outlines.Count];
        using var shapes = new MemoryStream();
        for (var i = 0; i < outlines.Count; i++)
        {
            shapes.Write(outlines[i]);
            shapes.SetLength(shapes.Position = Padded((int)shapes.Length));
            locations.Set32(4 * (i + 1), (int)shapes.Length);
            metrics.Set16(4 * i, _glyphs[i].AdvanceUnits);
            metrics.Set16((4 * i) + 2, outlines[i].Length == 0 ? 0 : outlines[i].Int16(2));
        }

        byte[] head = [.. _face.File.Head], horizontal = [.. _face.File.HorizontalHead], limits = _face.File.Table("maxp");
        head.Set32(8, 0);
        head.Set16(50, 1);
        horizontal.Set16(34, outlines.Count);
        limits.Set16(4, outlines.Count);
        // A derived glyph is a composite one level deeper than any that the font had.
        limits.Set16(10, Math.Max(limits.UInt16(6), limits.UInt16(10)));
        limits.Set16(12, Math.Max(limits.UInt16(8), limits.UInt16(12)));
        limits.Set16(28, Math.Max(1, limits.UInt16(28)));
        limits.Set16(30, limits.UInt16(30) + 1);
        return Assemble(["glyf", "head", "hhea", "hmtx", "loca", "maxp"], [shapes.ToArray(), head, horizontal, metrics, locations, limits]);
    }

    private int Part(int index)
    {
        _glyphs.Add(new Glyph(_face, index, ""));
        return _glyphs.Count - 1;
    }

    private byte[] Derived(Glyph glyph)
    {
        var original = _face.File.Outline(glyph.Index);
        var outline = new byte[20];
        outline.Set16(0, -1);
        for (var at = 2; at < 10; at += 2)
            outline.Set16(at, (int)(original.Int16(at) * glyph.Shrink) + (at % 4 == 2 ? glyph.ShiftX : glyph.ShiftY));
        outline.Set16(10, WordOffsets | OffsetsAreDistances | OneScale | UnscaledOffsets);
        outline.Set16(12, Part(glyph.Index));
        outline.Set16(14, glyph.ShiftX);
        outline.Set16(16, glyph.ShiftY);
        outline.Set16(18, (int)(glyph.Shrink * 0x4000));
        return outline;
    }

    private byte[] Unhinted(byte[] outline)
    {
        if (outline.Length == 0)
            return outline;
        if (outline.Int16(0) >= 0)
        {
            var hints = 10 + (2 * outline.Int16(0));
            return [.. outline.AsSpan(0, hints), 0, 0, .. outline.AsSpan(hints + 2 + outline.UInt16(hints))];
        }

        var at = 10;
        for (var flags = MoreComponents; (flags & MoreComponents) != 0;)
        {
            flags = outline.UInt16(at);
            outline.Set16(at, flags & ~Instructions);
            outline.Set16(at + 2, Part(outline.UInt16(at + 2)));
            at += (flags & WordOffsets) != 0 ? 8 : 6;
            at += (flags & OneScale) != 0 ? 2 : (flags & TwoScales) != 0 ? 4 : (flags & FourScales) != 0 ? 8 : 0;
        }

        return outline.AsSpan(0, at).ToArray();
    }

    private static byte[] Assemble(string[] tags, byte[][] tables)
    {
        var at = 12 + (16 * tables.Length);
        var file = new byte[at + tables.Sum(table => Padded(table.Length))];
        // The version, and the figures for a binary search among four to seven tables.
        byte[] header = [0, 1, 0, 0, 0, (byte)tables.Length, 0, 64, 0, 2, 0, (byte)((16 * tables.Length) - 64)];
        header.CopyTo(file, 0);
        for (var i = 0; i < tables.Length; i++)
        {
            var entry = 12 + (16 * i);
            tables[i].CopyTo(file, at);
            Encoding.ASCII.GetBytes(tags[i]).CopyTo(file, entry);
            file.Set32(entry + 4, Checksum(file, at, Padded(tables[i].Length)));
            file.Set32(entry + 8, at);
            file.Set32(entry + 12, tables[i].Length);
            at += Padded(tables[i].Length);
        }

        var head = file.Int32(12 + (16 * Array.IndexOf(tags, "head")) + 8);
        file.Set32(head + 8, unchecked((int)0xB1B0AFBA - Checksum(file, 0, file.Length)));
        return file;
    }

    private static int Checksum(byte[] file, int start, int length)
    {
        var sum = 0;
        for (var at = start; at < start + length; at += 4)
            sum = unchecked(sum + file.Int32(at));
        return sum;
    }

    private static int Padded(int length) => (length + 3) & ~3;
}
