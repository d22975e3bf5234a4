using System.Text;
using Compliance.Books.Reading;
using Compliance.Books.Signing;
using Compliance.Books.Tests.Signing;
using Compliance.Books.Verifying;
using static Compliance.Books.Tests.Verifying.Forgery;

namespace Compliance.Books.Tests.Verifying;

public class SignedBookTests
{
    private static readonly byte[] Once = Genuine.SignedBy(Certificates.Make("設計"));
    private static readonly byte[] Twice = Once.SignedBy(Certificates.Make("照査"));

    [Fact]
    public void A_twice_signed_book_verifies_and_names_its_signers()
    {
        var verification = Twice.Verify();
        Assert.Empty(verification.Findings);
        Assert.Equal(["設計", "照査"], verification.Signatures.Select(signature => signature.Signer));
    }

    [Fact]
    public void A_book_that_another_program_packed_can_still_be_signed()
    {
        var signed = Genuine.Qpdf("--object-streams=generate").SignedBy(Certificates.Make("設計"));
        Assert.Empty(signed.Faults());
        using var scratch = new Scratch();
        Assert.Contains("Signature is Valid.", Outside.Run("pdfsig", "-nocert", scratch.Write("book.pdf", signed)).Output);
    }

    [Fact]
    public void An_annotation_added_after_signing_names_the_signature_and_the_page()
    {
        var findings = Twice.Updated((revision, update) => Annotate(revision, update, 4, "<</Subtype/Square/Rect[0 0 300 300]/IC[1 1 1]>>"))
            .Verify().Findings;
        Assert.Equal((2, 5), (findings[0].Signature, findings[0].Pages.Single()));
        Assert.Contains("changed after this signature", findings[0].Message.En);
    }

    [Fact]
    public void A_change_between_two_signatures_is_found_even_if_it_is_undone()
    {
        var page = new PdfFile(Once).Latest.Dictionary(new PdfFile(Once).Latest.Pages[4])!;
        var forged = Once.Updated((revision, update) => update.Replace(revision.Pages[4], page.With("/Rotate", new CosNumber(90, true))))
            .Updated((revision, update) => update.Replace(revision.Pages[4], page)).SignedBy(Certificates.Make("照査"));
        Assert.Equal(["Signature 1: the file was changed after this signature."], forged.Faults());
    }

    [Fact]
    public void Even_an_update_or_a_byte_that_shows_nothing_is_a_change()
    {
        byte[][] books = [Twice.Updated((_, _) => { }),
            Twice.Updated((_, update) => update.Add("(unused)")), [.. Twice, (byte)'\n'], [.. Twice, .. "% note"u8]];
        Assert.All(books, book => Assert.Equal("Signature 2: the file was changed after this signature.", book.Faults()[0]));
    }

    [Fact]
    public void A_signature_field_may_not_cover_anything()
    {
        // The field is added before the second signer signs, so their signature is sound.
        var covered = Once.Updated((revision, update) => Annotate(revision, update, 0, "<</Subtype/Widget/FT/Sig/Rect[0 0 300 300]>>"));
        var verification = covered.SignedBy(Certificates.Make("照査")).Verify();
        Assert.All(verification.Signatures, signature => Assert.True(signature.IsValid));
        Assert.Contains(verification.Findings, finding => finding is { Kind: FindingKind.Page, Pages: [1] });
    }

    [Theory]
    [InlineData("/M(D:2021", "/M(D:2020", 2)]
    [InlineData("0000>>>", "0001>>>", 2)]
    [InlineData("/Contents<3082", "/Contents<3182", 2)]
    [InlineData("% Created with", "% Changed with", 1)]
    public void A_changed_byte_breaks_the_signature_that_covers_it(string text, string replacement, int first)
    {
        var forged = Twice.ToArray();
        Encoding.ASCII.GetBytes(replacement).CopyTo(forged, forged.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(text)));
        Assert.StartsWith($"Signature {first}: not valid", forged.Faults()[0]);
    }

    [Fact]
    public void Saving_a_signed_book_again_breaks_its_signatures() =>
        Assert.Equal([1, 2], Twice.Qpdf().Verify().Findings.Select(finding => finding.Signature).OfType<int>().Distinct());

    [Fact]
    public void A_book_cut_inside_its_last_signature_is_not_taken_for_the_one_before() =>
        Assert.Contains(Twice[..(Once.Length + 700)].Faults(), fault => fault.Contains("cut short"));

    private static void Annotate(Revision revision, IncrementalUpdate update, int index, string annotation)
    {
        var page = revision.Dictionary(revision.Pages[index])!;
        update.Replace(revision.Pages[index], page.With("/Annots", new CosArray([.. revision.Items(page["/Annots"]), update.Add(annotation)])));
    }
}
