using System.Text.RegularExpressions;
using Compliance.Books.Tests.Templates;

namespace Compliance.Books.Tests.Pdf;

/// <summary>Takes the lines of numbers out of the finished PDF with another program, and works them as a reviewer would.</summary>
public partial class ReadBackTests
{
    [Theory]
    [InlineData("ductile-iron@1997")]
    [InlineData("steel-pipe@2009")]
    public void Every_line_of_numbers_gives_the_result_printed_under_it(string ruleset)
    {
        using var scratch = new Scratch();
        var text = Outside.Run(
            "pdftotext", "-raw", "-enc", "UTF-8", scratch.Write("book.pdf", Book.Write(Starter.Result(ruleset: ruleset)).Bytes), "-").Output;
        var steps = NumbersAndResult().Matches(text.ReplaceLineEndings("\n"));
        Assert.InRange(steps.Count, 30, 200);
        Assert.All(steps, step =>
        {
            var numbers = step.Groups["numbers"].Value.Replace("\n", "");
            Assert.True(PocketCalculator.RoundsTo(PocketCalculator.Work(numbers), step.Groups["result"].Value), step.Value);
        });
    }

    // A line of numbers, which may go on in lines that start with an operator, and then a line with one number and its unit.
    [GeneratedRegex(@"^= (?<numbers>.*[+−×/√^].*(\n[+−×].*)*)\n= (?<result>−?[\d.]+)( [^\d+−×].*)?$", RegexOptions.Multiline)]
    private static partial Regex NumbersAndResult();
}
