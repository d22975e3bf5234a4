using Compliance.Books.Model;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Solvers;

namespace Compliance.Books.Tests.Templates;

/// <summary>The books of piles, lateral spread and liquefaction, whose worked examples take every branch of their templates.</summary>
public class GroundBookTests
{
    [Theory]
    [InlineData("pile-subsidence@1998", 3)]
    [InlineData("lateral-spread@2001", 2)]
    [InlineData("liquefaction@2012", 1)]
    [InlineData("liquefaction@2017", 1)]
    public void Every_worked_example_gives_a_complete_book_with_its_figures(string id, int figures)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        foreach (var example in ((ListNode)ruleset.Document["examples"]!).Items.Cast<MapNode>())
        {
            var project = RulesetExamples.ProjectOf(ruleset, example.Without("name", "source", "gives", "tolerance", "verdicts"));
            var result = Calculator.Calculate(ProjectReader.Read(project, StandardCatalog.Rulesets));
            var book = result.Book();

            EveryBookTests.AssertComplete(result, book);
            Assert.DoesNotContain("Further conditions and steps", book.Headings());
            Assert.Equal(figures + (result.Cases[0].Find("spread_state") is null ? 0 : 1), book.Blocks.OfType<Figure>().Count());
            Assert.Equal(book.Blocks.Count, result.Book(language: Language.Japanese).Blocks.Count);
        }
    }

    [Fact]
    public void A_layer_that_is_not_judged_is_given_its_reason()
    {
        var rows = Starter.Result(ruleset: "liquefaction@2012").Book().Blocks.OfType<Table>().SelectMany(table => table.Rows());

        Assert.Equal(
            ["1 Skipped: above the water table", "3 Skipped: clay", "8 Skipped: not alluvial"],
            rows.Where(row => char.IsDigit(row[0]) && row.Contains("Skipped", StringComparison.Ordinal)).Select(row => $"{row[0]} {row.Split(" | ")[^1]}"));
    }
}
