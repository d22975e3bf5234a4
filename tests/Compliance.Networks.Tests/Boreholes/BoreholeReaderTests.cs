using System.Globalization;
using System.Text;
using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Networks.Boreholes;
using static Compliance.Networks.Tests.MadeUpLog;

namespace Compliance.Networks.Tests.Boreholes;

public class BoreholeReaderTests
{
    [Theory]
    [InlineData("2.10", "2.10", "35")]
    [InlineData("3.00", "3.00", "35")]
    [InlineData("3.00", "2.10", "35")]
    [InlineData("4.00", "4.00", "350")]
    public void Each_version_gives_the_same_log_in_either_encoding(string version, string elements, string penetration)
    {
        var xml = Of(
            version,
            Layer("2.50", "ｼﾙﾄ質砂", elements) + Layer("6", "", elements) + Test("1.15", "7", penetration) + Test("", "", "") + Water("1.3"));
        foreach (var encoding in new[] { Encoding.UTF8, TextFile.CodePage932 })
        {
            var log = BoreholeReader.Read("log.xml", encoding.GetBytes(xml));
            Assert.Equal("№①", log.Name);
            Assert.Equal((139.75, 35.51), (log.Position!.Place.Longitude, log.Position.Place.Latitude));
            Assert.Equal([(2.5, "ｼﾙﾄ質砂"), (6, "")], log.Layers.Select(layer => (layer.Bottom, layer.Name)));
            Assert.Equal(6, Assert.Single(log.Tests).N);
            Assert.Equal(1.3, log.WaterTable);
        }
    }

    [Theory]
    [InlineData("50", "12", "", 125.0, false)]
    [InlineData("00", "45", "", 0.0, false)]
    [InlineData("0", "0", "ハンマー自沈", 0.0, false)]
    [InlineData("50", "0", "", null, true)]
    [InlineData("99", "", "貫入不能", null, true)]
    [InlineData("0", "0", "反発", null, true)]
    [InlineData("0", "0", "", null, false)]
    [InlineData("", "30", "", null, false)]
    public void A_test_gives_an_N_a_refusal_or_nothing(string blows, string penetration, string remark, double? n, bool isRefusal)
    {
        var test = Assert.Single(Read(Of("3.00", Test("1.15", blows, penetration, remark))).Tests);
        Assert.Equal((n, isRefusal), (test.N, test.IsRefusal));
    }

    [Theory]
    [InlineData("-99.99", "", "", 2.0)]
    [InlineData("9999", "", "", 2.0)]
    [InlineData("0-1.33", "", "", 2.0)]
    [InlineData("5", "91", "", 2.0)]
    [InlineData("5", "", "水位なし", 2.0)]
    [InlineData("-1.3", "", "", -1.3)]
    [InlineData("０．５", "12", "", 0.5)]
    public void The_water_table_is_the_last_usable_reading(string depth, string kind, string remark, double expected) =>
        Assert.Equal(expected, Read(Of("3.00", Water("2.0") + Water(depth, kind, remark))).WaterTable);

    [Theory]
    [InlineData("<a/>", "not a borehole log")]
    [InlineData("<ボーリング情報/>", "DTD_version")]
    [InlineData("<ボーリング情報 DTD_version='5.00'/>", "'5.00' is not supported")]
    [InlineData("<ボーリング情報 DTD_version='3.00'>\n<a>", "log.xml:2")]
    [InlineData("<!DOCTYPE a [<!ENTITY e 'x'>]><ボーリング情報 DTD_version='3.00'>&e;</ボーリング情報>", "never expanded")]
    public void What_is_no_log_is_refused(string xml, string message) => Assert.Contains(message, Assert.Throws<InputException>(() => Read(xml)).Message);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("64 levels", Assert.Throws<InputException>(() => Read(string.Concat(Enumerable.Repeat("<a>", 100_000)))).Message);

    [Fact]
    public void Real_logs_agree_with_their_table()
    {
        var folder = Outside.Data("boreholes");
        static string Fixed(JsonElement value, string format) =>
            value.ValueKind == JsonValueKind.Null ? "" : value.GetDouble().ToString(format, CultureInfo.InvariantCulture);
        static string N(JsonElement test) =>
            test.GetProperty("refusal").GetBoolean() ? "refusal" : Fixed(test.GetProperty("n"), "F2") is { Length: > 0 } n ? n : "unknown";
        Assert.All(File.ReadAllLines(Path.Combine(folder, "expected.tsv")).Skip(1), line =>
        {
            var file = line.Split('\t')[0];
            var log = JsonElement.Parse(BoreholeJson.Write(BoreholeReader.Read(Path.Combine(folder, file))));
            var (position, layers, tests) = (
                log.GetProperty("position"),
                log.GetProperty("layers").EnumerateArray().ToList(),
                log.GetProperty("tests").EnumerateArray().ToList());
            Assert.Equal(line, string.Join('\t',
                file, log.GetProperty("version"), Fixed(position.GetProperty("latitude"), "F7"), Fixed(position.GetProperty("longitude"), "F7"),
                position.GetProperty("datum_code"),
                layers.Count, Fixed(layers[^1].GetProperty("bottom"), "F2"), tests.Count, tests.Count > 0
                    ? N(tests[0])
                    : "", tests.Count > 0 ? N(tests[^1]) : "",
                Fixed(log.GetProperty("water_table"), "F2")));
        });
    }

    private static BoreholeLog Read(string xml) => BoreholeReader.Read("log.xml", Encoding.UTF8.GetBytes(xml));
}
