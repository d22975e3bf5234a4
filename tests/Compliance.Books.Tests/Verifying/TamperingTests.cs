using System.Globalization;
using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Pdf;
using Compliance.Books.Reading;
using Compliance.Books.Templates;
using Compliance.Books.Tests.Layout;
using Compliance.Books.Verifying;
using Compliance.Engine.Text;
using static Compliance.Books.Tests.Verifying.Forgery;

namespace Compliance.Books.Tests.Verifying;

public class TamperingTests
{
    private const string FifthPage = "%% Page 5\n";
    private const string FifthContent = "%% Contents for page 5\n";

    [Theory]
    [InlineData("--recompress-flate", "--compression-level=1")]
    [InlineData("--object-streams=generate", "--recompress-flate")]
    [InlineData("--qdf", "--object-streams=disable")]
    [InlineData("--stream-data=uncompress", "--newline-before-endstream")]
    public void A_book_that_is_only_stored_differently_verifies(string first, string second) => Assert.Empty(Genuine.Qpdf(first, second).Faults());

    [Fact]
    public void A_changed_digit_names_its_page()
    {
        // The page number's first glyph, "5", is replaced by its last.
        var forged = Edited(FifthContent, @"<([0-9a-fA-F]{4})(\w+)([0-9a-fA-F]{4})>( ?Tj\s+ET\s+Q\s+endstream)", "<$3$2$3>$4");
        AssertOnly(forged, "Page 5: what is printed");
    }

    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.02, false)]
    public void A_position_may_differ_only_in_its_last_decimal(double shift, bool verifies)
    {
        var invariant = CultureInfo.InvariantCulture;
        var moved = Edited(FifthContent, @"[\d.]+(?= Tm)", y => (double.Parse(y.Value, invariant) + shift).ToString("0.00", invariant));
        Assert.Equal(verifies, moved.Verify().IsVerified);
    }

    [Theory]
    [InlineData(FifthContent, @"[\d.]+ [\d.]+ [\d.]+ rg", "1 1 1 rg", "Page 5: what is printed")]
    [InlineData(FifthContent, @"Q\s+endstream", "1 g 0 0 300 300 re f Q\nendstream", "Page 5: what is printed")]
    [InlineData(FifthContent, "(?i)/ActualText ?<FEFF", "/ActualText<FEFF0039", "Page 5: what is printed")]
    [InlineData(FifthPage, @"/Annots \[", "/Annots [ << /Subtype /Square /Rect [0 0 300 300] /IC [1 1 1] >>", "Page 5: an annotation")]
    [InlineData(FifthPage, "/Type /Page", "/CropBox [0 400 595 842] /Type /Page", "Page 5: the page's settings")]
    [InlineData(FifthPage, "/Type /Page", "/Rotate 180 /Type /Page", "Page 5: the page's settings")]
    [InlineData(FifthPage, "/Type /Page", "/AA << /O << /S /Named /N /NextPage >> >> /Type /Page", "Page 5: the page's settings")]
    [InlineData(FifthPage, "/Type /Page", "/Type /Page /Type /Page", "damaged")]
    [InlineData("", "/Type /Pages", "/CropBox [0 400 595 842] /Type /Pages", "The document's setting /CropBox")]
    [InlineData("", "/Type /Catalog", "/OpenAction << /S /Named /N /LastPage >> /Type /Catalog", "The document's actions")]
    [InlineData("", "/Type /Catalog", "/OCProperties << /OCGs [] >> /Type /Catalog", "The document's layers")]
    [InlineData("", "/Type /Catalog", "/AcroForm << /Fields [] /XFA (x) >> /Type /Catalog", "The document's form")]
    [InlineData("/Parent", "/Title <feff", "/Title <feff0039", "The bookmarks")]
    [InlineData("", "/Producer", "/Subject (approved) /Producer", "The document's properties")]
    [InlineData("beginbfchar", "> <", "> <0039", "a font or an image")]
    [InlineData("", "/CIDToGIDMap /Identity", "/CIDToGIDMap /Other", "a font or an image")]
    [InlineData("", "glyf", "glyg", "a font or an image")]
    [InlineData("", "\u00D60\\$\u00D60\\$", "\u00FF\u00FF\u00FF\u00D60$$", "a font or an image")]
    [InlineData("", "/XObject <<", "/ColorSpace << /DefaultRGB /DeviceGray >> /XObject <<", "a font or an image")]
    [InlineData("", "\"verdict\": \"ok\"", "\"verdict\": \"ng\"", "result.json has been changed")]
    [InlineData("", "\"ratio\": 0.", "\"ratio\": 0.0", "result.json has been changed")]
    [InlineData("", "\"book_format\": 1", "\"book_format\": 0", "manifest.json has been changed")]
    [InlineData("", "\"template_edition\": ", "\"template_edition\": 9", "is not among those released")]
    [InlineData("", "\"cover\": \"", "\"cover\": \"deep ", "cannot be computed again. burial.cover")]
    [InlineData("", @"0\.322 \*", "0.222 *", "is not the released one of that name")]
    public void Any_edit_is_found_and_named(string after, string pattern, string replacement, string fault) =>
        AssertOnly(Edited(after, pattern, replacement), fault);

    [Fact]
    public void An_overlay_names_its_page()
    {
        var stamp = PdfWriter.Write(Samples.Book(new Model.Paragraph([new Model.Badge(true)]))).Bytes;
        AssertOnly(Genuine.Qpdf("--overlay", stamp, "--to=7", "--"), "Page 7: what is printed");
    }

    [Fact]
    public void A_page_from_another_book_is_named()
    {
        var other = Book.Write(Sealed("inputs: {burial: {cover: 1.3 m}}")).Bytes;
        Assert.Equal(
            [3], Genuine.Qpdf("--pages", ".", "1-2", other, "3", ".", "4-z", "--").Verify().Findings.SelectMany(finding => finding.Pages).Distinct());
    }

    [Theory]
    [InlineData("1-5,7-z", "Page 6: removed")]
    [InlineData("1-r2", "removed")]
    [InlineData("1-4,2,5-z", "Page 5: added")]
    [InlineData("1-3,5,4,6-z", "Pages 4-5: what is printed")]
    public void Pages_removed_added_or_reordered_are_named(string pages, string fault) => AssertOnly(Genuine.Qpdf("--pages", ".", pages, "--"), fault);

    [Fact]
    public void An_edited_project_is_found_with_the_pages_that_no_longer_follow_from_it()
    {
        var findings = Genuine.WithAttachment("project.json", text => text.Replace("\"cover\": \"1", "\"cover\": \"2")).Verify().Findings;
        Assert.Equal("The attachment project.json has been changed.", findings[0].Message.En);
        Assert.Contains(3, findings.SelectMany(finding => finding.Pages));
    }

    [Fact]
    public void Rewriting_every_hash_does_not_help_a_forger()
    {
        // The pages of a design that passes, with all the attachments of one that does not.
        var pages = BookComposer.Compose(Sealed(""), Language.Japanese, TemplateSet.Latest);
        var attachments = BookAttachments.Of(Sealed("safety_factors: {l2_extension: 9}"), Language.Japanese, TemplateSet.Latest);
        var verification = PdfWriter.Write(pages, attachments).Bytes.Verify();
        Assert.Contains(verification.Findings, finding => finding.Kind == FindingKind.Page);
        Assert.Empty(VerificationText.Proved(verification));
    }

    [Fact]
    public void The_last_digits_of_a_result_may_differ_between_platforms() =>
        Assert.Empty(Edited("", "(\"ratio\": 0\\.\\d{10})\\d*", "${1}99999").Faults());

    [Fact]
    public void Attachments_that_come_or_go_are_named()
    {
        AssertOnly(Genuine.Qpdf("--add-attachment", "OK"u8.ToArray(), "--key=approval.txt", "--"), "approval.txt has been added");
        Assert.All(["result.json", "project.json", "seal-1.png"],
            name => AssertOnly(Genuine.Qpdf($"--remove-attachment={name}"), $"{name} has been removed"));
        AssertOnly(Genuine.Qpdf("--remove-attachment=manifest.json"), "carries no project");
    }

    [Fact]
    public void Data_that_another_viewer_might_show_are_refused()
    {
        // Between the last object and the index, so that no object moves.
        var index = new PdfFile(Genuine).Latest.Section.Start;
        const string Hidden = "3 0 obj\n<</Length 0>>stream\n\nendstream\nendobj\n";
        var shadowed = Encoding.Latin1.GetString(Genuine).Insert(index, Hidden).Replace($"startxref\n{index}", $"startxref\n{index + Hidden.Length}");
        AssertOnly(Encoding.Latin1.GetBytes(shadowed), "belong to no page");
        AssertOnly(Genuine.Qpdf("--linearize"), "belong to no page");
        AssertOnly([.. Genuine, .. Encoding.Latin1.GetBytes(Hidden)], "bytes after the PDF's end");
    }

    private static void AssertOnly(byte[] forged, string fault) => Assert.Contains(fault, Assert.Single(forged.Faults()));
}
