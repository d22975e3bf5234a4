using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Networks.Tables;
using static Compliance.Networks.Tests.MadeUpFiles;

namespace Compliance.Networks.Tests.Tables;

public sealed class TableTests : IDisposable
{
    private static readonly TableOptions Options = new(heading => Heading.Split(heading).Name is "id" or "土被り" or "pipe.length")
    {
        TakesUnit = (heading, unit) => heading is "土被り" or "pipe.length" && unit is "m",
    };

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("id,土被り [m]\n001,1.2\n①,3\n")]
    [InlineData("id,土被り [m]\r\n001,1.2\r\n①,3")]
    [InlineData("id,土被り [m]\r001,1.2\r①,3\r")]
    [InlineData("id\t土被り [m]\n001\t1.2\n①\t3\n")]
    [InlineData("sep=;\n\"id\";\"土被り [m]\"\n\"001\";1.2\n①;3\n")]
    [InlineData("\n管路一覧, 令和8年; 案\n\n,\nid,土被り [m],,\n\n001,1.2,,\n , \n①,3\n,,,\n\n")]
    [InlineData("# exported\nid,土被り\n,（m）\n001,1.2\n①,3\n")]
    [InlineData("id,土被り [m]\n,m\n001,1.2\n①,3\n合計,4.2\n※ 土被りは管頂まで,\n")]
    public void Text_is_read_the_same_however_it_was_saved(string text)
    {
        foreach (var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false), TextFile.CodePage932 })
            Assert.Equal(["id|土被り [m]", "001|1.2", "①|3"], Read(_scratch.Write("管路 表/一覧.csv", [.. encoding.Preamble, .. encoding.GetBytes(text)])));
    }

    [Fact]
    public void Code_page_932_is_noticed_in_the_last_row_of_a_long_file() =>
        Assert.Equal(
            "髙",
            Read(_scratch.Write("long.csv", TextFile.CodePage932.GetBytes("id\n" + string.Concat(Enumerable.Repeat("1234567\n", 20_000)) + "髙\n")))[^1]);

    [Fact]
    public void A_byte_of_no_encoding_is_found_by_its_line() =>
        Assert.Contains(
            "t.csv:3:",
            Assert.Throws<InputException>(() => Read(_scratch.Write("t.csv", [.. "id\n本町\n"u8, 0x81, 0x20, .. "\nb\n"u8]))).Message);

    [Fact]
    public void Quotes_hold_separators_and_line_ends_and_a_bare_seconds_mark_is_no_quote() =>
        Assert.Equal(
            ["id|note", "a|x,\"y\"\nz", "b|5°00'00\"", "c|", "#4|"],
            Read(_scratch.Write("q.csv", "id,note\na,\"x,\"\"y\"\"\nz\"\nb,5°00'00\"\nc\n#4,\n")));

    [Fact]
    public void Rows_are_numbered_as_Excel_numbers_them()
    {
        using var table = Table.Open(_scratch.Write("n.csv", "\ntitle\n\nid\n\na\n"), Options);
        var block = new RowBlock();
        table.ReadRow(block);
        Assert.Equal((4, 6), (table.HeaderRow, block[0].Number));
    }

    [Theory]
    [InlineData("t.csv", "id,note\na,b\nc,\"d\ne,f\n", "t.csv:3:1  A quotation mark has no partner")]
    [InlineData("t.csv", "", "empty")]
    [InlineData("t.csv", "\n,,\n", "empty")]
    [InlineData("t.csv", "PK\u0003\u0004\0\0\0\0", "not text")]
    [InlineData("t.xlsx", "id\n1\n", "cannot be read as an XLSX")]
    [InlineData("t.xls", "id\n1\n", "Save it as .csv")]
    [InlineData("t.shp", "id\n1\n", ".dbf) is missing")]
    [InlineData("t.geojson", "", "not valid JSON")]
    [InlineData("t.geojson", "[]", "not a GeoJSON FeatureCollection")]
    [InlineData("t.geojson", "{\"type\": \"Feature\"}", "not a GeoJSON FeatureCollection")]
    [InlineData("t.geojson", "{\"features\": [\n{\"properties\": {}},\n{\"prop", "t.geojson:3")]
    public void A_file_that_cannot_be_read_is_refused_with_the_cause(string name, string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(_scratch.Write(name, text))).Message);

    [Fact]
    public void A_workbook_is_read_past_its_cover_and_through_merged_cells()
    {
        var table = Sheet("管路一覧\nid|pipe||土被り\n|name|length|\n||m|m\na|K|5|1.2\nb|K|4|", "A1:D1", "A2:A4", "B2:C2", "D2:D3", "D5:D6");
        var path = _scratch.Write("t.xlsx", Workbook(("表紙", Sheet("耐震計算\nid|R8-001")), ("一覧", table)));
        Assert.Equal(["id|name|pipe.length [m]|土被り [m]", "a|K|5|1.2", "b|K|4|1.2"], Read(path));
    }

    [Theory]
    [InlineData(" ><f>0.4*3</f><v>1.2000000000000002</v>", "1.2")]
    [InlineData(" ><f>0.4*3</f>", "=0.4*3")]
    [InlineData(" ><f>0.4*3</f><v></v>", "=0.4*3")]
    [InlineData(" t='e'><f>1/0</f><v>#DIV/0!</v>", "#DIV/0!")]
    [InlineData(" t='str'><f>\"\"</f><v></v>", "")]
    [InlineData(" t='s'><v>0</v>", "上限")]
    [InlineData(" t='inlineStr'><is><r><t>1.2</t></r><r><rPr><b/></rPr><t xml:space='preserve'> m</t></r></is>", "1.2 m")]
    [InlineData(" t='inlineStr'><is><t>上限</t><rPh sb='0' eb='2'><t>ジョウゲン</t></rPh></is>", "上限")]
    [InlineData(" t='str'><f>A1</f><v>1.2 m</v>", "1.2 m")]
    [InlineData(" s='1'><v>0.00414</v>", "0.414 %")]
    [InlineData(" s='2'><v>120.55</v>", "120.55 cm")]
    [InlineData(" s='3'><v>7</v>", "007")]
    [InlineData(" s='4'><v>46113</v>", "2026-04-01")]
    public void A_cell_means_what_Excel_shows_and_a_failed_formula_is_not_empty(string cell, string text) =>
        Assert.Equal("a|" + text, Read(_scratch.Write("t.xlsx", Workbook(("Sheet1", Sheet("id|土被り\na|" + cell)))))[1]);

    [Theory]
    [InlineData("0\"CM\"", "300 CM")]
    [InlineData("0㎜", "300 ㎜")]
    [InlineData("[赤]0\"cm\"", "300 cm")]
    [InlineData("0円", "300")]
    public void A_unit_in_a_format_is_kept_however_it_is_spelled(string format, string text) => Assert.Equal(text, CellFormat.Apply(300, format).Text);

    [Theory]
    [InlineData("69642CB4C9A4CEB3B0B7C20A612C310A", 1)] // 管の外径 in EUC-JP
    [InlineData("69642C6E6F74650A612C66697273740A622C7365006F6E640A", 3)] // a stray zero
    public void What_only_looks_like_a_known_encoding_is_refused_at_its_line(string bytes, int line)
    {
        var fault = Assert.Throws<InputException>(() => Read(_scratch.Write("t.csv", Convert.FromHexString(bytes)))).Diagnostics[0];
        Assert.Equal((line, true), (fault.Line, fault.Message.En.Contains("encoding", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_second_sheet_of_rows_is_not_passed_over_in_silence()
    {
        var path = _scratch.Write("t.xlsx", Workbook(("東", Sheet("id\na")), ("西", Sheet("id\nb"))));
        using (var table = Table.Open(path, Options))
            Assert.Contains("These hold tables too: 西", Assert.Single(table.Notes).Message.En);
        Assert.Equal(["id", "b"], Read(path, Options with { Sheet = "西" }));
        Assert.Contains("The sheets are: 東, 西", Assert.Throws<InputException>(() => Read(path, Options with { Sheet = "北" })).Message);
    }

    [Fact]
    public void GeoJSON_gives_every_property_of_any_feature_and_its_system_wherever_that_stands()
    {
        var padding = new string('x', 200_000);
        var path = _scratch.Write("t.geojson", TextFile.CodePage932.GetBytes($$$"""
            {"features": [{"id": 7, "properties": {"a": "{{{padding}}}", "b": null}, "geometry": null}, {"geometry": null, "properties": {"土被り": 1.20, "b": [1, true]}},],
             "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::6677"}}, "type": "FeatureCollection"}
            """));
        Assert.Equal(["id|a|b|土被り", $"7|{padding}||", "||[1,true]|1.20"], Read(path));
        using var table = Table.Open(path, Options);
        Assert.Equal("EPSG:6677", table.Crs.Name);
    }

    [Theory]
    [InlineData(932, null)]
    [InlineData(932, "SJIS")]
    [InlineData(932, "CP932\r\n")]
    [InlineData(65001, "UTF-8")]
    [InlineData(51932, "EUC-JP")]
    public void A_shapefile_is_in_the_encoding_of_its_cpg_or_else_in_932(int page, string? cpg)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8;
        var path = Shapefile(_scratch.PathOf("管路.shp"), encoding, ("LINESTRING (139 35, 140 36)", new() { ["id"] = "本町1", ["土被り"] = 1.2 }));
        if (cpg is not null)
            _scratch.Write("管路.CPG", cpg);
        Assert.Equal(["id|土被り", "本町1|1.2"], Read(path));
    }

    private static List<string> Read(string path, TableOptions? options = null)
    {
        using var table = Table.Open(path, options ?? Options);
        List<string> lines = [string.Join('|', table.Headings)];
        for (var block = new RowBlock(); table.ReadRow(block); block.Clear())
            lines.Add(string.Join('|', table.Headings.Select((_, column) => block[0][column].ToString())));
        return lines;
    }
}
