using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Templates;
using Compliance.Books.Tests.Templates;
using Compliance.Engine.Text;
using Compliance.Solvers;
using UglyToad.PdfPig;

namespace Compliance.Books.Tests.Verifying;

/// <summary>
/// One kept book cannot reach every figure and template function. So the words on each page of every ruleset's starter
/// book are held too: if they move, books that users keep no longer verify.
/// </summary>
public class ReleasedPagesTests
{
    private static readonly string Record = Repository.PathOf(
        "tests", "Compliance.Books.Tests", "Verifying", "Released", $"format-{Manifest.LatestFormat}-edition-{TemplateSet.LatestEdition}.txt");

    [Fact]
    public void Every_starter_book_reads_as_it_was_released()
    {
        var lines = StandardCatalog.Rulesets.Ids.SelectMany(id => Enum.GetValues<Language>().Select(language => Line(id, language))).ToList();
        if (Environment.GetEnvironmentVariable("COMPLIANCE_UPDATE_BOOKS") is "1")
            File.WriteAllText(Record, string.Concat(lines.Select(line => line + "\n")));

        Assert.Equal(File.ReadAllLines(Record), lines);
    }

    private static string Line(string ruleset, Language language)
    {
        using var pdf = PdfDocument.Open(Book.Write(Starter.Result(ruleset: ruleset), BookFormat.Pdf, language).Bytes);
        var words = string.Join('\f', pdf.GetPages().Select(page => page.Text));
        return $"{ruleset} {language} {pdf.NumberOfPages} {BookAttachments.Hash(Encoding.UTF8.GetBytes(words))}";
    }
}
