using System.Buffers;
using System.Globalization;
using System.Text;
using Compliance.Networks.Output;
using CsCheck;

namespace Compliance.Networks.Tests.Output;

public class CsvWriterTests
{
    [Theory]
    [InlineData("本町 001", "本町 001")]
    [InlineData("a,b", "\"a,b\"")]
    [InlineData("5°00'00\"\n", "\"5°00'00\"\"\n\"")]
    [InlineData("-1.2", "-1.2")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" =1+1", "' =1+1")]
    [InlineData("-1+A1", "'-1+A1")]
    [InlineData("+81 3", "'+81 3")]
    [InlineData("@本町", "'@本町")]
    [InlineData("＝A1", "'＝A1")]
    [InlineData("\t1 m", "\"'\t1 m\"")]
    public void Text_stays_text(string text, string written) => Assert.Equal($"\uFEFF{written},x\r\n", Written(csv =>
    {
        csv.WriteStart();
        csv.WriteRow([text, "x"]);
    }));

    [Fact]
    public void A_number_is_written_in_its_shortest_form() => Seeded.Sample(
        Gen.Select(
            Gen.Long[-1000, 10_000_000_000_000_000],
            Gen.Int[0, 16],
            Gen.Int[0, 22],
            (digits, cut, shift) => Math.Floor(digits / Math.Pow(10, cut)) / Math.Pow(10, shift)),
        5000,
        number => Assert.Equal(number.ToString(CultureInfo.InvariantCulture) + "\r\n", Written(csv =>
        {
            csv.WriteCell(number);
            csv.EndRow();
        })));

    private static string Written(Action<CsvWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        write(new CsvWriter(bytes));
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
