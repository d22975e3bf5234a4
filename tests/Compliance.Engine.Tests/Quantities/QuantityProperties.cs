using System.Globalization;
using Compliance.Engine.Quantities;
using CsCheck;

namespace Compliance.Engine.Tests.Quantities;

public class QuantityProperties
{
    private static readonly string[] Names = ["1", "%", "μ", "mm", "cm4", "N/mm2", "kgf/cm3",
        "tf*m", "kgf*cm/rad", "1/K", "degC", "deg", "rad", "gal", "m/s2", "10^-6"];

    private static readonly Gen<decimal> Numbers = Gen.Select(
        Gen.Int[-9_999_999, 9_999_999], Gen.Byte[0, 9], (digits, scale) => new decimal(Math.Abs(digits), 0, 0, digits < 0, scale));

    [Fact]
    public void A_quantity_printed_and_read_back_is_itself() =>
        Seeded.Sample(Gen.Select(Numbers, Gen.Int[0, Names.Length - 1].Select(i => Names[i])), 3000, drawn =>
    {
        var unit = Units.Parse(drawn.Item2);
        var si = Units.ToSI((double)drawn.Item1, unit);
        Assert.Equal(si, QuantityReader.Read(Units.Write(si, unit), unit).Value);
        Assert.Equal(
            si, QuantityReader.Read($"{drawn.Item1.ToString("#,0.#########", CultureInfo.InvariantCulture)} {unit.Display}", unit).Value,
            Math.Abs(si) * 1e-14);
    });

    // The expected double comes from decimal arithmetic, which has no binary noise.
    [Theory]
    [InlineData("mm", "0.001")]
    [InlineData("cm4", "0.00000001")]
    [InlineData("kN/mm2", "1000000000")]
    [InlineData("kgf/cm2", "98066.5")]
    [InlineData("tf*m", "9806.65")]
    [InlineData("%", "0.01")]
    public void A_conversion_gives_the_double_nearest_to_the_exact_value(string name, string factor) => Seeded.Sample(Numbers, 2000, number =>
    {
        var exact = double.Parse(
            (number * decimal.Parse(factor, CultureInfo.InvariantCulture)).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        var typed = FormattableString.Invariant($"{number} {name}");
        Assert.Equal(exact, QuantityReader.Read(typed, Units.Parse(name)).Value);
        Assert.Equal(exact, QuantityReader.Read(string.Concat(typed.Select(c => c == ' ' ? '　' : (char)(c - '!' + '！'))), Units.Parse(name)).Value);
    });

    [Fact]
    public void An_angle_is_the_same_in_degrees_and_in_minutes() => Seeded.Sample(Gen.Int[0, 7200], 1000, twentieths =>
    {
        var minutes = twentieths * 3;
        string[] spellings = [FormattableString.Invariant($"{twentieths * 0.05m} deg"),
            $"{minutes / 60}°{minutes % 60}′", $"{minutes}′", $"{minutes * 60}″"];
        Assert.Single(spellings.Select(typed => QuantityReader.Read(typed, Units.Parse("rad"))).Distinct(), reading => reading.Error is null);
    });
}
