using System.Globalization;
using System.Xml.Linq;
using Compliance.Books.Model;
using Compliance.Books.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Outline;
using static Compliance.Books.Tests.Layout.Samples;

namespace Compliance.Books.Tests.Pdf;

public class PdfWriterTests
{
    private static readonly PdfOutput Sample = PdfWriter.Write(Everything(), [new("note.txt", "添付"u8.ToArray())]);

    [Fact]
    public void The_file_is_small_and_qpdf_finds_no_fault()
    {
        Assert.InRange(Sample.Bytes.Length, 1, 150_000);
        var check = With("qpdf", "--check");
        Assert.Equal((0, ""), (check.ExitCode, check.Errors));
        Assert.Equal("添付", With("qpdf", "--show-attachment=note.txt").Output);
    }

    [Fact]
    public void Every_font_is_embedded_as_a_subset_with_its_text()
    {
        var fonts = With("pdffonts").Output.Trim().Split('\n').Skip(2).ToList();
        Assert.NotEmpty(fonts);
        Assert.All(fonts, font => Assert.Contains("yes yes yes", font));
    }

    [Fact]
    public void A_viewer_draws_it_without_complaint()
    {
        using var scratch = new Scratch();
        var run = Outside.Run("pdftoppm", "-r", "20", scratch.Write("book.pdf", Sample.Bytes), scratch.PathOf("page"));
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
    }

    [Fact]
    public void Text_and_formulas_extract_as_typed()
    {
        using var scratch = new Scratch();
        var text = Outside.Run("pdftotext", "-enc", "UTF-8", scratch.Write("book.pdf", Sample.Bytes), "-").Output;
        Assert.Contains(AwkwardTitle, text);
        Assert.Contains("σ_pi = (ν · P_i · (D − t_0))/(2 · t_0)", text);
        Assert.Contains("= (0.28 × 0.74 × (169 − 5))/(2 × 5)", text);
        Assert.Contains("= 3.398 N/mm²", text);
        Assert.Contains("1.0×10⁻⁵", text);
    }

    [Fact]
    public void The_title_reaches_page_and_properties_as_typed()
    {
        using var pdf = PdfDocument.Open(Sample.Bytes);
        Assert.Contains(AwkwardTitle, pdf.GetPage(1).Text);
        Assert.Equal(Everything().Title, pdf.Information.Title);
        Assert.True(pdf.TryGetXmpMetadata(out var metadata));
        var xmp = XDocument.Load(new MemoryStream(metadata.GetXmlBytes().ToArray()));
        Assert.Equal(Everything().Title, xmp.Descendants(XName.Get("title", "http://purl.org/dc/elements/1.1/")).Single().Value);
    }

    [Fact]
    public void Bookmarks_nest_as_the_headings_do()
    {
        using var pdf = PdfDocument.Open(Sample.Bytes);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["1 設計条件", "2 常時荷重"], bookmarks.Roots.Select(root => root.Title));
        var deepest = Assert.IsType<DocumentBookmarkNode>(bookmarks.Roots[1].Children.Single().Children.Single());
        Assert.Equal(("(1) 内圧", 3), (deepest.Title, deepest.PageNumber));
    }

    [Fact]
    public void A_symbol_links_to_its_anchor_if_the_document_has_it()
    {
        using var pdf = PdfDocument.Open(PdfWriter.Write(Book(Layers(2), new PageBreak(), Stress())).Bytes);
        var page = pdf.GetPage(2);
        var links = page.GetAnnotations().ToList();
        // ν stands in the formula and in the legend; P_i names an anchor that does not exist.
        Assert.Equal([1, 1], links.Select(link => Assert.IsType<GoToAction>(link.Action).Destination.PageNumber));
        Assert.All(page.Letters.Where(letter => letter.Value == "ν").Zip(links),
            pair => Assert.InRange(pair.First.StartBaseLine.Y, pair.Second.Rectangle.Bottom, pair.Second.Rectangle.Top));
    }

    [Fact]
    public void A_character_that_no_font_has_is_named_once_in_a_warning()
    {
        Assert.Empty(Sample.Warnings);
        var warning = Assert.Single(PdfWriter.Write(Book(new Paragraph(Words("한 and 한")), new Heading(1, "", Words("한")))).Warnings);
        Assert.True(warning.IsWarning);
        Assert.Contains("한 (U+D55C)", warning.Message.En);
    }

    [Fact]
    public void The_bytes_are_the_same_on_every_thread_and_in_every_locale()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NegativeSign) = (",", "−");
        Parallel.For(0, 6, i =>
        {
            CultureInfo.CurrentCulture = commas;
            Assert.Equal(Sample.Bytes, PdfWriter.Write(Everything(), [new("note.txt", "添付"u8.ToArray())]).Bytes);
        });
    }

    [Fact]
    public void Only_the_faces_in_use_are_embedded() =>
        Assert.DoesNotContain("KaTeX_Size", System.Text.Encoding.Latin1.GetString(PdfWriter.Write(Book(new Paragraph(Words("本文")))).Bytes));

    [Theory]
    [InlineData(0.004, "0 ")]
    [InlineData(-0.004, "0 ")]
    [InlineData(-1.05, "-1.05 ")]
    [InlineData(99.999, "100 ")]
    [InlineData(12.5, "12.5 ")]
    public void Numbers_are_written_to_a_hundredth(double value, string written) => Assert.Equal(written, new Operators().Number(value).ToString());

    private static ProgramRun With(string program, params string[] options)
    {
        using var scratch = new Scratch();
        return Outside.Run(program, [.. options, scratch.Write("book.pdf", Sample.Bytes)]);
    }
}
