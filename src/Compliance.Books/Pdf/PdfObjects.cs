using System.IO.Compression;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>Short ways to build PDFsharp's objects.</summary>
internal static class PdfObjects
{
    /// <summary>A new indirect dictionary.</summary>
    public static PdfDictionary NewObject(this PdfDocument pdf)
    {
        var dictionary = new PdfDictionary(pdf);
        pdf.Internals.AddObject(dictionary);
        return dictionary;
    }

    /// <summary>Compressed here, because PDFsharp leaves out zlib's checksum.</summary>
    public static PdfDictionary NewStream(this PdfDocument pdf, ReadOnlySpan<byte> content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            zlib.Write(content);
        return pdf.NewRawStream(packed.ToArray()).With("/Filter", "/FlateDecode");
    }

    public static PdfDictionary NewRawStream(this PdfDocument pdf, byte[] content)
    {
        var stream = pdf.NewObject();
        stream.CreateStream(content);
        return stream;
    }

    /// <summary>Sets an entry to a value written in PDF syntax, which must not come from a user.</summary>
    public static PdfDictionary With(this PdfDictionary dictionary, string key, string syntax) =>
        dictionary.With(key, syntax[0] == '/' ? new PdfName(syntax) : new PdfLiteral(syntax));

    public static PdfDictionary With(this PdfDictionary dictionary, string key, int number) => dictionary.With(key, new PdfInteger(number));

    public static PdfDictionary With(this PdfDictionary dictionary, string key, PdfItem value)
    {
        dictionary.Elements[key] = value;
        return dictionary;
    }

    public static PdfDictionary WithText(this PdfDictionary dictionary, string key, string text) =>
        dictionary.With(key, new PdfString(text, PdfStringEncoding.Unicode));
}
