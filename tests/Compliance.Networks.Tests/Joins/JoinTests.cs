using System.Globalization;
using System.Text;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Networks.Batch;
using Compliance.Networks.Tests.Geography;
using static Compliance.Networks.Tests.MadeUpFiles;

namespace Compliance.Networks.Tests.Joins;

public class JoinTests : BatchBench
{
    private const string Zones = "joins:\n  burial.settlement: {file: zones.geojson, field: s, unit: cm, method: contains}\n";

    // West and east meet at 139.1°, and the west has a hole.
    private const string West =
        "POLYGON ((139 35, 139.1 35, 139.1 35.1, 139 35.1, 139 35), (139.01 35.01, 139.02 35.01, 139.02 35.02, 139.01 35.02, 139.01 35.01))";
    private const string East = "POLYGON ((139.1 35, 139.2 35, 139.2 35.1, 139.1 35.1, 139.1 35))";

    public JoinTests() => Scratch.Write("zones.geojson", GeoJson(
        (West, """ "name": "西", "s": 10, "p": "1.5 MPa" """), (East, """ "s": 100, "p": "0.1 MPa" """), ("POLYGON ((140 35, 141 35, 141 36, 140 35))", """ "s": null """)));

    [Theory]
    [InlineData("POINT (139.05 35.05)", "ok", "10 cm")]
    [InlineData("POINT (139.1 35.05)", "ng", "100 cm")]
    [InlineData("LINESTRING (139.05 35.05, 139.101 35.05)", "ng", "100 cm")]
    [InlineData("LINESTRING (139.15 35.05, 139.05 35.05)", "ng", "100 cm")]
    [InlineData("LINESTRING (139.05 35.05, 139.1 35.05)", "ok", "10 cm")]
    [InlineData("MULTIPOINT (139.05 35.05, 139.15 35.05)", "ng", "100 cm")]
    [InlineData("POLYGON ((139.05 35.05, 139.1 35.05, 139.1 35.06, 139.05 35.05))", "ok", "10 cm")]
    [InlineData("POLYGON ((139.05 35.05, 139.11 35.05, 139.11 35.06, 139.05 35.05))", "ng", "100 cm")]
    public void A_feature_is_checked_in_each_zone_that_it_meets_and_the_worst_governs(string feature, string verdict, string value)
    {
        var row = Assert.Single(Run(Pipe + Zones, GeoJson((feature, ""))));
        Assert.Equal((verdict, value), (row["verdict"], row["join:burial.settlement"]));
        Assert.Equal(
            verdict == "ok" ? "zones.geojson [s] feature 1 '西' (contains)" : "zones.geojson [s] feature 2 (contains)",
            row["source:burial.settlement"]);
        Assert.Equal(
            ResultJson.Tidy(Check(Pipe, "burial.settlement=" + value).Cases[0].Checks.Max(check => check.Ratio)),
            Number(row["ratio:l2_extension"]));
    }

    [Theory]
    [InlineData("POINT (138 35)", "It lies outside zones.geojson")]
    [InlineData("POINT (139.015 35.015)", "It lies outside zones.geojson")]
    [InlineData("LINESTRING (139.05 35.05, 138.9999 35.05)", "Part of it lies outside")]
    [InlineData("LINESTRING (139.005 35.015, 139.05 35.015)", "Part of it lies outside")]
    [InlineData("POINT (140.9 35.1)", "feature 3: s is empty")]
    [InlineData("POINT (35.05 139.05)", "swapped")]
    [InlineData(null, "position is missing")]
    public void A_feature_without_a_value_is_an_error_and_never_takes_the_project_s(string? feature, string message)
    {
        var row = Assert.Single(Run(Pipe + Zones, GeoJson((feature, ""))));
        Assert.Equal("error", row["verdict"]);
        Assert.Contains(message, row["message"]);
    }

    [Fact]
    public void A_row_s_own_cell_goes_before_the_join() =>
        Assert.Equal(
            [("ok", ""), ("ng", "100 cm")],
            Run(Pipe + Zones, "lon,lat,burial.settlement\n139.15,35.05,0.1 m\n139.15,35.05,\n")
                .Select(row => (row["verdict"], row["join:burial.settlement"])));

