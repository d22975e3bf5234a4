using Compliance.Networks.Geography;
using CsCheck;

namespace Compliance.Networks.Tests.Geography;

public class MeshCellTests
{
    // 35.6812°N is 53 × 40′ + 4 × 5′ + 1 × 30″ + 22.3″, and 139.7671°E is 139° + 6 × 7.5′ + 1 × 45″ + 16.6″.
    [Theory]
    [InlineData("5339")]
    [InlineData("533946")]
    [InlineData("5339461")]
    [InlineData("53394611")]
    [InlineData("533946113")]
    [InlineData("5339461132")]
    [InlineData("53394611323")]
    public void Tokyo_Station_has_its_code_at_each_level(string code)
    {
        Assert.Equal(code, MeshCell.At(code.Length, 139.7671, 35.6812).Code);
        Assert.True(MeshCell.Parse(code)!.Value.Bounds.Contains(139.7671, 35.6812));
    }

    [Fact]
    public void A_cell_owns_its_south_west_corner() => Assert.Equal("53394611", MeshCell.At(8, 139.7625, 35.675).Code);

    [Fact]
    public void Hyphens_and_full_width_digits_are_read() => Assert.Equal("53394611", MeshCell.Parse("５３３９－４６-11")?.Code);

    [Theory]
    [InlineData("53394")]
    [InlineData("533986")]
    [InlineData("533946115")]
    [InlineData("533946110")]
    [InlineData("533946113231")]
    [InlineData("5.339E+07")]
    public void What_is_no_code_is_refused(string text) => Assert.Null(MeshCell.Parse(text));

    [Fact]
    public void A_code_reads_back_as_its_cell() => Seeded.Sample(
        Gen.Select(Gen.Int[5, 11], Gen.Double[122, 154], Gen.Double[20, 46], (digits, east, north) => MeshCell.At(digits == 5 ? 4 : digits, east, north)),
        500,
        cell => Assert.Equal(cell, MeshCell.Parse(cell.Code)));
}
