using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Networks.Batch;
using Compliance.Networks.Output;
using Compliance.Networks.Tests.Geography;
using ExcelDataReader;

namespace Compliance.Networks.Tests.Batch;

public class OutputTests : BatchBench
{
    private const string Table =
        "id,pipe.joint_max_extension [mm],code,note,lon,lat\n001,25.0,007,=1+1,139.5,35.5\n2,10,12,\"a\u0001<b>\",139.6,35.6\n3,x,1.10,,,\n";

    [Fact]
    public void A_workbook_has_numbers_as_numbers_a_frozen_header_and_marked_rows()
    {
        var path = Write(Pipe, Table, "out.xlsx");
        Assert.Equal(["ok", "ng", "error"], ReadBack(path).Select(row => row["verdict"]));
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(path));
        reader.Read();
        reader.Read();
        Assert.Equal(["001", 25.0, "007", "=1+1", 139.5], Enumerable.Range(0, 5).Select(reader.GetValue));
        Assert.IsType<double>(reader.GetValue(ReadBack(path)[0].Keys.ToList().IndexOf("ratio:l2_stress")));

        using var zip = ZipFile.OpenRead(path);
        var sheet = System.Xml.Linq.XElement.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        var ns = sheet.Name.Namespace;
        Assert.Equal("frozen", sheet.Descendants(ns + "pane").Single().Attribute("state")?.Value);
        Assert.Empty(sheet.Descendants(ns + "f"));
        Assert.Equal(4, sheet.Descendants(ns + "row").Select(row => row.Element(ns + "c")!.Attribute("s")?.Value).Distinct().Count());
    }

    [Fact]
    public void More_rows_than_Excel_holds_are_refused_with_the_advice_to_use_CSV() =>
        Assert.Contains(
            "1,048,576 rows. Write them to CSV",
            Refusal(Pipe, "burial.cover [m]\n" + string.Concat(Enumerable.Repeat("1\n", XlsxSink.MostRows + 1)), "out.xlsx"));

    [Fact]
    public void GeoJSON_has_typed_properties_and_a_null_for_what_is_missing()
    {
        var features = JsonElement.Parse(File.ReadAllText(Write(Pipe, Table, "out.geojson"))).GetProperty("features");
        Assert.StartsWith("""{"id":"001","pipe.joint_max_extension [mm]":25,"code":"007","note":"=1+1","lon":139.5,"lat":35.5,"verdict":"ok",""", features[0].GetProperty("properties").GetRawText());
        Assert.Equal("""{"type":"Point","coordinates":[139.6,35.6]}""", features[1].GetProperty("geometry").GetRawText());
        Assert.Equal(JsonValueKind.Number, features[1].GetProperty("properties").GetProperty("ratio:l2_stress").ValueKind);
        Assert.Equal(
            (JsonValueKind.Null, JsonValueKind.Null),
            (features[2].GetProperty("geometry").ValueKind, features[2].GetProperty("properties").GetProperty("ratio:l2_stress").ValueKind));
    }

    [Fact]
    public void A_layer_in_a_plane_system_is_written_in_longitude_and_latitude()
    {
        var layer = MadeUpFiles.Shapefile(
            Scratch.PathOf("spans.shp"),
            System.Text.Encoding.UTF8,
            ("LINESTRING (123456.789 -87654.321, 123457 -87654)", new() { ["id"] = "a" }));
        Assert.Contains("spans.shp  Its coordinate system (no .prj) cannot be reconciled", Refusal(Pipe, layer, "out.geojson"));
        Scratch.Write("spans.prj", CoordinateSystemTests.EsriZone9);
        var start = JsonElement.Parse(File.ReadAllText(Write(Pipe, layer, "out.geojson"))).GetProperty("features")[0].GetProperty("geometry")
            .GetProperty("coordinates")[0];
        Assert.Equal(141.1891567776, start[0].GetDouble(), 1e-8);
        Assert.Equal(35.2023072103, start[1].GetDouble(), 1e-8);
    }

    [Theory]
    [InlineData("out.txt", "End the name in .csv")]
    [InlineData("table.csv", "an input of the run")]
    [InlineData("no/such/out.csv", "folder to write in does not exist")]
    [InlineData("out.html", "need positions")]
    public void An_output_that_cannot_be_had_is_refused(string output, string message) =>
        Assert.Contains(message, Refusal(Pipe, "burial.cover\n1 m\n", output));

    [Fact]
    public void A_run_that_fails_midway_leaves_the_earlier_results_and_no_half_file()
    {
        Scratch.Write("out.csv", "earlier");
        Assert.Contains("quotation mark", Refusal(Pipe, "id,burial.cover\n" + string.Concat(Enumerable.Repeat("a,1 m\n", 5000)) + "\"b\"c,1 m\n"));
        Assert.Equal("earlier", File.ReadAllText(Scratch.PathOf("out.csv")));
        Assert.Equal(3, Directory.GetFiles(Scratch.Folder).Length);
    }

    [Fact]
    public void Each_good_row_gets_a_book_of_its_own_values_under_a_safe_and_unique_name()
    {
        string[] ids = ["001", "../a/b", "A_B", "a:b", "CON", "", "本町 1号", "ａ_b", new('長', 300), "bad"];
        var books = new ConcurrentDictionary<string, Result>();
        IEnumerable<Diagnostic> Keep(Result result, string path) =>
            books.TryAdd(Path.GetRelativePath(Scratch.PathOf("books"), path), result) ? [] : throw new InvalidOperationException(path);

        var rows = Run(
            Pipe,
            "id,burial.cover [cm]\n" + string.Concat(ids.Select((id, index) => $"{id},{(id == "bad" ? "x" : 100 + index)}\n")),
            options => options with { Books = new BookOptions(Scratch.PathOf("books"), Keep) });

        string[] names =
            ["001.pdf", "a_b.pdf", "A_B-4.pdf", "a_b-5.pdf", "_CON.pdf", "row-7.pdf", "本町_1号.pdf", "a_b-9.pdf", new string('長', 50) + ".pdf", ""];
        Assert.Equal(names, rows.Select(row => row["book"]));
        Assert.Equal(names[..^1].Order(StringComparer.Ordinal), books.Keys.Order(StringComparer.Ordinal));
        Assert.Equal(("Mains (A_B)", "102 cm"), (books["A_B-4.pdf"].Project.Title, books["A_B-4.pdf"].Project.Cases[0].Given["burial.cover"].Text));
    }
}
