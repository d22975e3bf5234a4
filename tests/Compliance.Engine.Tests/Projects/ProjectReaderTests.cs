using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Text;
using static Compliance.Engine.Tests.Projects.Samples;

namespace Compliance.Engine.Tests.Projects;

public class ProjectReaderTests
{
    private const string Good = Samples.Project;

    [Fact]
    public void Inputs_go_into_their_slots_in_si_with_defaults()
    {
        var read = Assert.Single(Read(Good).Cases);
        Assert.Equal(("main", "tube@2000.1", Arithmetic.Printed), (read.Id, read.Ruleset.Id, read.Arithmetic));
        Assert.Equal((0.2, 1e6, 2), (read.Value("pipe.diameter"), read.Value("pressure"), read.Value("layers")));
        Assert.Equal([0, 1], read.Column("layers[].soil"));
        Assert.Equal([double.NaN, 0.6], read.Column("layers[].fines"));
        Assert.Equal((Origin.File, Origin.Default), (read.Given["layers[1].fines"].Origin, read.Given["pressure"].Origin));
    }

    [Theory]
    [InlineData("", double.NaN)]
    [InlineData("  joint:\n    gap:", double.NaN)]
    [InlineData("  joint: {gap: 3 mm}", 5 * (Math.PI / 180))]
    public void An_optional_group_takes_its_defaults_only_when_it_is_filled_in(string more, double angle) =>
        Assert.Equal(angle, Read(Good + more).Cases[0].Value("joint.angle"));

    [Fact]
    public void Items_of_a_positional_list_may_be_lists() =>
        Assert.Equal([-2, 4], Read(Good + "  outline: [[1 m, -2 m], {x: 3 m, y: 4 m}]").Cases[0].Column("outline[].y"));

    [Fact]
    public void The_cover_keeps_text_as_typed()
    {
        var project = Read(Good.Replace("{title: Test}", "{title: no, number: 007, revision: 1.10, date: R8.4.1}")
            + "language: English\napprovals: [{role: 作成, name: 設計, date: 2026/4/3}, {role: 承認}]");
        Assert.Equal(new ProjectInfo("no", "007", Revision: "1.10", Date: new(2026, 4, 1)), project.Info);
        Assert.Equal([new Approval("作成", "設計", new(2026, 4, 3)), new Approval("承認")], project.Approvals);
        Assert.Equal(Language.English, project.Language);
    }

