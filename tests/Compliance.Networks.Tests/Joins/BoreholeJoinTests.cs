using System.Globalization;
using Compliance.Engine.Results;
using static Compliance.Networks.Tests.MadeUpLog;

namespace Compliance.Networks.Tests.Joins;

public class BoreholeJoinTests : BatchBench
{
    // On the first log, and 4″ (100 m) from the second.
    private const string Table = "id,lon,lat\nwest,139.75,35.51\neast,139.76111,35.51\n";

    public BoreholeJoinTests()
    {
        Scratch.Write(
            "柱状図/BED0001.XML",
            Of("3.00", Layer("4", "細砂") + Layer("9", "シルト") + Layer("12", "砂岩") + Test("1.15", "8") + Test("2.15", "12") + Test("5.15", "2")));
        Scratch.Write(
            "柱状図/東/b.xml",
            Of("4.00", Layer("1", "砂", "4.00") + Layer("6", "粘土", "4.00") + Test("2.15", "6", "300") + Age("0", "6", "更新世"), eastSeconds: 36));
        Scratch.Write("柱状図/INDEX.XML", "<index/>");
    }

    [Fact]
    public void The_nearest_log_gives_the_layers_and_every_assumption_is_shown()
    {
        var rows = Run(Project("base_n: 50, assume: {age: alluvial, n: nearest}"), Table);
        AssertLayers("[{thickness: 4 m, age: alluvial, soil: sand, n: 10}, {thickness: 5 m, age: alluvial, soil: clay, n: 2}]", rows[0]);
        AssertLayers("[{thickness: 1 m, age: diluvial, soil: sand, n: 6}, {thickness: 5 m, age: diluvial, soil: clay, n: 6}]", rows[1]);
        Assert.Equal(
            "柱状図/BED0001.XML (nearest, 0 m away); assumed where it is silent: age = alluvial; the base (N ≥ 50) starts at 9 m",
            rows[0]["source:ground"]);
        Assert.Equal(
            "柱状図/東/b.xml (nearest, 100.7 m away); assumed where it is silent: n = nearest; it does not reach the base (N ≥ 50)",
            rows[1]["source:ground"]);
        Assert.Contains("Left out: it is not a borehole log.", Warnings);
    }

    [Fact]
    public void What_a_log_does_not_say_is_never_guessed()
    {
        var row = Run(Project("base_n: 50"), Table)[0];
        Assert.Equal("error", row["verdict"]);
        Assert.Contains("BED0001.XML", row["message"]);
        Assert.Contains("'assume'", row["message"]);
    }

    [Fact]
    public void A_completed_block_beside_a_log_takes_its_place_and_a_cell_still_goes_first()
    {
        Scratch.Write("柱状図/BED0001.yaml", "ground:\n  layers: [{thickness: 7 m, age: alluvial, soil: clay, n: 4}]\n");
        var rows = Run(Project(""), "lon,lat,ground.layers[0].n\n139.75,35.51,\n139.75,35.51,9\n");
        AssertLayers("[{thickness: 7 m, age: alluvial, soil: clay, n: 4}]", rows[0]);
        AssertLayers("[{thickness: 7 m, age: alluvial, soil: clay, n: 9}]", rows[1]);
        Assert.Contains("as completed in BED0001.yaml", rows[0]["source:ground"]);
    }

    [Fact]
    public void A_log_in_the_Tokyo_Datum_is_shifted()
    {
        // Near Tokyo the shift is about 11.7″ north and 11.6″ west.
        Scratch.Write("柱状図/BED0001.XML", Of("3.00", Layer("4", "細砂") + Test("1.15", "8"), datum: "0"));
        Assert.Equal(
            ["ok", "error"],
            Run(Project("assume: {age: alluvial}").Replace("300 m", "20 m", StringComparison.Ordinal), "lon,lat\n139.74677,35.51325\n139.75,35.51\n")
                .Select(row => row["verdict"]));
    }

    [Theory]
    [InlineData("assume: {age: young}", "not one of the choices")]
    [InlineData("assume: {colour: grey}", "'colour' is not a value of a layer")]
    public void A_wrong_assumption_is_refused(string settings, string message) => Assert.Contains(message, Refusal(Project(settings), Table));

    private static string Project(string settings) => $"{Pipe}joins:\n  ground: {{file: 柱状図, method: nearest, within: 300 m, {settings}}}\n";

    private static void AssertLayers(string layers, Dictionary<string, string> row) =>
        Assert.All(
            Check(Pipe, "ground.layers=" + layers).Cases[0].Checks,
            check => Assert.Equal(ResultJson.Tidy(check.Ratio).ToString(CultureInfo.InvariantCulture), row["ratio:" + check.Id]));
}
