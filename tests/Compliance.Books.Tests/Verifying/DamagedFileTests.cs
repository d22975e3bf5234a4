using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Pdf;
using Compliance.Books.Reading;
using Compliance.Books.Tests.Layout;
using Compliance.Books.Tests.Signing;
using Compliance.Books.Verifying;
using Compliance.Engine.Diagnostics;
using Compliance.Solvers;
using static Compliance.Books.Tests.Verifying.Forgery;

namespace Compliance.Books.Tests.Verifying;

public class DamagedFileTests
{
    [Fact]
    public void A_file_that_is_no_book_is_bad_input()
    {
        Assert.Contains("not a PDF", Assert.Throws<InputException>(() => "format: 1"u8.ToArray().Verify()).Message);
        using var foreign = new UglyToad.PdfPig.Writer.PdfDocumentBuilder();
        foreign.AddPage(200, 200);
        Assert.Contains("not a book written by compliance", Assert.Throws<InputException>(() => foreign.Build().Verify()).Message);
        Assert.Contains("newer version", Assert.Throws<InputException>(() => Edited("", "\"book_format\": 1", "\"book_format\": 99").Verify()).Message);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.5)]
    [InlineData(0.99999)]
    public void A_book_that_is_cut_short_says_so(double share)
    {
        var cut = Genuine[..(int)(share * Genuine.Length)];
        Assert.Contains("cut short", Assert.Single(cut.Faults()));
        Assert.Contains("cut short", Assert.Throws<InputException>(() => CarriedProject.Load(cut, "book.pdf", StandardCatalog.Rulesets)).Message);
    }

    [Fact]
    public void An_encrypted_book_says_so() => Assert.Contains("encrypted", Assert.Single(Genuine.Qpdf("--encrypt", "", "owner", "256", "--").Faults()));

    [Fact]
    public void An_attachment_that_unpacks_too_far_is_refused_by_its_limit()
    {
        var bomb = Genuine.Updated((revision, update) =>
        {
            var listed = new AttachedFiles(revision).Specifications["project.json"];
            var file = new CosDictionary([]).With("/F", update.Add(Deflated(new byte[40 << 20])));
            update.Replace(listed, revision.Dictionary(listed)!.With("/EF", file));
        });
        Assert.Contains(bomb.Faults(), fault => fault.Contains("limit of 10 MB for the attachment project.json"));
    }

    [Fact]
    public void Endless_nesting_and_loops_are_refused()
    {
        var nested = Genuine.Updated(
            (revision, update) => update.Replace(revision.Trailer["/Root"], revision.Catalog.With("/Names", update.Add(new string('[', 100_000)))));
        Assert.Contains("64 levels of nesting", Assert.Single(nested.Faults()));

        var updated = Genuine.Updated((_, _) => { });
        var (first, second) = (new PdfFile(Genuine).Latest.Section.Start, new PdfFile(updated).Latest.Section.Start);
        Assert.Contains("damaged",
            Assert.Single(Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(updated).Replace($"/Prev {first}", $"/Prev {second}")).Faults()));
    }

    [Fact]
    public void A_small_file_that_would_take_hours_to_follow_is_refused()
    {
        var tangled = Genuine.Updated((revision, update) =>
        {
            var page = revision.Dictionary(revision.Pages[0])!;
            update.Replace(revision.Pages[0], page.With("/Annots", new CosArray([.. Enumerable.Repeat(update.Add("<</Subtype/Link>>"), 30_000)])));
            update.Replace(revision.Catalog["/Pages"], revision.PageTree.With("/Kids", new CosArray([.. Enumerable.Repeat(revision.Pages[0], 30_000)])));
        });
        Assert.Contains(tangled.Updated((_, _) => { }).Faults(), fault => fault.Contains("damaged"));
    }

    [Fact]
    public void No_changed_byte_of_a_signed_file_passes_or_crashes()
    {
        var original = PdfWriter.Write(Samples.Book(new Model.Heading(1, "1", Samples.Words("A")), Samples.Stress()), [new("note.txt", [65])]).Bytes;
        var signed = original.SignedBy(Certificates.Make("設計"));
        // The signature's own hexadecimal digits are not signed, and need not all count.
        var digits = signed.AsSpan().LastIndexOf("/Contents<"u8) + 10;
        var random = new Random(2026);
        for (var i = 0; i < 400; i++)
        {
            var (changed, at) = (signed.ToArray(), i % 2 == 0 ? random.Next(signed.Length) : signed.Length - 1 - random.Next(9000));
            changed[at] = random.GetItems("0159 \n/<>[]()R%-."u8, 1)[0];
            var passes = Passes(changed, original);
            Assert.True(!passes || changed[at] == signed[at] || (at >= digits && !signed.AsSpan(digits..(at + 1)).Contains((byte)'>')), $"byte {at}");
        }
    }

    private static bool Passes(byte[] pdf, byte[] original)
    {
        try
        {
            var file = new PdfFile(pdf);
            var history = new SignatureHistory(file, []);
            var differences = new PdfComparison(file.Latest, new PdfFile(original).Latest, tolerant: true).Findings();
            return FileAccounting.Check(file) is null && history.Findings.Count == 0 && differences.Count == 0;
        }
        catch (DamagedPdfException)
        {
            return false;
        }
    }
}
