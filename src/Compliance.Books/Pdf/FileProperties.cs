using System.Globalization;
using System.Security;
using System.Text;
using Compliance.Books.Model;
using Compliance.Engine.Text;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

/// <summary>Saves a PDF with properties that depend on the document alone: no clock, no random id, no version and no platform.</summary>
internal static class FileProperties
{
    private const string Producer = "compliance";

    public static byte[] Save(PdfDocument pdf, Document document, byte[] id)
    {
        pdf.Internals.Catalog.With("/Lang", document.Language == Language.Japanese ? "(ja)" : "(en)")
            .With("/ViewerPreferences", "<</DisplayDocTitle true>>");
        pdf.Internals.FirstDocumentID = pdf.Internals.SecondDocumentID = Encoding.Latin1.GetString(id);
        using var file = new WatchedStream(() => Replace(pdf, document));
        pdf.Save(file);
        return file.ToArray();
    }

    private static void Replace(PdfDocument pdf, Document document)
    {
        pdf.Info.Elements.Clear();
        pdf.Info.WithText("/Title", Printable(document.Title)).With("/Producer", $"({Producer})");
        if (document.Author.Length > 0)
            pdf.Info.WithText("/Author", Printable(document.Author));
        if (document.Date is { } date)
            pdf.Info.With("/CreationDate", $"(D:{date.ToString("yyyyMMdd", CultureInfo.InvariantCulture)})");

        var metadata = pdf.Internals.Catalog.Elements.GetDictionary("/Metadata")!;
        metadata.Stream.Value = Encoding.UTF8.GetBytes(Xmp(document));
    }

    private static string Xmp(Document document)
    {
        var author = document.Author.Length > 0 ? $"<dc:creator><rdf:Seq><rdf:li>{Escaped(document.Author)}</rdf:li></rdf:Seq></dc:creator>" : "";
        var date = document.Date is { } day ? $"<xmp:CreateDate>{day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}</xmp:CreateDate>" : "";
        return $"""
            <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
             xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">{Escaped(document.Title)}</rdf:li></rdf:Alt></dc:title>
            {author}{date}<pdf:Producer>{Producer}</pdf:Producer>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="r"?>
            """;
    }

    private static string Escaped(string text) => SecurityElement.Escape(Printable(text));

    private static string Printable(string text) => string.Create(text.Length, text, (characters, source) =>
    {
        for (var i = 0; i < source.Length; i++)
            characters[i] = source[i] is < ' ' or >= '\uFFFE' ? ' ' : source[i];
    });

    /// <summary>PDFsharp makes up its own properties inside Save, just before it writes. The first write is the one moment to replace them.</summary>
    private sealed class WatchedStream(Action beforeFirstWrite) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length == 0)
                beforeFirstWrite();
            base.Write(buffer, offset, count);
        }
    }
}
