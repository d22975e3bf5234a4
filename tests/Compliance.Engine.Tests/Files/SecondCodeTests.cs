using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;

namespace Compliance.Engine.Tests.Files;

public class SecondCodeTests
{
    [Theory]
    [InlineData("FBFCFAB1", "髙﨑")]
    [InlineData("EEE0ED95", "髙﨑")]
    [InlineData("8790FA4AFA58", "≒Ⅰ㈱")]
    public void Both_codes_of_a_character_are_read(string bytes, string text) =>
        Assert.Equal(text, TextFile.Decode("a", Convert.FromHexString(bytes)).Text);

    [Fact]
    public void A_code_that_is_no_character_is_still_refused_at_its_place() =>
        Assert.Equal(2, Assert.Throws<InputException>(() => TextFile.Decode("a", Convert.FromHexString("EEE00A8540"))).Diagnostics[0].Line);
}
