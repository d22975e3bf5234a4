using System.Text;
using Compliance.Engine.Diagnostics;
using static Compliance.Networks.Tests.MadeUpFiles;

namespace Compliance.Networks.Tests.Tables;

/// <summary>A damaged file is refused with a message, and one that is cut short never passes for a shorter table.</summary>
public class DamagedFileTests : BatchBench
{
    [Theory]
    [InlineData("t.shp")]
    [InlineData("t.dbf")]
    [InlineData("t.xlsx")]
    public void A_file_cut_short_loses_no_row_in_silence(string name)
    {
        var (table, whole) = Sample(name);
        for (var length = 0; length < whole.Length; length += 1 + whole.Length / 40)
        {
            Scratch.Write(name, whole[..length]);
            if (Record.Exception(() => Write(Pipe, table, "out.csv")) is { } refusal)
                Assert.IsType<InputException>(refusal);
            else
                Assert.Equal(3, Summary.Rows);
        }
    }

    [Theory]
    [InlineData("t.shp")]
    [InlineData("t.dbf")]
    [InlineData("t.xlsx")]
    public void Changed_bytes_are_read_or_refused(string name)
    {
        var ((table, whole), random) = (Sample(name), new Random(6));
        for (var round = 0; round < 60; round++)
        {
            var bytes = (byte[])whole.Clone();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Scratch.Write(name, bytes);
            Assert.True(Record.Exception(() => Write(Pipe, table, "out.geojson")) is null or InputException, $"round {round}");
        }
    }

    [Fact]
    public void A_workbook_that_says_it_unpacks_past_a_gigabyte_is_refused_unread()
    {
        var (table, bytes) = Sample("t.xlsx");
        // The unpacked size stands 24 bytes into an entry of the central directory.
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 1 << 30);
        Scratch.Write("t.xlsx", bytes);
        Assert.Contains("limit of 1 GB", Refusal(Pipe, table));
    }

    [Fact]
    public void Deep_GeoJSON_is_refused() =>
        Assert.Contains("64 levels", Refusal(Pipe, "{\"features\": [{\"properties\": {\"a\": " + new string('[', 100_000)));

    private (string Table, byte[] Bytes) Sample(string name)
    {
        var table = name == "t.xlsx"
            ? Scratch.Write(name, Workbook(("Sheet1", Sheet("id|cover|lon|lat\na|1 m|139|35\nb|2 m|139|35\nc|3 m|139|35"))))
            : Shapefile(
                Scratch.PathOf("t.shp"),
                Encoding.UTF8,
                [.. "abc".Select(id => ("LINESTRING (139 35, 140 36)", new Dictionary<string, object> { ["id"] = $"{id}", ["cover"] = "1 m" }))]);
        return (table, File.ReadAllBytes(Scratch.PathOf(name)));
    }
}
