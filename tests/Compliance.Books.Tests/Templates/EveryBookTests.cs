using System.Text;
using Compliance.Books.Model;
using Compliance.Books.Templates;
using Compliance.Books.Templates.Functions;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using Compliance.Solvers;
using Scriban.Syntax;

namespace Compliance.Books.Tests.Templates;

/// <summary>What holds for the book of every built-in ruleset, and for every built-in template.</summary>
public class EveryBookTests
{
    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    public static TheoryData<string> Files => [.. TemplateSet.Latest.BuiltIn.Keys];

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Its_own_chapters_hold_every_input_step_and_check(string ruleset)
    {
        var result = Starter.Result(ruleset: ruleset);
        var book = result.Book();

        AssertComplete(result, book);
        Assert.DoesNotContain("Further conditions and steps", book.Headings());
        Assert.DoesNotContain("Supplement", book.Headings());
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void The_default_book_is_complete_too(string ruleset)
    {
        var result = Starter.Result(ruleset: ruleset);

        var book = result.Book(Starter.With(($"{ruleset.Split('@')[0]}/book", "include \"default/book\"")));

        AssertComplete(result, book);
        Assert.DoesNotContain("Further conditions and steps", book.Headings());
        Assert.True(book.Blocks.OfType<Figure>().Count() >= result.Cases[0].Curves.Count(curve =>
            curve.Series.Any(line => line.Values.Any(double.IsFinite))));
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void A_template_that_prints_nothing_still_gives_a_complete_book(string ruleset)
    {
        var result = Starter.Result(ruleset: ruleset);

        AssertComplete(result, result.Book(Starter.With(("book", "# nothing"))));
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Both_languages_have_the_same_parts_and_English_has_no_stray_Japanese(string ruleset)
    {
        var result = Starter.Result(ruleset: ruleset);
        var (japanese, english) = (result.Book(language: Language.Japanese), result.Book());

        Assert.Equal(japanese.Blocks.Select(block => block.GetType()), english.Blocks.Select(block => block.GetType()));
        // What the project typed stays as typed, and the basis may name a Japanese document.
        var typed = result.Cases[0].Case.Given.Values.Select(given => given.Text).Append(result.Project.Title)
            .Concat(result.Cases[0].Ruleset.Basis.Values.Select(text => text.En));
        var rest = typed.Where(HasJapanese).OrderByDescending(text => text.Length)
            .Aggregate(english.Text(), (text, known) => text.Replace(known, "", StringComparison.Ordinal));
        Assert.DoesNotContain(rest.Split('\n'), HasJapanese);
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Every_line_of_numbers_in_the_book_gives_the_result_printed_under_it(string ruleset)
    {
        var book = Starter.Result(ruleset: ruleset).Book();
        var steps = book.Blocks.OfType<Calculation>().Where(step => step.Lines is [_, _, { IsResult: true }])
            .Select(step => (Numbers: Starter.Plain([new InlineMath(step.Lines[1].Math)]), Result: Starter.Plain([new InlineMath(step.Lines[2].Math)])));
        var layers =
            from table in book.Blocks.OfType<Table>()
            from column in table.Head.SelectMany(row => row.Cells.Index()).Where(head => Starter.Plain(head.Item.Content) == "Numbers put in")
            from row in table.Body.Where(row => row.Cells[column.Index].Content is [InlineMath { Math: not MathSymbol }])
            select (Numbers: Starter.Plain(row.Cells[column.Index].Content), Result: Starter.Plain(row.Cells[column.Index + 1].Content));

        var lines = steps.Concat(layers).ToList();

        Assert.True(lines.Count >= 5);
        Assert.All(lines, line =>
            Assert.True(PocketCalculator.RoundsTo(PocketCalculator.Work(line.Numbers), line.Result.Replace(" × ", "×").Split(' ', '°')[0]), $"{line}"));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_text_of_a_template_has_both_languages(string file)
    {
        var script = Script.Parse(file, TemplateSet.Latest.BuiltIn[file], isBuiltIn: true);
        foreach (var node in Descendants(script.Page))
        {
            if (node is ScriptObjectInitializerExpression map && map.Members.Select(member => member.Name!.ToString().Trim()).ToList() is var keys)
                Assert.True(keys.Contains("ja") == keys.Contains("en"), $"{node.Span}: one language is missing");
            if (node is ScriptLiteral { Value: string text } && HasJapanese(text))
            {
                Assert.True(
                    Ancestors(node).OfType<ScriptObjectMember>().Any(member => member.Name!.ToString().Trim() == "ja"),
                    $"{node.Span}: Japanese outside ja:");
            }
        }
    }

    [Fact]
    public void The_manual_gives_every_function_as_it_is()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs", "templates.md"), Encoding.UTF8);

        Assert.All(Vocabulary.All.Values.OfType<TemplateFunction>(), function => Assert.Contains($"`{function.Usage}`", manual, StringComparison.Ordinal));
    }

    internal static void AssertComplete(Result result, Document book)
    {
        var (one, anchors) = (result.Cases.Single(), book.Anchors());
        Assert.Equal(one.Steps.Select(step => step.Id).Order(), book.Blocks.OfType<Calculation>().Select(step => step.Anchor).Order());
        Assert.All(one.Checks, check => Assert.Contains("check/" + check.Id, anchors));
        var inputs = one.Inputs.Where(input =>
            input.Definition is InputDefinition { IsCarried: false, Per: null } && !input.Id.StartsWith("ground.base.", StringComparison.Ordinal));
        Assert.All(inputs, input => Assert.Contains(input.Id, anchors));
        Assert.Contains(one.Ruleset.Hash, book.Text(), StringComparison.Ordinal);

        // A symbol may stand for something that this case lacks, as in a branch that was not taken.
        Assert.Empty(book.Blocks.SelectMany(block => block.Targets()).Where(target =>
            !anchors.Contains(target) && one.Find(target) is not null).Distinct());
    }

    private static bool HasJapanese(string text) => text.Any(character => character is >= '\u3000' and <= '\u9FFF' or >= '\uFF00');

    private static IEnumerable<ScriptNode> Descendants(ScriptNode node) => node.Children.OfType<ScriptNode>().SelectMany(Descendants).Prepend(node);

    private static IEnumerable<ScriptNode> Ancestors(ScriptNode node) => node.Parent is { } parent ? Ancestors(parent).Prepend(parent) : [];
}
