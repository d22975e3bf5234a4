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
    /// <summary>From here on the document is worth collecting before the links, which weigh as much, are made.</summary>
    private const int ManyPages = 2000;

    public static PdfOutput Write(Document document, IReadOnlyList<Attachment>? attachments = null) => Write(() => document, attachments);

    /// <param name="compose">Called once. A document that the caller does not hold is let go when its pages are drawn.</param>
    public static PdfOutput Write(Func<Document> compose, IReadOnlyList<Attachment>? attachments)
    {
        using var pdf = new PdfDocument { Version = 17 };
        pdf.Options.Layout = PdfSharp.Pdf.IO.PdfWriterLayout.Compact;
        var drawn = Draw(pdf, compose);
        var count = pdf.PageCount;
        if (count > ManyPages)
            GC.Collect();

        drawn.Navigation.AddLinks();
        drawn.Navigation.AddBookmarks();
        if (attachments is { Count: > 0 })
            Attach(pdf, attachments);
        return new PdfOutput(FileProperties.Save(pdf, drawn.Properties, drawn.Id), count, drawn.Warnings);
    }

    private static Drawn Draw(PdfDocument pdf, Func<Document> compose)
    {
        var document = compose();
        var paged = DocumentLayout.Of(document);
        var (fonts, images) = (new EmbeddedFonts(), new EmbeddedImages());
        var content = new PageContent(fonts, images);
        var resources = pdf.NewObject();

        // The file's id is a digest of what it shows.
        using var id = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var navigation = new Navigation(pdf, paged.Destinations, paged.Outline);
        foreach (var page in paged.Pages)
        {
            var operators = content.Of(page);
            id.AppendData(operators);
            navigation.Note(page, AddPage(pdf, page, pdf.NewStream(operators), resources));
        }

        resources.With("/Font", fonts.Write(pdf)).With("/XObject", images.Write(pdf));
        return new Drawn(navigation, document with { Blocks = [] }, id.GetHashAndReset()[..16], [.. fonts.Missing.Distinct().Select(MissingGlyph)]);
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

    private sealed record Drawn(Navigation Navigation, Document Properties, byte[] Id, List<Diagnostic> Warnings);
}