    [Theory]
    [InlineData("diameter: 200 mm", "diameter: 200", "6:15 Diameter (pipe.diameter): '200' has no unit")]
    [InlineData("diameter: 200 mm", "diameter: -200 mm", "cannot be negative")]
    [InlineData("diameter: 200 mm", "diameter: 0 mm", "more than 0 mm")]
    [InlineData("diameter: 200 mm", "diameter:", "6:5 Diameter (pipe.diameter): It is required, but missing. Add 'diameter: <number> mm'")]
    [InlineData("    diameter: 200 mm\n", "", "5:3 Diameter (pipe.diameter): It is required")]
    [InlineData("diameter: 200 mm", "diamter: 200 mm", "6:5 pipe.diamter: The key 'diamter' is unknown. Did you mean 'diameter'?")]
    [InlineData("diameter: 200 mm", "外径: 200 mm", "Did you mean 'diameter'?")]
    [InlineData("diameter: 200 mm", "diameter: [200 mm]", "One value is expected")]
    [InlineData("    diameter: 200 mm\n    thickness: 5 mm", "    thickness: 5 mm\n  diameter: 200 mm", "It belongs at pipe.diameter")]
    [InlineData("thickness: 5 mm", "thickness: 100 mm", "7:16 Thickness (pipe.thickness): The wall is thicker than the radius")]
    [InlineData("fines: 60 %", "fines: 83", "write '83 %'")]
    [InlineData("soil: clay", "soil: cley", "Soil (layers[1].soil): 'cley' is not one of the choices. Did you mean 'clay'?")]
    [InlineData("soil: clay, ", "", "10:7 Soil (layers[1].soil): It is required, but missing. Add 'soil:' with one of: sand (Sandy soil), clay")]
    [InlineData("{thickness: 2 m, soil: sand}", "2 m", "9:7 Layers (layers[0]): Keys with values are expected")]
    [InlineData("thickness: 2 m", "thickness: 2,5 m", "decimal comma")]
    [InlineData("inputs:", "input:", "Did you mean 'inputs'?")]
    [InlineData("format: 1", "format: 2\nnovel: 1", "newer")]
    [InlineData("format: 1", "format: one", "Write 'format: 1'")]
    [InlineData("format: 1", "", "Add 'format: 1'")]
    [InlineData("tube@2000", "tube@1999", "2:10 There is no ruleset")]
    [InlineData("project: {title: Test}", "project:", "3:1 Title (project.title): It is required")]
    [InlineData("project: {title: Test}", "", "Title (project.title): It is required")]
    [InlineData("title: Test", "title: T, date: 4/1/2026", "Date (project.date): '4/1/2026' is not a date")]
    [InlineData("format: 1", "format: 1\narithmetic: rounded", "printed, exact")]
    [InlineData("format: 1", "format: 1\napprovals: [{name: 設計}]", "approvals[0].role")]
    [InlineData("format: 1", "format: 1\nsafety_factors: {stress: 1.2}", "lower than the ruleset's 1.5")]
    [InlineData("format: 1", "format: 1\nsafety_factors: {stres: 2}", "Did you mean 'stress'?")]
    [InlineData("format: 1", "format: 1\noverrides: {hoop: {value: 1 MPa}}", "overrides.hoop.reason")]
    [InlineData("format: 1", "format: 1\noverrides: {hoop: {value: 1 MPa, reson: r}}", "Did you mean 'reason'?")]
    [InlineData("format: 1", "format: 1\noverrides: {hoop: 1 MPa}", "{value: …, reason: …}")]
    [InlineData("format: 1", "format: 1\noverrides: {hoop: {value: 1 m, reason: r}}", "does not convert to MPa")]
    [InlineData("format: 1", "format: 1\noverrides: {hoop: {value: -1 MPa, reason: r}}", "cannot be negative")]
    [InlineData("format: 1", "format: 1\noverrides: {pressure: {value: 1 MPa, reason: r}}", "It is an input")]
    [InlineData("format: 1", "format: 1\noverrides: {half: {value: 1 m, reason: r}}", "a value for each item of layers")]
    [InlineData("format: 1", "format: 1\noverrides: {half: {value: [1 m], reason: r}}", "layers has 2 items")]
    [InlineData("format: 1", "format: 1\ncases: [{id: a}, {id: a}]", "The id 'a' is repeated")]
    [InlineData("format: 1", "format: 1\ncases: [{id: a}, {id: b, inputs: {pipe: {diameter: 9 m, thickness: 5 m}}}]", "thicker than the radius. (case b)")]
    public void One_slip_gives_one_error(string from, string to, string says) =>
        Assert.Contains(says, Assert.Single(Faults(Good.Replace(from, to)), d => !d.IsWarning).English());

    [Fact]
    public void All_errors_come_in_one_run_in_the_order_of_the_file()
    {
        var text = Good.Replace("title: Test", "title: Test, title: Again").Replace("5 mm", "150 mm")
            .Replace("2 m,", "2 kN,").Replace("fines", "colour") + "extra: 1";
        Assert.Equal([3, 7, 9, 10, 11], Faults(text).Select(d => d.Place.Line));
    }

    [Fact]
    public void A_library_user_learns_where_a_fault_is()
    {
        Assert.Equal("Other", Engine.Projects.Project.Parse(Good, Catalog, "project.title=Other").Title);
        var fault = Assert.Single(Assert.Throws<InputException>(() => Engine.Projects.Project.Parse(Good.Replace("200 mm", "200"), Catalog)).Diagnostics);
        Assert.Equal(("project", 6, 15), (fault.File, fault.Line, fault.Column));
        Assert.StartsWith("project:6:15: エラー: 外径", fault.ToString(Language.Japanese));
    }

    [Fact]
    public void Unknown_keys_past_a_thousand_are_only_counted()
    {
        var faults = Faults(Good + string.Concat(Enumerable.Range(0, 1500).Select(i => $"key{i}: 1\n")));
        Assert.Equal(1001, faults.Count);
        Assert.Equal("Further unknown keys: 500.", faults[^1].Message.En);
    }

    [Fact]
    public void Errors_that_every_case_repeats_do_not_hold_up_the_answer()
    {
        var text = Good + string.Concat(Enumerable.Range(0, 100).Select(i => $"  key{i}: 1\n"))
            + "cases:\n" + string.Concat(Enumerable.Range(0, 400).Select(i => $"- id: c{i}\n"));
        var faults = Faults(text);
        Assert.Equal(101, faults.Count);
        Assert.Contains("too many faults", faults[^1].Message.En);
    }

