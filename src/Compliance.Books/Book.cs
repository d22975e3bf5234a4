using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Html;
using Compliance.Books.Model;
using Compliance.Books.Pdf;
using Compliance.Books.Templates;
using Compliance.Books.Templates.Functions;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Books;

public enum BookFormat
{
    Pdf,
    Html,
}

/// <summary>A calculation book, as the bytes of its file.</summary>
public sealed class Book
{
    private Book(byte[] bytes, IReadOnlyList<Diagnostic> warnings) => (Bytes, Warnings) = (bytes, warnings);

    public byte[] Bytes { get; }

    /// <summary>What writing warned of, such as a character that no font has. The calculation's own warnings are in its result.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Equal results give equal bytes, and several threads may write at once.</summary>
    /// <param name="language">Null for the project's.</param>
    public static Book Write(Result result, BookFormat format = BookFormat.Pdf, Language? language = null) =>
        Write(result, format, language, TemplateSet.Latest);

    internal static Book Write(Result result, BookFormat format, Language? language, TemplateSet templates)
    {
        var spoken = language ?? result.Project.Language;
        Document Compose() => BookComposer.Compose(result, spoken, templates);
        if (format == BookFormat.Html)
            return new Book(Encoding.UTF8.GetBytes(HtmlWriter.Write(Compose())), []);
        var pdf = PdfWriter.Write(Compose, BookAttachments.Of(result, spoken, templates));
        return new Book(pdf.Bytes, pdf.Warnings);
    }

    /// <summary>Loads the template engine, the fonts and the PDF library on another core, while the project is being read.</summary>
    internal static void Prepare(BookFormat format) => _ = Task.Run(() =>
    {
        _ = Vocabulary.All;
        foreach (var name in (string[])["book", "cover", "summary", "basis"])
            TemplateSet.Latest.Find(name);
        if (format == BookFormat.Pdf)
            PdfWriter.Write(new Document(Language.Japanese, "", [new Heading(1, "1", [new TextRun("計")]), new Paragraph([new TextRun("計 1")])]));
    });

    /// <summary>The format that a file's name asks for.</summary>
    internal static BookFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".PDF" => BookFormat.Pdf,
        ".HTML" or ".HTM" => BookFormat.Html,
        _ => throw new InputException(
            new("ファイル名から計算書の形式が分かりません。", "The file's name does not say which kind of book to write."),
            new("名前の末尾を .pdf か .html にしてください。", "End it in .pdf or .html."),
            new Place(new SourceText(path, ""))),
    };
}
