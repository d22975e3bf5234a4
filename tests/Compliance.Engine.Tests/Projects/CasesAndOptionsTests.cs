using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using static Compliance.Engine.Tests.Projects.Samples;

namespace Compliance.Engine.Tests.Projects;

public class CasesAndOptionsTests
{
    private const string Cases = Samples.Project + """
          pressure: 2 MPa
        overrides: {hoop: {value: 1 MPa, reason: Chart}}
        cases:
          - {id: plain, title: As above}
          - {id: own, arithmetic: exact, inputs: {pipe: {thickness: 8 mm}, layers: [{thickness: 9 m, soil: clay}]}, overrides: {hoop: null}}
          - {id: other, ruleset: tube@2010, inputs: {factor: 2, pipe: {diameter: 300 mm, thickness: 6 mm}, layers: [{thickness: 1 m, soil: sand}]}}
        """;

    [Fact]
    public void Maps_merge_lists_replace_and_another_ruleset_inherits_nothing()
    {
        var cases = Read(Cases).Cases;
        Assert.Equal([0.2, 0.2, 0.3], cases.Select(c => c.Value("pipe.diameter")));
        Assert.Equal([0.005, 0.008, 0.006], cases.Select(c => c.Value("pipe.thickness")));
        Assert.Equal([2, 1, 1], cases.Select(c => c.Value("layers")));
        Assert.Equal([2e6, 2e6, 1e6], cases.Select(c => c.Value("pressure")));
        Assert.Equal([1, 0, 0], cases.Select(c => c.Overrides.Count));
        Assert.Equal([Arithmetic.Printed, Arithmetic.Exact, Arithmetic.Printed], cases.Select(c => c.Arithmetic));
        Assert.Equal("As above", cases[0].Title);
    }

    [Fact]
    public void A_fault_that_cases_share_is_reported_once() =>
        Assert.EndsWith("(case plain, own)", Assert.Single(Faults(Cases.Replace("2 MPa", "2 m"))).Message.En);

    [Theory]
    [InlineData("pipe.thickness=7 mm")]
    [InlineData("inputs.pipe.thickness = 0.7 cm")]
    [InlineData("ｐｉｐｅ．ｔｈｉｃｋｎｅｓｓ＝７㎜")]
    [InlineData("pipe.thickness='7 mm'")]
    public void Set_wins_over_every_case(string option) =>
        Assert.All(Read(Cases, option).Cases, c => Assert.Equal((0.007, Origin.Option), (c.Value("pipe.thickness"), c.Given["pipe.thickness"].Origin)));

    [Fact]
    public void Set_reaches_list_items_and_whole_lists()
    {
        Assert.All(Read(Cases, "layers[0].thickness=4 m").Cases, c => Assert.Equal(4, c.Column("layers[].thickness")[0]));
        Assert.All(Read(Cases, "layers=[{thickness: 7 m, soil: 砂質土}]").Cases, c => Assert.Equal([7], c.Column("layers[].thickness")));
        Assert.Equal([5], Read(Samples.Project + "  outline: [[1 m, 2 m]]", "outline[0].y=5 m").Cases[0].Column("outline[].y"));
    }

    [Fact]
    public void Set_leaves_alone_the_cases_without_that_input() => Assert.Equal(3, Read(Cases, "factor=3").Cases[2].Value("factor"));

    [Fact]
    public void Set_reaches_the_rest_of_the_file()
    {
        var project = Read(
            Cases, "arithmetic=printed", "project.title=[案] 1", "overrides.hoop.value=3 MPa",
            "overrides.hoop.reason=Test", "safety_factors.stress=2", "approvals[0].role=作成", "cases[0].id=first");
        Assert.Equal(("[案] 1", "作成", "first"), (project.Title, project.Approvals[0].Role, project.Cases[0].Id));
        Assert.All(project.Cases, c => Assert.Equal((Arithmetic.Printed, 3e6, 2), (c.Arithmetic, c.Overrides[0].Values[0], c.SafetyFactors["stress"])));
    }

    [Fact]
    public void Set_with_no_value_takes_one_away() => Assert.All(Read(Cases, "pressure=").Cases, c => Assert.Equal(1e6, c.Value("pressure")));

    [Theory]
    [InlineData("pipe.thicknes=1 mm", "Did you mean 'pipe.thickness'?")]
    [InlineData("管厚=1 mm", "Did you mean 'pipe.thickness'?")]
    [InlineData("hoop=1 MPa", "Did you mean 'overrides.hoop.value'?")]
    [InlineData("pipe.thickness=7", "--set:1:16 Thickness (pipe.thickness): '7' has no unit")]
    [InlineData("pipe.thickness", "not PATH=VALUE")]
    [InlineData("layers[-1].soil=sand", "not PATH=VALUE")]
    [InlineData("layers[2].soil=sand", "counted from 0")]
    [InlineData("project.titel=a", "Did you mean 'title'?")]
    [InlineData("pipe=3", "Keys with values")]
    public void A_bad_set_names_its_fault(string option, string says) => Assert.Contains(says, Assert.Single(Faults(Samples.Project, option)).English());

    [Fact]
    public void Another_edition_asks_for_what_it_needs_and_set_supplies_it()
    {
        var newer = new ProjectOptions { Ruleset = "tube@2010" };
        Assert.Equal("factor", Assert.Single(Assert.Throws<InputException>(() => Read(Samples.Project, newer)).Diagnostics).Path);
        Assert.Equal("tube@2010.1", Read(Samples.Project, newer with { Sets = ["factor=1.4"] }).Cases[0].Ruleset.Id);
    }

    [Fact]
    public void Changing_the_ruleset_does_not_change_which_cases_inherit()
    {
        var cases = Read(
            Cases.Replace("id: plain", "id: plain, ruleset: tube@2000.1"), new ProjectOptions { Ruleset = "tube@2010", Sets = ["factor=1"] }).Cases;
        Assert.All(cases, c => Assert.Equal("tube@2010.1", c.Ruleset.Id));
        Assert.Equal([2e6, 2e6, 1e6], cases.Select(c => c.Value("pressure")));
        Assert.Equal([1, 0, 0], cases.Select(c => c.Overrides.Count));
    }
}
