namespace Compliance.Cli.Tests;

public sealed class BookCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _project;

    public BookCommandTests() => Assert.Equal(0, Tool.Run("init", "ductile-iron", "-o", _project = _scratch.PathOf("pipe.yaml"), "--lang", "ja").ExitCode);

    [Theory]
    [InlineData("pipe.pdf", "%PDF-")]
    [InlineData("計算書.HTML", "<!doctype html>")]
    public void The_name_chooses_the_format(string name, string start)
    {
        var run = Tool.Run("book", _project, "-o", _scratch.PathOf(name));

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith(start, File.ReadAllText(_scratch.PathOf(name)), StringComparison.Ordinal);
        Assert.Contains("l2_extension", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_book_is_Japanese_whatever_the_terminal_speaks_unless_asked()
    {
        Assert.Contains("照査結果のまとめ", Html(), StringComparison.Ordinal);
        Assert.Contains("Summary of checks", Html("--lang", "en"), StringComparison.Ordinal);
    }

    [Fact]
    public void An_NG_design_gets_its_book_and_status_1()
    {
        var run = Tool.Run("book", _project, "-o", _scratch.PathOf("ng.html"), "--set", "pipe.joint_max_extension=10 mm", "--json");

        Assert.Equal((1, "ng"), (run.ExitCode, run.Json().GetProperty("verdict").GetString()));
        Assert.Contains("badge ng\">NG", File.ReadAllText(_scratch.PathOf("ng.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_in_the_project_or_a_template_leaves_the_old_book()
    {
        var book = _scratch.Write("old.pdf", "the old book");
        _scratch.Write("firm/summary.scriban", "checks\nstep \"nothing\"");

        var (input, template) = (
            Tool.Run("book", _project, "-o", book, "--set", "burial.cover=1.2"),
            Tool.Run("book", _project, "-o", book, "--template", _scratch.PathOf("firm")));

        Assert.Equal((2, 2), (input.ExitCode, template.ExitCode));
        Assert.Contains("summary.scriban:2", template.Errors, StringComparison.Ordinal);
        Assert.Equal("the old book", File.ReadAllText(book));
    }

    [Fact]
    public void A_missing_or_unusable_output_is_refused_with_the_cure()
    {
        var book = _scratch.PathOf("a.pdf");
        Tool.Run("book", _project, "-o", book);

        Assert.All(
            [Tool.Run("book", _project), Tool.Run("book", _project, "-o", _scratch.PathOf("a.docx")), Tool.Run("book", book, "-o", book)],
            run => Assert.True(
                run.ExitCode == 2 && (run.Errors.Contains("-o ", StringComparison.Ordinal) || run.Errors.Contains(".html", StringComparison.Ordinal)),
                run.Errors));
    }

    [Fact]
    public void The_example_template_replaces_the_cover_and_keeps_the_rest()
    {
        var html = Html("--template", Repository.PathOf("examples", "template"));

        Assert.Contains("耐震計算書", html, StringComparison.Ordinal);
        Assert.DoesNotContain("総合判定", html, StringComparison.Ordinal);
        Assert.Contains("利用者の様式", html, StringComparison.Ordinal);
        Assert.Contains("id=\"l2_joint_angle\"", html, StringComparison.Ordinal);
    }

    public void Dispose() => _scratch.Dispose();

    private string Html(params string[] options)
    {
        var path = _scratch.PathOf("book.html");
        Assert.Equal(0, Tool.Run(["book", _project, "-o", path, .. options]).ExitCode);
        return File.ReadAllText(path);
    }
}
