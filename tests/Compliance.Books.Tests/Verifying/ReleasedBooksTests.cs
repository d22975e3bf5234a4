using Compliance.Books.Carrying;
using Compliance.Books.Templates;
using Compliance.Books.Tests.Signing;
using Compliance.Books.Verifying;
using Compliance.Solvers;

namespace Compliance.Books.Tests.Verifying;

/// <summary>Books outlive releases. If one of these fails, a change has broken books that users keep: see docs/verification.md.</summary>
public class ReleasedBooksTests
{
    private static readonly string Folder = Repository.PathOf("tests", "Compliance.Books.Tests", "Verifying", "Released");
    private static readonly string LockFile = Repository.PathOf("report-templates", "editions.lock");
    private static readonly string Newest = Path.Combine(Folder, $"format-{Manifest.LatestFormat}-edition-{TemplateSet.LatestEdition}.pdf");

    static ReleasedBooksTests()
    {
        if (Environment.GetEnvironmentVariable("COMPLIANCE_UPDATE_BOOKS") is "1")
            RecordNewest();
    }

    [Fact]
    public void Every_kept_book_still_verifies_with_its_signature()
    {
        var books = Directory.GetFiles(Folder, "*.pdf");
        Assert.Contains(Newest, books);
        Assert.All(books, book =>
        {
            var signer = TrustedCertificates.Read(File.ReadAllBytes(Path.ChangeExtension(book, ".crt")), "signer.crt");
            Assert.Empty(File.ReadAllBytes(book).Faults(new VerifyOptions(StandardCatalog.Rulesets) { Trusted = signer }));
        });
    }

    [Fact]
    public void Every_template_edition_is_as_it_was_released() =>
        Assert.Equal(File.ReadAllLines(LockFile), Enumerable.Range(1, TemplateSet.LatestEdition).Select(LockLine));

    private static string LockLine(int edition) => $"{edition} {TemplateSet.OfEdition(edition)?.EditionHash}";

    /// <summary>Earlier editions' lines and books are left alone, so that recording cannot hide a change to them.</summary>
    private static void RecordNewest()
    {
        var earlier = File.Exists(LockFile) ? File.ReadAllLines(LockFile).Take(TemplateSet.LatestEdition - 1) : [];
        File.WriteAllText(LockFile, string.Concat(earlier.Append(LockLine(TemplateSet.LatestEdition)).Select(line => line + "\n")));

        using var signer = Certificates.Make("設計");
        Directory.CreateDirectory(Folder);
        File.WriteAllBytes(Newest, Forgery.Genuine.SignedBy(signer));
        File.WriteAllText(Path.ChangeExtension(Newest, ".crt"), signer.ExportCertificatePem() + "\n");
    }
}