    [Theory]
    [InlineData("LINESTRING (139.05 35.05, 139.15 35.06)")]
    [InlineData("POINT (139.1 35.05)")]
    public void The_book_has_a_case_for_each_set_of_values_that_occur_together_with_their_sources(string feature)
    {
        var book = BookOf(Pipe + Zones + "  loads.pressure: {file: zones.geojson, field: p, method: contains}\n", feature);

        var cases = book.Project.Cases;
        Assert.Equal(
            [("10 cm", "1.5 MPa"), ("100 cm", "0.1 MPa")],
            cases.Select(c => (c.Given["burial.settlement"].Text, c.Given["loads.pressure"].Text)));
        Assert.Equal(
            (Origin.Join, "zones.geojson [p] feature 2 (contains)"),
            (cases[1].Given["loads.pressure"].Origin, cases[1].Given["loads.pressure"].Provenance?.En));
        Assert.Null(book.Project.Joins);
    }

    [Fact]
    public void A_long_line_s_book_has_only_the_places_that_govern()
    {
        Scratch.Write("points.csv", "lon,lat,s,p\n139,35,10,1.5\n139.004,35,90,0.1\n");
        var book = BookOf(Pipe + """
            joins:
              burial.settlement: {file: points.csv, field: s, unit: cm, method: idw, within: 1 km}
              loads.pressure: {file: points.csv, field: p, unit: MPa, method: idw, within: 1 km}
            language: en
            """, "LINESTRING (139 35, 139.001 35, 139.002 35, 139.003 35, 139.004 35)");
        Assert.Equal("Mains (feature 1, the worst of 9 places)", book.Project.Title);
        Assert.Equal(
            [("10 cm", "1.5 MPa"), ("90 cm", "0.1 MPa")],
            book.Project.Cases.Select(c => (c.Given["burial.settlement"].Text, c.Given["loads.pressure"].Text)));
    }

    [Fact]
    public void Zones_in_a_plane_system_join_to_features_in_degrees()
    {
        // 141.1891568°E 35.2023072°N is at (123456.8, −87654.3) in zone IX.
        Shapefile(
            Scratch.PathOf("plane.shp"),
            Encoding.UTF8,
            ("POLYGON ((123456 -87655, 123456 -87654, 123457 -87654, 123457 -87655, 123456 -87655))", new() { ["S"] = 30 }));
        var project = Pipe + Zones.Replace("zones.geojson", "plane.shp", StringComparison.Ordinal);
        const string Table = "経度,緯度\n141.1891568,35.2023072\n141.18917,35.2023072\n";
        Scratch.Write("plane.prj", CoordinateSystemTests.EsriZone9);
        Assert.Equal(["30 cm", ""], Run(project, Table).Select(row => row["join:burial.settlement"]));
        const string Surveyed = "経度,緯度\n東経141度11分20.9645秒,北緯35度12分8.3059秒\n141.1891568E,N35.2023072\n";
        Assert.Equal(["30 cm", "30 cm"], Run(project, Surveyed).Select(row => row["join:burial.settlement"]));
        Scratch.Write("plane.prj", """PROJCS["NAD_1983_California_3",GEOGCS["GCS",DATUM["D_North_American_1983"]]]""");
        Assert.Contains("plane.shp joins.burial.settlement Its coordinate system (NAD_1983_California_3) cannot be reconciled", Refusal(project, Table));
    }

    // At 35°N, 0.001° is 91.29 m eastward and 110.94 m northward.
    [Theory]
    [InlineData("nearest, within: 100 m", "POINT (139 35)", "10 cm")]
    [InlineData("nearest, within: 91", "POINT (139 35)", "")]
    [InlineData("nearest, within: 0.1 km", "POINT (139 35.0009)", "40 cm")]
    [InlineData("nearest, within: 50 m", "LINESTRING (139.001 35.0001, 139 35.0009)", "40 cm")]
    [InlineData("nearest, within: 20 m", "LINESTRING (138.99 35.0011, 139.03 35.0011)", "40 cm")]
    [InlineData("idw, within: 100 m", "POINT (139 35)", "10 cm")]
    [InlineData("idw, within: 200 m", "POINT (139 35.001)", "40 cm")]
    [InlineData("idw, within: 90 m", "POINT (139 35)", "")]
    public void Points_count_by_their_distance_in_metres(string method, string feature, string value)
    {
        var row = JoinPoints(method, feature);
        Assert.Equal((value, value.Length == 0), (row["join:burial.settlement"], row["verdict"] == "error"));
    }

