using Compliance.Books.Model;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Books.Tests.Templates;

/// <summary>Every variant of the settlement and tunnel books, beyond their starters.</summary>
public class SolverBookTests
{
    private const string Settlement = "pipe-settlement@1986", Tunnel = "tunnel-spring@1991", NoBox = "width: null, height: null";

    [Theory]
    [InlineData(Settlement, "inputs: {joint: null}", 4)]
    [InlineData(Settlement, "inputs: {settlement: 0 cm}", 5)]
    [InlineData(Settlement, "inputs: {layout: through, joint: null}", 4)]
    [InlineData(Settlement, "inputs: {layout: through}", 4)]
    [InlineData(Settlement, "overrides: {strain_spring: {value: 0.3 kgf/cm3, reason: Measured}}", 5)]
    [InlineData(Tunnel, "inputs: {method: simple, seismic: {displacement: 0 cm}}", 5)]
    [InlineData(Tunnel, $"inputs: {{tunnel: {{{NoBox}, diameter: 3 m}}, ground: {{water_table: 3 m}}}}", 6)]
    [InlineData(Tunnel, $"inputs: {{method: simple, fixed_distance: 2 m, tunnel: {{{NoBox}, outline: [[0 m, 0 m], [4 m, 0 m], [0 m, 3 m]]}}}}", 5)]
    [InlineData(Tunnel, "overrides: {shear_resistance: {value: 300 kN/m, reason: Measured}, initial_spring: {value: 60000 kN/m2, reason: Measured}}", 6)]
    public void The_book_has_every_step_in_its_own_chapters_and_every_figure(string ruleset, string changes, int figures)
    {
        var result = Calculate(ruleset, changes);
        var book = result.Book();

        EveryBookTests.AssertComplete(result, book);
        Assert.DoesNotContain("Further conditions and steps", book.Headings());
        Assert.Equal(figures, book.Blocks.OfType<Figure>().Count());
    }

    [Fact]
    public void A_capacity_at_the_end_of_the_search_reads_as_a_metre_or_more() =>
        Assert.Contains("The capacity is 1 m or more.",
            Calculate(Settlement, "inputs: {layout: through, joint: null, pipe: {allowable_strain: 4 %}}").Book().Text());

    private static Result Calculate(string ruleset, string changes)
    {
        var over = (MapNode)DocumentReader.Read(new SourceText("project.yaml", changes), new DiagnosticBag())!;
        return Calculator.Calculate(ProjectReader.Read(RulesetExamples.ProjectOf(StandardCatalog.Rulesets.Get(ruleset), over), StandardCatalog.Rulesets));
    }
}
