using Compliance.Engine.Quantities;

namespace Compliance.Engine.Tests.Quantities;

public class QuantityReaderTests
{
    [Theory]
    [InlineData("m", 1.2, "1.2 m|1.2m|１．２ｍ|1.2　m|120 ㎝|1,200 mm|1.2e3 mm|1.2E+03 MM|+1.2 M|１。２メートル|1.2\u00A0m|\uFEFF1.2\u200B m|.0012 km|1.2 (m)|１，２００㎜|120㌢")]
    [InlineData("m", -1.2, "-1.2 m|−1.2 m|－１．２ｍ|ー1.2 m|– 1.2 m")]
    [InlineData("N/mm2", 270e6,
        "270 N/mm2|270 N/mm²|270 N/mm^2|270 N/㎟|270 MPa|270 Mpa|270 mpa|270 ㎫|270 N/MM2|270 N·mm⁻²|270 N / mm2|2.7×10⁸ Pa|0.27 kN/mm**2|２７０Ｎ／ｍｍ２")]
    [InlineData("kN", 1e5, "100 kN|100 KN|100 kn|0.1 MN|10^5 N|10⁵N|1×10^(2) kN|1 x 10^5 N")]
    [InlineData("mm", 0.169, "169 Mm|169 mM|169 MM")]
    [InlineData("MPa", 1e6, "1 N/mm ²|1 N/mm ^2")]
    [InlineData("kN*m", 2e3, "2 kN*m|2 kN·m|2 kN・m|2 kN･m|2 kNm|2 kN m|2 kN-m|2 KNM|2 kN.m|2000000 Nmm")]
    [InlineData("MPa", 735498.75, "7.5 kgf/cm2|75 tf/m2|7.5 KGF/CM2|7.5 ㎏f/㎠")]
    [InlineData("kN/m3", 17651.97, "1.8 tf/m3|1.8 tf/㎥|1.8 gf/cm3|17.65197 kN/m2/m")]
    [InlineData("kN*m/rad", 34421.3415, "351000 kgf·cm/rad|3.51 tf*m/rad")]
    [InlineData("gal", 1.96, "196 gal|196 Gal|196 cm/s2|1.96 ㎨|196ガル|196 cm/sec²")]
    [InlineData("gal", 1.96133, "0.2 g|0.2 G")]
    [InlineData("degC", 20, "20 ℃|20 °C|20 degC|20 K|20℃|20度|20 ºC|20 ° C|36 °F|20 \u212A")]
    [InlineData("1/K", 1e-5, "1.0×10^-5 /℃|1.0×10⁻⁵ 1/K|1e-5 1/K|1.0×10⁻⁵1/K|1.0×10-5/℃|1e-5 K⁻¹|1ｅ−５ ／Ｋ|0.00001 ℃^-1|10 μ/℃|1e-5 (1/℃)")]
    [InlineData("%", 0.00414, "0.414 %|0.414％|4140 μ|4140 µ|0.00414|4140×10⁻⁶|4.14 ‰|4.14 mm/m")]
    [InlineData("1", 1e8, "10⁸|1×10⁸|100,000,000")]
    [InlineData("deg", 5 * (Math.PI / 180), "5°00'|5°00′00″|5°|5度|5 deg|５°００’|5度0分0秒|300′|5 DEG|5゜00'00''")]
    [InlineData("rad", 4.5 * (Math.PI / 180), "4°30'|4° 30′|4度30分|4.5°")]
    [InlineData("deg", -0.5 * (Math.PI / 180), "-0°30'")]
    public void Every_spelling_gives_the_same_double(string unit, double si, string spellings)
    {
        foreach (var typed in spellings.Split('|'))
            Assert.Equal((typed, new Reading(si)), (typed, QuantityReader.Read(typed, Units.Parse(unit))));
    }

    [Theory]
    [InlineData("7.5 kg/cm2", "MPa", 735498.75, "kgf/cm2")]
    [InlineData("1.8 t/m3", "kN/m3", 17651.97, "tf/m3")]
    [InlineData("10 t", "kN", 98066.5, "tf")]
    [InlineData("100 mN", "kN", 0.1, "a billionth of MN")]
    [InlineData("5 mN/m2", "MPa", 0.005, "a billionth of MN")]
    public void A_mass_for_a_weight_or_a_likely_slip_is_read_with_a_warning(string typed, string unit, double si, string meant)
    {
        var reading = QuantityReader.Read(typed, Units.Parse(unit));
        Assert.Equal(si, reading.Value);
        Assert.Contains(meant, reading.Warning!.Message.En);
    }

