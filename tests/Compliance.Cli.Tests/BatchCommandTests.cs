using UglyToad.PdfPig;

namespace Compliance.Cli.Tests;

public sealed class BatchCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("100 mm", 0, "1 row: OK 1, NG 0, errors 0")]
    [InlineData("100 mm\nb,5 mm", 1, "2 rows: OK 1, NG 1, errors 0")]
    [InlineData("5 mm\nb,5", 2, "2 rows: OK 0, NG 1, errors 1")]
    public void The_status_is_that_of_the_worst_row(string cells, int status, string count)
    {
        var project = _scratch.PathOf("project.yaml");
        Tool.Run("init", "ductile-iron@1997", "-o", project);
        var run = Tool.Run("batch", project, _scratch.Write("管路.csv", "id,pipe.joint_max_extension,note\na," + cells), "-o", _scratch.PathOf("結果.csv"));
        Assert.Equal((status, count), (run.ExitCode, run.Output.Split('\n')[0]));
        Assert.StartsWith("Columns that only pass through: note\n", run.Errors);
        Assert.Equal(status == 2, run.Errors.Contains("管路.csv:3: error: b:", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("mains.yaml", "mains.geojson", 250)]
    [InlineData("piles.yaml", "piles.csv", 94)]
    public void The_district_has_OK_and_NG_rows_and_no_errors(string project, string table, int rows)
    {
        var summary = Tool.Run("batch", District(project), District(table), "-o", _scratch.PathOf("map.html"), "--json").Json();
        Assert.Equal(
            ("ng", rows, 0),
            (summary.GetProperty("verdict").GetString(), summary.GetProperty("rows").GetInt32(), summary.GetProperty("warned").GetInt32()));
        Assert.InRange(summary.GetProperty("ng").GetInt32(), 1, rows / 2);
    }

    [Fact]
    public void A_row_s_book_shows_what_was_joined_and_stands_alone()
    {
        var table = _scratch.Write("span.csv", "id,OD,T0,JOINT,COVER,wkt\n本町/1,169,5,20,1.2,\"LINESTRING (139.880 35.526, 139.886 35.526)\"\n");
        var summary = Tool.Run(
            "batch",
            District("mains.yaml"),
            table,
            "-o",
            _scratch.PathOf("out.csv"),
            "--books",
            _scratch.PathOf("books"),
            "--json",
            "--lang",
            "en").Json();
        var book = Assert.Single(Directory.GetFiles(_scratch.PathOf("books")));

        using (var pdf = PdfDocument.Open(book))
        {
            var text = string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "", StringComparison.Ordinal);
            Assert.All(["本町/1", "zones.geojson[s]feature2", "zones.geojson[s]feature3", "B-5.xml", "age=alluvial"], shown => Assert.Contains(shown, text));
        }
        Assert.Equal(0, Tool.Run("verify", book).ExitCode);
        var ratios = Tool.Run("check", book, "--json").Json().GetProperty("cases").EnumerateArray()
            .SelectMany(c => c.GetProperty("checks").EnumerateArray());
        Assert.Equal(summary.GetProperty("worst")[0].GetProperty("ratio").GetDouble(), ratios.Max(check => check.GetProperty("ratio").GetDouble()));
    }

    [Fact]
    public void Check_says_that_a_joined_input_needs_batch()
    {
        var run = Tool.Run("check", District("mains.yaml"));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("It comes from a join", run.Errors);
    }

    [Fact]
    public void An_imported_log_is_not_written_over_once_it_has_been_completed()
    {
        string[] import = ["import-borehole", District("boreholes/B-5.xml"), "-o", _scratch.PathOf("ground.yaml")];
        Assert.Contains("Values that the log does not give: 4.", Tool.Run(import).Errors);
        Assert.Equal(0, Tool.Run(import).ExitCode);
        File.AppendAllText(import[^1], "# completed\n");
        Assert.Equal(2, Tool.Run(import).ExitCode);
        Assert.Equal(0, Tool.Run([.. import, "--force"]).ExitCode);
        Assert.Equal(0.9, Tool.Run(import[0], import[1], "--json").Json().GetProperty("water_table").GetDouble());
    }

    private static string District(string name) => Repository.PathOf("examples", "district", name);
}
