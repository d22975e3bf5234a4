using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Tests.Diagnostics;

public class DiagnosticTextTests
{
    [Fact]
    public void The_marker_stands_under_wide_characters()
    {
        var place = new Place(new SourceText("管路.yaml", "a: 1\r\nb: {名: 管, cover: １.2}\r\n"), 2, 18, 3);
        var fault = new Diagnostic(new("単位がありません。", "No unit."), new("付けてください。", "Add one."), place) { Path = "b.cover", Label = new("土被り", "Cover") };
        Assert.Equal(
            """
            管路.yaml:2:18: error: Cover (b.cover): No unit.
               2 | b: {名: 管, cover: １.2}
                 |                    ^^^^
              help: Add one.
            """,
            DiagnosticText.Render(fault, Language.English));
        Assert.StartsWith("管路.yaml:2:18: エラー: 土被り (b.cover): 単位がありません。", DiagnosticText.Render(fault, Language.Japanese));
    }

    [Fact]
    public void A_files_text_cannot_drive_the_terminal()
    {
        const string Hostile = "\u001B[2J\u009B\u202E\a";
        var text = DiagnosticText.Render(new Diagnostic(Localized.Same(Hostile), Localized.Same(Hostile),
            new Place(new SourceText(Hostile, Hostile), 1, 1, 2)), Language.English);
        Assert.DoesNotContain(text, c => (char.IsControl(c) && c != '\n') || c == '\u202E');
    }

    [Fact]
    public void A_long_line_is_shown_around_its_fault()
    {
        var line = new string('a', 5000) + "X" + new string('b', 5000);
        var lines = DiagnosticText.Render(new Diagnostic(Localized.Same("Bad."), null, new Place(new SourceText("p", line), 1, 5001, 1)), Language.English)
            .Split('\n');
        Assert.InRange(lines[1].Length, 100, 160);
        Assert.Equal(lines[1].IndexOf('X'), lines[2].IndexOf('^'));
    }

    [Theory]
    [InlineData("covr", "cover")]
    [InlineData("ocver", "cover")]
    [InlineData("OuterDiameter", "outer_diameter")]
    [InlineData("diameter", "outer_diameter")]
    [InlineData("colour", null)]
    [InlineData("x", null)]
    public void Only_a_near_word_is_suggested(string typed, string? meant) => Assert.Equal(meant, Suggestion.Nearest(typed, ["n", "cover", "outer_diameter"]));
}
