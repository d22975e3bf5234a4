using System.Security.Cryptography.X509Certificates;
using Compliance.Books.Pdf;
using Compliance.Books.Reading;
using Compliance.Books.Signing;
using Compliance.Books.Tests.Layout;
using Compliance.Books.Verifying;
using Compliance.Engine.Diagnostics;
using static Compliance.Books.Tests.Signing.Certificates;

namespace Compliance.Books.Tests.Signing;

public class SigningTests
{
    private static readonly byte[] Unsigned = PdfWriter.Write(Samples.Book(Samples.Layers(2), Samples.Stress())).Bytes;
    private static readonly X509Certificate2 Root = Authority("Root");
    private static readonly X509Certificate2 Office = Authority("Office", Root);
    private static readonly X509Certificate2 Checker = Make("照査", Office);

    [Fact]
    public void Pdfsig_and_qpdf_accept_a_book_signed_in_turn_with_RSA_and_ECDSA()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("book.pdf", Unsigned.SignedBy(MakeRsa("設計")).SignedBy(Checker, Office));
        var report = Outside.Run("pdfsig", "-nocert", path).Output;
        Assert.Equal(2, report.Split("Signature is Valid.").Length - 1);
        Assert.Equal(2, report.Split("SHA-256").Length - 1);
        Assert.Contains("Total document signed", report[report.IndexOf("Signature #2", StringComparison.Ordinal)..]);
        Assert.Equal(0, Outside.Run("qpdf", "--check", path).ExitCode);
    }

    [Fact]
    public void Each_signature_only_appends_and_is_reported_in_order()
    {
        var once = Unsigned.SignedBy(MakeRsa("設計"));
        var twice = once.SignedBy(Checker);
        Assert.Equal(Unsigned, once[..Unsigned.Length]);
        Assert.Equal(once, twice[..once.Length]);
        var history = History(twice);
        Assert.Empty(history.Findings);
        Assert.Equal([("設計", Now, true), ("照査", Now, true)],
            history.Signatures.Select(signature => (signature.Signer, signature.Time!.Value, signature.IsValid)));
    }

    [Fact]
    public void A_root_an_issuer_or_the_signer_may_be_trusted_long_after_they_expired()
    {
        var signed = Unsigned.SignedBy(Checker, Office);
        Assert.All([Root, Office, Checker], trusted => Assert.Empty(History(signed, trusted).Findings));
    }

    [Fact]
    public void Trust_fails_without_a_signature_that_chains_to_it()
    {
        var (falseRoot, falseOffice, stranger) = (Authority("Root"), Authority("Office"), Make("照査"));
        byte[][] books =
        [
            Unsigned,
            Unsigned.SignedBy(stranger, Office, Root),
            Unsigned.SignedBy(Make("照査", falseRoot), falseRoot),
            Unsigned.SignedBy(Make("照査", falseRoot)),
            Unsigned.SignedBy(Make("照査", falseOffice), Office),
            Unsigned.SignedBy(Make("承認", Checker), Checker, Office),
        ];
        foreach (var trusted in new[] { Root, Office })
            Assert.All(books, book => Assert.Equal(FindingKind.Trust, Assert.Single(History(book, trusted).Findings).Kind));
    }

    [Fact]
    public void A_certificate_that_cannot_sign_is_refused_with_the_reason()
    {
        static string Refusal(byte[] pfx, string password, DateTimeOffset now) =>
            Assert.Throws<InputException>(() => SigningCertificate.Load(pfx, "own.pfx", password, now)).Message;

        Assert.Contains("password is wrong", Refusal(Pfx(Checker), "guess", Now));
        Assert.Contains("expired on 2022-04-01", Refusal(Pfx(Checker), Password, Now.AddYears(2)));
        Assert.Contains("not valid before 2020-04-01", Refusal(Pfx(Checker), Password, Now.AddYears(-2)));
        Assert.Contains("no private key", Refusal(Pfx(Public(Checker)), Password, Now));
        Assert.Contains("key usage", Refusal(Pfx(Root), Password, Now));
        Assert.Contains("not a PKCS #12", Refusal(Checker.RawData, Password, Now));
    }

    private static SignatureHistory History(byte[] pdf, params X509Certificate2[] trusted) => new(new PdfFile(pdf), [.. trusted.Select(Public)]);
}