    [Theory]
    [InlineData("m", "decimal comma", "1,2 m|0,200 m|1.200,5 mm|1234,567 mm")]
    [InlineData("m", "has no unit. Write a number with its unit, such as '1.2 m'", "1.2|１．２")]
    [InlineData("m", "such as '1.2 m'", "1.2 kN|1.2 m2|1.2 %|1.2 furlong")]
    [InlineData("m", "not a number", "abc|1.2.3 m|1,2,3 m|1 200 mm|m|--1 m|1, m|#DIV/0!")]
    [InlineData("m", "not a known unit", "1m20|1-2 m|1~2 m|1.2 m以上|2^3 m|1×108 m|0x10 m|1_000 m|1/2 m")]
    [InlineData("m", "not a finite number", "NaN|.nan|-.inf|Infinity|∞")]
    [InlineData("m", "too large or too small", "1e999 m|1e-999 m|1e308 km|1e99999999999999 m")]
    [InlineData("MPa", "For mega, write 'MPa'", "0.74 mPa|０．７４ｍＰａ")]
    [InlineData("MPa", "convert the number too", "75 mH2O")]
    [InlineData("m", "start a comment", "1.2 m　＃ 土被り|1.2 m# cover")]
    [InlineData("kN", "letter case", "1 mn|1 Mn")]
    [InlineData("deg", "less than 60", "4°75'|4°30'60\"")]
    [InlineData("deg", "not an angle", "4°30|4.5°30'|4'30°")]
    [InlineData("deg", "has no unit", "5")]
    [InlineData("deg", "does not convert", "5 %|5 ℃")]
    [InlineData("1", "pure number", "5 deg|5 m")]
    [InlineData("kN*m/rad", "does not convert", "5 kN*m")]
    public void What_cannot_be_read_is_refused_with_its_cause(string unit, string cause, string spellings)
    {
        foreach (var typed in spellings.Split('|'))
        {
            var reading = QuantityReader.Read(typed, Units.Parse(unit));
            Assert.True(double.IsNaN(reading.Value), $"{typed} was read as {reading.Value}");
            Assert.Contains(cause, $"{reading.Error!.Message.En} {reading.Error.Cure!.En}");
        }
    }

    [Theory]
    [InlineData("1,2", 0.0012)]
    [InlineData("0,200", 0.0002)]
    [InlineData("1.200,5", 1.2005)]
    [InlineData("1.2", 0.0012)]
    [InlineData("1,2 m", 1.2)]
    [InlineData("1,200", double.NaN)]
    public void A_column_gives_its_unit_and_decimal_comma(string cell, double si) =>
        Assert.Equal(si, QuantityReader.Read(cell, Units.Parse("m"), new ReadOptions(Units.Parse("mm"), DecimalComma: true)).Value);

    [Theory]
    [InlineData("N/mm2", "N/mm2", "N/mm²", 1e6)]
    [InlineData("kN·m", "kN*m", "kN·m", 1e3)]
    [InlineData("kgf*cm/rad", "kgf*cm/rad", "kgf·cm/rad", 0.0980665)]
    [InlineData("1/K", "1/K", "K⁻¹", 1)]
    [InlineData("degC", "degC", "℃", 1)]
    [InlineData("cm4", "cm4", "cm⁴", 1e-8)]
    [InlineData("1", "1", "", 1)]
    [InlineData("10^-6", "10^-6", "×10⁻⁶", 1e-6)]
    [InlineData("kN/m/s", "kN/(m*s)", "kN/(m·s)", 1e3)]
    public void A_rulesets_unit_has_a_name_and_a_display(string written, string name, string display, double factor)
    {
        var unit = Units.Parse(written);
        Assert.Equal((name, display, factor), (unit.Name, unit.Display, unit.Factor));
    }

    [Fact]
    public void A_rulesets_unit_is_strict_about_case() => Assert.False(Units.TryParse("KN", out _));

    [Fact]
    public void A_good_value_allocates_nothing()
    {
        var metre = Units.Parse("m");
        double ReadAll() => QuantityReader.Read("1,200 mm", metre).Value + QuantityReader.Read("１２０㎝", metre).Value
            + QuantityReader.Read("1.2", metre, new(metre)).Value;

        ReadAll();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var sum = ReadAll();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(3.6, sum, 12);
    }
}
