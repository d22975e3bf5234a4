using System.Security.Cryptography;
using Compliance.Books.Fonts;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>
/// The glyphs that one PDF uses. PDFsharp's own font handling is not used: it is set once for the whole process, names its subsets
/// at random, and extracts characters beyond U+FFFF wrongly.
/// </summary>
internal sealed class EmbeddedFonts
{
    private readonly List<EmbeddedFont> _fonts = [];

    /// <summary>The characters that no face has.</summary>
    public IEnumerable<string> Missing => _fonts.SelectMany(font => font.Glyphs).Where(glyph => glyph.IsMissing).Select(glyph => glyph.Text);

    public EmbeddedFont Of(Face face)
    {
        foreach (var font in _fonts)
        {
            if (font.Face == face)
                return font;
        }

        _fonts.Add(new EmbeddedFont(face, $"/F{_fonts.Count + 1}"));
        return _fonts[^1];
    }

    public PdfDictionary Write(PdfDocument pdf) => _fonts.Aggregate(new PdfDictionary(pdf), (all, font) => all.With(font.Name, font.Write(pdf)));
}

internal sealed class EmbeddedFont(Face face, string name)
{
    private readonly Dictionary<Glyph, int> _codes = [];

    public Face Face => face;

    public string Name => name;

    public List<Glyph> Glyphs { get; } = [];

    /// <summary>Glyphs are numbered from 1 as they first appear.</summary>
    public int Code(Glyph glyph)
    {
        if (_codes.TryGetValue(glyph, out var code))
            return code;
        Glyphs.Add(glyph);
        return _codes[glyph] = Glyphs.Count;
    }

    public PdfDictionary Write(PdfDocument pdf)
    {
        var file = FontSubset.Of(face, Glyphs);
        var baseFont = $"/{SubsetTag(file)}+{face.Name}";
        var head = face.File.Head;
        var bounds = new Operators().Add("[");
        for (var at = 36; at < 44; at += 2)
            bounds.Number(Thousandths(head.Int16(at)), 0);

        var descriptor = pdf.NewObject().With("/Type", "/FontDescriptor").With("/FontName", baseFont).With("/Flags", 4)
            .With("/FontBBox", bounds.Add("]").ToString()).With("/ItalicAngle", 0).With("/StemV", 80)
            .With("/Ascent", 880).With("/Descent", -200).With("/CapHeight", 700)
            .With("/FontFile2", pdf.NewStream(file).With("/Length1", file.Length));
        var glyphs = pdf.NewObject().With("/Type", "/Font").With("/Subtype", "/CIDFontType2").With("/BaseFont", baseFont)
            .With("/CIDSystemInfo", "<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>")
            .With("/CIDToGIDMap", "/Identity").With("/W", Widths()).With("/FontDescriptor", descriptor);
        return pdf.NewObject().With("/Type", "/Font").With("/Subtype", "/Type0").With("/BaseFont", baseFont).With("/Encoding", "/Identity-H")
            .With("/DescendantFonts", new PdfArray(pdf, glyphs.Reference!)).With("/ToUnicode", pdf.NewStream(TextMap().Bytes));
    }

    /// <summary>Six capitals that differ between subsets, so that merging books mixes no fonts up.</summary>
    private static string SubsetTag(byte[] file)
    {
        var hash = SHA256.HashData(file);
        var tag = new char[6];
        for (var i = 0; i < tag.Length; i++)
            tag[i] = (char)('A' + (hash[i] % 26));
        return new string(tag);
    }

    private double Thousandths(int units) => 1000.0 * units / face.File.UnitsPerEm;

    private string Widths()
    {
        var widths = new Operators().Add("[1[");
        foreach (var glyph in Glyphs)
            widths.Number(Thousandths(glyph.AdvanceUnits), 1);
        return widths.Add("]]").ToString();
    }

    private Operators TextMap()
    {
        const int MostInOneList = 100;
        var map = new Operators().Add(
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CIDSystemInfo <</Registry(Adobe)/Ordering(UCS)/Supplement 0>> def\n" +
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n1 begincodespacerange <0000> <FFFF> endcodespacerange\n");
        for (var first = 0; first < Glyphs.Count; first += MostInOneList)
        {
            var count = Math.Min(MostInOneList, Glyphs.Count - first);
            map.Number(count).Add("beginbfchar\n");
            for (var i = first; i < first + count; i++)
                map.Add("<").Hex(i + 1).Add("> <").Hex(Glyphs[i].Text).Add(">\n");
            map.Add("endbfchar\n");
        }

        return map.Add("endcmap CMapName currentdict /CMap defineresource pop end end\n");
    }
}
