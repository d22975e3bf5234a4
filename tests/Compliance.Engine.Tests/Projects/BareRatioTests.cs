using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tests.Projects;

public class BareRatioTests
{
    [Theory]
    [InlineData("ground.layers[].fines", "0.5", 0.5, true)]
    [InlineData("ground.layers[].fines", "１", 1, true)]
    [InlineData("ground.layers[].fines", "0.5 %", 0.005, false)]
    [InlineData("ground.layers[].fines", "0", 0, false)]
    [InlineData("pipe.yield_strain", "0.00414", 0.00414, false)]
    public void A_bare_number_warns_where_it_could_as_well_be_a_percentage(string path, string typed, double ratio, bool warns)
    {
        var reading = InputReader.Read((InputDefinition)new RulesetCatalog().Get("steel-pipe@2009").Find(path)!, typed);

        Assert.Equal((ratio, warns), (reading.Value, reading.Warning is not null));
    }
}