    [Theory]
    [InlineData(1, 23.543)]
    [InlineData(2, 22.112)]
    public void Idw_weights_by_a_power_of_the_distance(int power, double expected)
    {
        // (10/91.29ᵖ + 40/110.94ᵖ) ÷ (1/91.29ᵖ + 1/110.94ᵖ)
        var row = JoinPoints($"idw, within: 200 m, power: {power}", "POINT (139 35)");
        Assert.Equal(expected, Number(row["join:burial.settlement"][..^3]), 0.002);
        Assert.Contains("row 2 'A': 10 cm, 91.3 m; row 3 'B': 40 cm, 110.9 m", row["source:burial.settlement"]);
    }

    [Theory]
    [InlineData("139.7671,35.6812,", "10 cm")]
    [InlineData("139.775,35.6812,", "100 cm")]
    [InlineData("139.79,35.6812,", "")]
    public void A_mesh_table_gives_the_cell_s_value(string position, string value) => Assert.Equal(value, JoinMesh("lon,lat\n" + position));

    [Theory]
    [InlineData("mesh\n53394611", "10 cm")]
    [InlineData("mesh\n533946122", "100 cm")]
    [InlineData("mesh\n533946", "")]
    [InlineData("wkt\n\"LINESTRING (139.77 35.68, 139.78 35.68)\"", "100 cm")]
    [InlineData("wkt\n\"LINESTRING (139.77 35.68, 139.77 35.69)\"", "")]
    public void A_line_or_a_cell_meets_the_mesh_cells_under_it(string table, string value) => Assert.Equal(value, JoinMesh(table));

    [Theory]
    [InlineData("burial.setlement: {file: zones.geojson, field: s, method: contains}", "Did you mean 'burial.settlement'")]
    [InlineData("burial.settlement: {file: zones.geojson, field: t, method: contains}", "no field 't'. Its fields are: name, s, p")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, unit: kN, method: contains}", "kN")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: contain}", "Did you mean 'contains'")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: nearest}", "'within' is missing")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: nearest, within: -5 m}", "more than 0")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: nearest, within: 5 m}", "need points")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: contains, within: 5 m}", "does not use 'within'")]
    [InlineData("burial.settlement: {file: zones.geojson, field: s, method: mesh, key: name}", "'西' is not a regional mesh code")]
    [InlineData("burial.settlement: {file: ../zones.geojson, field: s, method: contains}", "outside the project's folder")]
    [InlineData("burial.settlement: {file: project.yaml, field: s, method: contains}", "cannot be read as a table")]
    [InlineData("seismic.spectrum: {file: zones.geojson, field: s, method: idw, within: 5 m}", "Only a quantity")]
    public void A_join_that_cannot_work_is_refused_before_any_row(string join, string message) =>
        Assert.Contains(message, Refusal($"{Pipe}joins:\n  {join}\n", "lon,lat\n139,35\n"));

    [Fact]
    public void A_shapefile_s_attributes_may_not_be_a_link_out_of_the_project_s_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var elsewhere = new Scratch();
        Shapefile(Scratch.PathOf("linked.shp"), Encoding.UTF8, (East, new() { ["s"] = 30 }));
        File.Move(Scratch.PathOf("linked.dbf"), elsewhere.PathOf("other.dbf"));
        File.CreateSymbolicLink(Scratch.PathOf("linked.dbf"), elsewhere.PathOf("other.dbf"));
        Assert.Contains(
            "outside the project's folder",
            Refusal(Pipe + Zones.Replace("zones.geojson", "linked.shp", StringComparison.Ordinal), "lon,lat\n139,35\n"));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Result BookOf(string project, string feature)
    {
        Result? book = null;
        var books = new BookOptions(Scratch.PathOf("books"), (result, _) =>
        {
            book = result;
            return [];
        });
        Run(project, GeoJson((feature, "")), options => options with { Books = books });
        return book!;
    }

    private Dictionary<string, string> JoinPoints(string method, string feature)
    {
        Scratch.Write("points.csv", "id,lon,lat,s [cm]\nA,139.001,35,10\nB,139,35.001,40\n");
        return Assert.Single(Run($"{Pipe}joins:\n  burial.settlement: {{file: points.csv, field: s, method: {method}}}\n", GeoJson((feature, ""))));
    }

    private string JoinMesh(string table)
    {
        Scratch.Write("mesh.csv", "メッシュコード,s\n5339-46-11,10\n53394612,100\n");
        var row = Assert.Single(Run(Pipe + "joins:\n  burial.settlement: {file: mesh.csv, field: s, unit: cm, method: mesh}\n", table));
        return row["verdict"] == "error" && row["message"].Contains("outside", StringComparison.Ordinal) ? "" : row["join:burial.settlement"];
    }
}
