using Compliance.Books.Carrying;
using Compliance.Books.Tests.Templates;
using Compliance.Books.Verifying;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Solvers;
using static Compliance.Books.Tests.Verifying.Forgery;

namespace Compliance.Books.Tests.Verifying;

public class CarriedProjectTests
{
    private static readonly VerifyOptions Plain = new(StandardCatalog.Rulesets);

    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Every_rulesets_book_is_small_has_all_its_glyphs_and_verifies(string ruleset)
    {
        var result = Starter.Result(ruleset: ruleset);
        Assert.All([Language.Japanese, Language.English], language =>
        {
            var book = Book.Write(result, BookFormat.Pdf, language);
            Assert.Empty(book.Warnings);
            Assert.InRange(book.Bytes.Length, 1, 500_000);
            Assert.Empty(book.Bytes.Faults());
        });
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void A_firms_extension_of_any_ruleset_is_reproduced_from_the_books_own_copy(string ruleset)
    {
        var book = Book.Write(Starter.Result(ruleset: "firm@2026.1", catalog: Firm(ruleset, "社内基準"))).Bytes;
        Assert.Empty(book.Faults(Plain with { AcceptUnreleased = true }));
    }

    [Fact]
    public void A_books_project_gives_the_same_book_with_its_seals_and_language()
    {
        var english = Book.Write(Sealed("cases: [{id: a}, {id: b, inputs: {burial: {cover: ３ｍ}}}]"), BookFormat.Pdf, Language.English).Bytes;
        Assert.Equal(english, Book.Write(Calculator.Calculate(CarriedProject.Load(english, "book.pdf", StandardCatalog.Rulesets))).Bytes);
    }

    [Fact]
    public void A_book_of_an_NG_design_with_overrides_and_settings_verifies_and_says_NG()
    {
        var document = Starter.Result("overrides: {l2_velocity: {value: 900 cm/s, reason: 図による}}").Project.Document;
        var project = ProjectReader.Read(document, StandardCatalog.Rulesets, new ProjectOptions { Sets = ["burial.cover=150 cm", "project.title=007"] });
        var verification = Book.Write(Calculator.Calculate(project)).Bytes.Verify();
        Assert.Empty(verification.Findings);
        Assert.Contains("verdict is NG", VerificationText.Proved(verification).First().En);
    }

    [Fact]
    public void A_firms_ruleset_must_be_supplied_or_accepted()
    {
        var (theirs, other) = (Firm(Starter.Ductile + ".1", "社内基準"), Firm(Starter.Ductile + ".1", "別の基準"));
        var book = Book.Write(Starter.Result(ruleset: "firm@2026.1", catalog: theirs)).Bytes;

        Assert.Contains("firm@2026.1 is not a released one.", Assert.Single(book.Faults()));
        Assert.Contains("nor the one that you gave", Assert.Single(book.Faults(new(other))));
        Assert.Equal((true, Standing.Supplied), Outcome(book.Verify(new(theirs)), used => used.Rulesets));
        Assert.Equal((true, Standing.Accepted), Outcome(book.Verify(Plain with { AcceptUnreleased = true }), used => used.Rulesets));

        Assert.Equal("社内基準", CarriedProject.Load(book, "book.pdf", StandardCatalog.Rulesets).Ruleset.Title.Ja);
        Assert.Contains(
            "differs from the ruleset of that name", Assert.Throws<InputException>(() => CarriedProject.Load(book, "book.pdf", other)).Message);
    }

    [Fact]
    public void A_firms_template_must_be_supplied_or_accepted()
    {
        var (theirs, other) = (Starter.With(("cover", "text \"当社の表紙\"")), Starter.With(("cover", "text \"他社の表紙\"")));
        var book = Book.Write(Starter.Result(), BookFormat.Pdf, null, theirs).Bytes;

        Assert.Contains("The template is not a released one.", Assert.Single(book.Faults()));
        Assert.Contains("nor the one that you gave", Assert.Single(book.Faults(Plain with { Template = other })));
        Assert.Equal((true, Standing.Supplied), Outcome(book.Verify(Plain with { Template = theirs }), used => used.Templates));
        Assert.Equal((true, Standing.Accepted), Outcome(book.Verify(Plain with { AcceptUnreleased = true }), used => used.Templates));
    }

    [Fact]
    public void Accepting_unreleased_parts_does_not_accept_a_forged_release() =>
        Assert.False(Edited("", @"0\.322 \*", "0.222 *").Verify(Plain with { AcceptUnreleased = true }).IsVerified);

    private static (bool, Standing) Outcome(Verification verification, Func<Verification, IReadOnlyList<Ingredient>> used) =>
        (verification.IsVerified, used(verification)[^1].Standing);

    private static RulesetCatalog Firm(string parent, string title) =>
        StandardCatalog.Rulesets.With(new SourceText("firm.yaml", $"id: firm@2026.1\nextends: {parent}\ntitle: {{ja: {title}, en: Our own}}"));
}
