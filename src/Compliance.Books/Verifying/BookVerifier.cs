using Compliance.Books.Carrying;
using Compliance.Books.Reading;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;

namespace Compliance.Books.Verifying;

/// <summary>Proves a book by making it again from the project that it carries, and comparing the two. Safe on any thread.</summary>
internal static class BookVerifier
{
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="InputException">It is no book of ours. A book that is damaged or forged gives findings instead.</exception>
    public static Verification Verify(byte[] pdf, string name, VerifyOptions options)
    {
        var findings = new List<Finding>();
        var verification = new Verification(findings);
        try
        {
            var book = CarriedProject.Open(pdf, name);
            verification = verification with { PageCount = book.File.Latest.Pages.Count };
            if (book.File.Revisions.Count > 1 || options.Trusted.Count > 0 || SignatureFields.Of(book.File.Latest).Count > 0)
                verification = verification with { Signatures = CheckSignatures(book.File, options, findings) };

            var ingredients = new Ingredients(book, options);
            verification = verification with { Rulesets = ingredients.RulesetsUsed, Templates = ingredients.TemplatesUsed };
            findings.AddRange(ingredients.Findings);
            if (ingredients.CanRemake)
                verification = verification with { Result = Remake(book, ingredients, findings) };
        }
        catch (DamagedPdfException damage)
        {
            findings.Add(new Finding(FindingKind.Structure, damage.Reason));
        }

        return verification;
    }

    /// <summary>Apart, so that an unsigned book loads no certificate code.</summary>
    private static List<SignatureReport> CheckSignatures(PdfFile file, VerifyOptions options, List<Finding> findings)
    {
        var history = new SignatureHistory(file, [.. options.Trusted]);
        findings.AddRange(history.Findings);
        return history.Signatures;
    }

    private static Result? Remake(CarriedProject book, Ingredients ingredients, List<Finding> findings)
    {
        Result result;
        byte[] remade;
        try
        {
            result = Calculator.Calculate(book.Read(book.AddRulesets(ingredients.Catalog)));
            remade = Book.Write(result, BookFormat.Pdf, language: null, ingredients.Templates!).Bytes;
        }
        catch (InputException refusal)
        {
            var first = refusal.Diagnostics[0];
            var where = first.Path is null ? "" : first.Path + ": ";
            findings.Add(new(FindingKind.Attachment, new(
                $"添付ファイルが変更されており、再計算できません。{where}{first.Message.Ja}",
                $"The attachments have been changed, and cannot be computed again. {where}{first.Message.En}")));
            return null;
        }

        if (!remade.AsSpan().SequenceEqual(book.File.Bytes))
            findings.AddRange(Differences(book, new PdfFile(remade)));
        return result;
    }

    private static List<Finding> Differences(CarriedProject book, PdfFile remade)
    {
        // An edited project also changes the manifest and result that follow from it; the hash tells which came first.
        if (BookAttachments.Hash(book.Attached(Manifest.ProjectFile)) != book.Manifest.ProjectHash)
        {
            var pages = new PdfComparison(book.File.Latest, remade.Latest, tolerant: true).Findings().Where(finding => finding.Kind == FindingKind.Page);
            return [Finding.OnAttachment(Manifest.ProjectFile, Finding.Changed), .. pages];
        }

        var differences = new PdfComparison(book.File.Latest, remade.Latest, tolerant: true) { NumericAttachment = Manifest.ResultFile }.Findings();
        return differences.Count == 0 && FileAccounting.Check(book.File) is { } hidden ? [hidden] : differences;
    }
}
