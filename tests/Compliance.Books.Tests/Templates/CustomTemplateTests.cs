using Compliance.Books.Model;
using Compliance.Books.Templates;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using static Compliance.Books.Tests.Templates.Starter;

namespace Compliance.Books.Tests.Templates;

public class CustomTemplateTests
{
    private static readonly Result Design = Result();

    [Fact]
    public void A_chapter_is_replaced_and_the_rest_stay()
    {
        var book = Design.Book(With(("ductile-iron/level1", "chapter \"Our own words\"")));

        Assert.Equal(Design.Book().Headings().Select(title => title == "Level 1 earthquake" ? "Our own words" : title), book.Headings());
    }

    [Theory]
    [InlineData("{burial.cover}", "1.20 m")]
    [InlineData("{burial.cover:eq}; {burial.cover:digits}; {burial.cover:label}; {area:unit}", "h = 1.20 m; 1.20; Cover; cm²")]
    [InlineData("{ground.layers[2].n} {layer_velocity[0]} {ground.layers[4].soil}", "25 71.533 m/s Clay")]
    [InlineData("{seismic.level1_velocity} {ground.layers[9].n}", "— —")]
    [InlineData("$σ'_2B + 2h$ {{x}} $$5", "σ′_2B + 2h {x} $5")]
    public void A_text_puts_in_values_and_symbols(string written, string printed) =>
        Assert.Equal(printed, Plain(((Paragraph)Design.Book(With(("cover", $"text \"{written}\""))).Blocks[0]).Content));

    [Theory]
    [InlineData("60", "60")]
    [InlineData("0.0172 unit: \"mm\" decimals: 2", "17.20")]
    [InlineData("0.00123 decimals: 1", "0.00123")]
    [InlineData("(-1.0e-15) decimals: 2", "0.00")]
    public void Format_keeps_its_decimals_but_hides_no_small_value(string arguments, string printed) =>
        Assert.Equal(printed, Plain(((Paragraph)Design.Book(With(("cover", $"text (format {arguments})"))).Blocks[0]).Content));

    [Fact]
    public void What_a_user_typed_is_never_markup()
    {
        const string Typed = "髙﨑𠮷① <b>{{ 1+1 }}</b> {area} $x$";
        var result = Result($"project: {{title: '{Typed}'}}\ninputs: {{pipe: {{name: '{Typed}'}}}}");

        var book = result.Book(With(("cover", "text (\"{project.title}|{pipe.name}|\" + si.pipe.name)")));

        Assert.Equal($"{Typed}|{Typed}|true", Plain(((Paragraph)book.Blocks[0]).Content));
    }

    [Theory]
    [InlineData("if true", "<end>")]
    [InlineData("stpe \"area\"", "stpe")]
    [InlineData("step \"aera\"", "has no 'aera'")]
    [InlineData("step \"area\" colour: 1", "no option colour")]
    [InlineData("text \"{aera}\"", "has no 'aera'")]
    [InlineData("text \"a } b\"", "no partner")]
    [InlineData("text {ja: \"日本語\"}", "must be a string")]
    [InlineData("text \"a\" \"b\"", "too many arguments")]
    [InlineData("x = si.burial.cvoer", "cvoer")]
    [InlineData("line = 3", "name of a function")]
    [InlineData("line [[0, 0], [1, 1]]", "inside wrap sketch")]
    [InlineData("plot \"p\"", "needs a body")]
    [InlineData("wrap sketch \"s\"; line [[0, 0], [1, 0.0 / 0]]; end", "finite number")]
    [InlineData("include \"../1/summary\"", "no template")]
    [InlineData("picture \"../logo.png\"", "no PNG or JPEG")]
    [InlineData("x = date.now", "date")]
    [InlineData("x = math.random 1 6", "math")]
    [InlineData("while true; end", "limit")]
    [InlineData("for i in 1..400000; text \"again\"; end", "too much")]
    [InlineData("for i in 1..400000; checks; end", "too much")]
    [InlineData("x = \"a\"; while true; x = x + x; end", "LimitToString")]
    [InlineData("x = [1]; while true; x = x + x; end", "too much")]
    [InlineData("x = 3; while true; x = x * x; end", "too large")]
    [InlineData("func f(n); ret (f n); end; f 1", "recursive")]
    [InlineData("include \"cover\"", "recursive")]
    public void A_fault_names_its_file_and_line(string line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Design.Book(With(("cover", "# one\n" + line)))).Diagnostics);

        Assert.Contains(message, fault.Message.En, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(("cover.scriban", 2), (fault.Place.Source?.Name, fault.Place.Line));
    }

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("[", "1", "]")]
    [InlineData("1 + ", "1", "")]
    [InlineData("", "si", ".burial")]
    public void Deep_nesting_is_an_error_and_not_a_crash(string before, string middle, string after)
    {
        var deep = $"x = {string.Concat(Enumerable.Repeat(before, 30_000))}{middle}{string.Concat(Enumerable.Repeat(after, 30_000))}";

        Assert.Throws<InputException>(() => Design.Book(With(("cover", deep))));
    }

    [Fact]
    public void A_folder_saved_on_Windows_gives_the_same_pages()
    {
        using var scratch = new Scratch();
        scratch.Write("cover.scriban", "\uFEFFtext {\r\n  ja: \"表紙\",\r\n  en: \"Front\"\r\n}\r\n");

        Assert.StartsWith("Front\n", Design.Book(TemplateFolder.Load(scratch.Folder)).Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_folders_own_templates_and_pictures_are_read()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        using var scratch = new Scratch();
        scratch.Write("firm/cover.scriban", "include \"parts/head\"");
        scratch.Write("firm/parts/head.scriban", "");
        scratch.Write("firm/notes.txt", "private");
        File.CreateSymbolicLink(scratch.PathOf("firm/summary.scriban"), scratch.Write("outside/book.scriban", "text \"outside\""));
        Directory.CreateSymbolicLink(scratch.PathOf("firm/default"), scratch.PathOf("outside"));

        Assert.Equal(["cover.scriban", "parts/head.scriban"], TemplateFolder.Load(scratch.PathOf("firm"), _ => Assert.Fail("Both are used.")).Custom.Keys);
    }

    [Fact]
    public void A_misnamed_template_is_warned_of_and_an_empty_folder_refused()
    {
        using var scratch = new Scratch();
        Assert.Throws<InputException>(() => TemplateFolder.Load(scratch.Folder));
        scratch.Write("covre.scriban", "");
        List<Diagnostic> warnings = [];

        TemplateFolder.Load(scratch.Folder, warnings.Add);

        Assert.EndsWith("covre.scriban", Assert.Single(warnings).Place.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_hash_follows_names_and_contents_but_not_order()
    {
        Assert.Null(TemplateSet.Latest.CustomHash);
        Assert.Equal(With(("a", "1"), ("b", "2")).CustomHash, With(("b", "2"), ("a", "1")).CustomHash);
        Assert.Distinct([With(("a", "1")).CustomHash, With(("a", "2")).CustomHash, With(("b", "1")).CustomHash]);
    }
}
