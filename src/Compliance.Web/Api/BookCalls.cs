using System.Text;
using Compliance.Books;
using Compliance.Books.Verifying;

namespace Compliance.Web.Api;

/// <summary>Writing and verifying books.</summary>
internal static class BookCalls
{
    public static object Preview(Call call) => Encoding.UTF8.GetString(Book.Write(call.CalculateSaved(), BookFormat.Html).Bytes);

    public static object Pdf(Call call)
    {
        var book = Book.Write(call.CalculateSaved());
        return new { File = new Upload(Path.ChangeExtension(call.Source.Name, ".pdf"), book.Bytes), Warnings = call.Describe(book.Warnings) };
    }

    public static object Verify(Call call)
    {
        var file = call.File("file");
        var verification = BookVerifier.Verify(file.Bytes, file.Name, new VerifyOptions(call.Catalog));
        return new
        {
            verification.IsVerified,
            verification.Result?.Project.Title,
            DesignIsOk = verification.IsVerified ? verification.Result?.IsOk : null,
            Headline = VerificationText.Headline(verification),
            Findings = verification.Findings.Select(finding => finding.Message).ToList(),
            Proved = VerificationText.Proved(verification).ToList(),
            Signatures = verification.Signatures.Select(VerificationText.Describe).ToList(),
            NotProved = VerificationText.NotProved(verification).ToList(),
        };
    }
}
