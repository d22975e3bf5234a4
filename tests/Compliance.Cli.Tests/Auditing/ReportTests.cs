using System.Text.RegularExpressions;

namespace Compliance.Cli.Tests.Auditing;

public sealed partial class ReportTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("ja", "新旧対照表")]
    [InlineData("en", "Comparison of revisions")]
    public void The_comparison_table_prints_both_sides_of_every_change(string language, string title)
    {
        var (old, now) = (_scratch.Write("old.yaml", Designs.Pipe), _scratch.Write("new.yaml", Designs.PipeOf2009("1.4").With("0.74 MPa", "1 MPa")));
        var run = Tool.Run("diff", old, now, "--json", "--lang", language, "-o", _scratch.PathOf("out.pdf"));
        var text = Printed("out.pdf");

        Assert.Equal((1, 2), (run.ExitCode, run.Errors.Split('\n').Length));
        Assert.Contains(title, text, StringComparison.Ordinal);
        Assert.Matches(@"loads\.pressure.*0\.74 MPa +1 MPa", text);
        Assert.Matches(@"19\.609 mm.*0\.784 +OK.*NG", text);
        Assert.All(run.Json().Texts("cases.0.steps", "id"), step => Assert.Contains(step, text, StringComparison.Ordinal));
    }

    [Fact]
    public void The_audit_report_prints_every_project_over_many_pages()
    {
        for (var index = 0; index < 60; index++)
            _scratch.Write($"all/{index}.yaml", index % 20 == 0 ? "format: 1" : Designs.Pipe.With("管路の耐震計算", $"路線{index}番"));
        Tool.Run("audit", _scratch.PathOf("all"), "--against", "ductile-iron@2009",
            "--set", "seismic.nonuniformity=1.4", "-o", _scratch.PathOf("out.pdf"));
        var text = Printed("out.pdf").Replace(" ", "", StringComparison.Ordinal);

        Assert.Equal(57, Route().Matches(text).Select(match => match.Value).Distinct().Count());
        Assert.Contains("3件は、入力不足またはエラー", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Users_text_stays_text_in_html()
    {
        var path = _scratch.Write("p.yaml", Designs.Pipe.With("管路の耐震計算", "<b>1 & 2</b>"));
        Tool.Run("diff", path, path, "-o", _scratch.PathOf("diff.html"));
        Tool.Run("audit", path, "--against", "ductile-iron@1997", "-o", _scratch.PathOf("audit.html"));

        foreach (var name in (string[])["diff.html", "audit.html"])
            Assert.Contains("&lt;b&gt;1 &amp; 2", File.ReadAllText(_scratch.PathOf(name)), StringComparison.Ordinal);
        Assert.Equal(2, Tool.Run("diff", path, path, "-o", _scratch.PathOf("diff.docx")).ExitCode);
    }

    [GeneratedRegex(@"路線\d+番")]
    private static partial Regex Route();

    private string Printed(string name) => Outside.Run("pdftotext", "-layout", _scratch.PathOf(name), "-").Output;
}
