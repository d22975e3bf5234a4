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
    public void A_number_is_written_in_its_shortest_form() => Gen.OneOf(Gen.Double[-1e20, 1e20], Gen.Int[-5000, 2_000_000].Select(n => n / 1000.0)).Sample(
        number => Written(csv =>
        {
            csv.WriteCell(number);
            csv.EndRow();
        }) == number.ToString(CultureInfo.InvariantCulture) + "\r\n",
        seed: "0N0XIzNsQ0O2", iter: 2000);

    private static string Written(Action<CsvWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        write(new CsvWriter(bytes));
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
