using System.Security.Cryptography;
using System.Text;
using Compliance.Books.Layout;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;
using Compliance.Engine.Diagnostics;
using PdfSharp.Pdf;

namespace Compliance.Books.Pdf;

internal sealed record PdfOutput(byte[] Bytes, int PageCount, IReadOnlyList<Diagnostic> Warnings);

/// <summary>Writes a document as a PDF. Equal documents give equal bytes, and several threads may write at once.</summary>
internal static class PdfWriter
{
    public static PdfOutput Write(Document document, IReadOnlyList<Attachment>? attachments = null)
    {
        var paged = DocumentLayout.Of(document);
        using var pdf = new PdfDocument { Version = 17 };
        pdf.Options.Layout = PdfSharp.Pdf.IO.PdfWriterLayout.Compact;
        var (fonts, images) = (new EmbeddedFonts(), new EmbeddedImages());
        var content = new PageContent(fonts, images);
        var resources = pdf.NewObject();

        // The file's id is a digest of what it shows.
        using var id = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var pages = new List<PdfPage>();
        foreach (var page in paged.Pages)
        {
            var operators = content.Of(page);
            id.AppendData(operators);
            pages.Add(AddPage(pdf, page, pdf.NewStream(operators), resources));
        }

        resources.With("/Font", fonts.Write(pdf)).With("/XObject", images.Write(pdf));
        var navigation = new Navigation(pdf, paged, pages);
        for (var i = 0; i < pages.Count; i++)
            navigation.AddLinks(i);
        navigation.AddBookmarks();
        if (attachments is { Count: > 0 })
            Attach(pdf, attachments);

        var bytes = FileProperties.Save(pdf, document, id.GetHashAndReset().AsSpan(0, 16).ToArray());
        return new PdfOutput(bytes, pages.Count, [.. fonts.Missing.Distinct().Select(MissingGlyph)]);
    }

    private static PdfPage AddPage(PdfDocument pdf, Page page, PdfDictionary content, PdfDictionary resources)
    {
        var added = pdf.AddPage();
        added.MediaBox = new PdfRectangle(new PdfSharp.Drawing.XRect(0, 0, page.Width, page.Height));
        added.With("/Contents", content).With("/Resources", resources);
        return added;
    }

    private static void Attach(PdfDocument pdf, IReadOnlyList<Attachment> attachments)
    {
        var names = new PdfArray(pdf);
        foreach (var attachment in attachments.OrderBy(attachment => attachment.Name, StringComparer.Ordinal))
        {
            var file = pdf.NewStream(attachment.Bytes).With("/Type", "/EmbeddedFile");
            names.Elements.Add(new PdfString(attachment.Name));
            names.Elements.Add(pdf.NewObject().With("/Type", "/Filespec").With("/F", new PdfString(attachment.Name)).WithText("/UF", attachment.Name)
                .With("/EF", new PdfDictionary(pdf).With("/F", file)));
        }

        pdf.Internals.Catalog.With("/Names", new PdfDictionary(pdf).With("/EmbeddedFiles", new PdfDictionary(pdf).With("/Names", names)));
    }

    private static Diagnostic MissingGlyph(string character)
    {
        var named = $"{character} (U+{Rune.GetRuneAt(character, 0).Value:X4})";
        return new Diagnostic(
            new($"文字 {named} は同梱の書体にないため、PDF では四角で表示されます。", $"No bundled font has the character {named}, so the PDF shows a box for it."),
            new("別の文字に置き換えてください。", "Write it with other characters."))
        { IsWarning = true };
    }
}
