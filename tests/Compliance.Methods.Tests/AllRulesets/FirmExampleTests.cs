using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.AllRulesets;

public class FirmExampleTests
{
    [Theory]
    [InlineData("firm-uplift", "firm-uplift")]
    [InlineData("firm-ductile", "ductile-iron")]
    public void The_rulesets_of_the_manual_work_with_no_code(string name, string family)
    {
        var catalog = StandardCatalog.Rulesets.WithFolder(Repository.PathOf("examples", "firm-rules"));
        var ruleset = catalog.Get(name);

        var outcomes = RulesetExamples.Run(ruleset, catalog);

        Assert.Equal((false, family), (ruleset.IsBuiltIn, ruleset.Family));
        Assert.Contains(outcomes, outcome => outcome.Of == ruleset.Id);
        Assert.Empty(outcomes.SelectMany(outcome => outcome.Mismatches));
    }
}