    [Fact]
    public void A_missing_group_names_each_of_its_inputs() =>
        Assert.Equal(["pipe.diameter", "pipe.thickness", "layers"], Faults("format: 1\nruleset: tube@2000\nproject: {title: T}").Select(d => d.Path));

    [Theory]
    [InlineData("- a")]
    [InlineData("some prose")]
    [InlineData("name: other\nversion: 2")]
    public void Another_kind_of_file_is_called_that(string text) => Assert.Contains("not a project file", Assert.Single(Faults(text)).English());

    [Fact]
    public void An_implausible_value_is_a_warning()
    {
        var warning = Assert.Single(Read(Good.Replace("200 mm", "200 m")).Cases[0].Warnings);
        Assert.Contains("200000 mm is outside the plausible range (50 mm to 3000 mm)", warning.English());
    }

    [Fact]
    public void Overrides_and_raised_factors_are_kept()
    {
        var read = Read(Good
            + "overrides: {hoop: {value: 2 N/mm2, reason: Chart}, half: {value: [1 m, 50 cm], reason: Log}}\nsafety_factors: {stress: 2}").Cases[0];
        Assert.Equal([("hoop", "Chart"), ("half", "Log")], read.Overrides.Select(o => (o.Step.Id, o.Reason)));
        Assert.Equal([2e6, 1, 0.5], read.Overrides.SelectMany(o => o.Values));
        Assert.Equal(2, read.SafetyFactors["stress"]);
    }

    [Fact]
    public void Missing_inputs_may_be_left_to_a_table()
    {
        var text = Good.Replace("    thickness: 5 mm\n", "") + "joins: {pipe.thickness: {file: a.geojson, method: contains}}";
        Assert.Equal("pipe.thickness", Assert.Single(Read(text, new ProjectOptions { DeferMissing = true }).Cases[0].Missing).Path);
        Assert.Contains("comes from a join", Assert.Single(Faults(text)).English());
    }

    [Fact]
    public void Provenance_covers_all_under_its_path()
    {
        var given = Read(Good + "provenance: {layers: {ja: 柱状図, en: Log}}").Cases[0].Given;
        Assert.Equal(
            (Origin.Join, "Log", Origin.File), (given["layers[1].soil"].Origin, given["layers[1].soil"].Provenance!.En, given["pipe.diameter"].Origin));
    }

    [Theory]
    [InlineData(1000, true)]
    [InlineData(1001, false)]
    public void A_list_has_a_limit(int layers, bool isRead)
    {
        var text = Good + string.Concat(Enumerable.Repeat("    - {thickness: 1 m, soil: sand}\n", layers - 2));
        if (isRead)
            Assert.Equal(layers, Read(text).Cases[0].Value("layers"));
        else
            Assert.Contains("limit of 1,000", Assert.Single(Faults(text)).English());
    }

    [Theory]
    [InlineData(10_001, 0, "limit of 10,000")]
    [InlineData(1_000, 998, "limit of 2,000,000")]
    public void Cases_have_limits(int cases, int moreLayers, string limit)
    {
        var text = Good + string.Concat(Enumerable.Repeat("    - {thickness: 1 m, soil: sand}\n", moreLayers))
            + "cases:\n" + string.Concat(Enumerable.Range(0, cases).Select(i => $"- id: c{i}\n"));
        Assert.Contains(limit, Assert.Single(Faults(text)).English());
    }

    [Fact]
    public void The_document_reads_back_as_the_same_project()
    {
        var project = Read(Good + "cases: [{id: a}, {id: b, inputs: {pressure: 3 MPa}}]", "pressure=2 MPa", "project.title=a: \"b\" #c");
        foreach (var text in new[] { YamlWriter.Write(project.PinnedDocument),
            System.Text.Encoding.UTF8.GetString(JsonWriter.ToBytes(project.PinnedDocument)) })
        {
            var again = ProjectReader.Read(new SourceText("again", text), Catalog);
            Assert.Contains("tube@2000.1", text);
            Assert.Equal("a: \"b\" #c", again.Title);
            Assert.Equal([2e6, 2e6], again.Cases.Select(c => c.Value("pressure")));
        }
    }
}
