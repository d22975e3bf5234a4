using System.Globalization;
using System.Text.Json;
using CsCheck;

namespace Compliance.Cli.Tests.Auditing;

public sealed class AuditTests : IDisposable
{
    private const string Edition = "ductile-iron@2009";
    private const string Uneven = "seismic.nonuniformity=1.4";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_worked_pipe_asks_for_the_new_factor_passes_at_1_and_fails_at_1_4()
    {
        var path = Add("pipe.yaml", Designs.Pipe);
        var (asked, even, uneven) = (Audit(), Audit("--set", "seismic.nonuniformity=1.0"), Audit("--set", Uneven));

        Assert.Equal((2, 0, 1), (asked.ExitCode, even.ExitCode, uneven.ExitCode));
        Assert.Contains("--set \"seismic.nonuniformity=VALUE\"", asked.Errors, StringComparison.Ordinal);
        // U = 1.4 × 11.93 cm = 16.71 cm; π × 16.71/10887 × 5000 mm = 24.1 mm; with 2.409 mm of service loads that is 26.5 of 25 mm.
        Assert.Matches(@"newly failing .*pipe\.yaml +OK +0\.784 +NG +1\.060 +l2_extension", uneven.Output);
        Assert.Equal(Designs.Pipe, File.ReadAllText(path));
    }

    [Fact]
    public void The_newly_failing_come_first_and_a_broken_file_stops_nothing()
    {
        Add("a-passes.yaml", Designs.Pipe.With("extension: 25 mm", "extension: 40 mm"));
        Add("b-broken.yaml", "format: 1\nruleset: [");
        Add("c-other.json", System.Text.Encoding.UTF8.GetString(Engine.Documents.JsonWriter.ToBytes(Designs.Starter("steel-pipe@2009"))));
        Add("d-failed.yaml", Designs.Pipe.With("extension: 25 mm", "extension: 10 mm"));
        Add("deep/er/e-fails.YML", Designs.Pipe);
        var run = Audit("--set", Uneven, "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["newly_failing", "still_failing", "error", "passing", "not_applicable"], run.Json().Texts("projects", "status"));
        Assert.Contains("b-broken.yaml:2", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Books_are_audited_and_all_else_that_lies_beside_projects_is_left_out()
    {
        var project = Add("pipe.yaml", Designs.Pipe);
        string[] set = ["--set", "seismic.nonuniformity=1"];
        Tool.Run("book", project, "-o", _scratch.PathOf("all/book.pdf"));
        Tool.Run("diff", project, project, "-o", _scratch.PathOf("all/diff.pdf"));
        Audit([.. set, "-o", _scratch.PathOf("all/audit.pdf")]);
        string[][] commands =
        [
            ["check", project], ["trace", project], ["diff", project, project],
            ["audit", project, "--against", Edition], ["rules", "list"], ["rules", "show", Edition],
            ["rules", "schema", Edition], ["rules", "diff", Edition, Edition], ["rules", "test", "pipe.area"],
        ];
        foreach (var (index, command) in commands.Index())
            Add($"out-{index}.json", Tool.Run([.. command, "--json"]).Output);
        Add("rules/toy.yaml", Designs.Toy);
        Add("rules/part.yaml", "part: firm.1\ninputs: {x: {label: X}}");
        Add("layer.json", """{"type": "FeatureCollection", "features": []}""");
        Add("scan.pdf", "%PDF-1.4\nfrom a scanner\n%%EOF\n");
        Add(".git/broken.yaml", "[");
        var run = Audit([.. set, "--json"]);

        Assert.True(run.ExitCode == 0, run.Errors);
        Assert.Equal(["book.pdf", "pipe.yaml"], run.Json().Texts("projects", "path").Select(Path.GetFileName));
        Assert.Equal(commands.Length + 6, run.Json().Items("skipped").Count);
        Assert.Equal(2, Tool.Run("audit", _scratch.PathOf("all/layer.json"), "--against", Edition).ExitCode);
    }

    [Fact]
    public void A_project_or_book_that_is_cut_short_anywhere_is_never_left_out()
    {
        var project = _scratch.Write("pipe.yaml", Designs.Pipe);
        Tool.Run("book", project, "-o", _scratch.PathOf("book.pdf"));
        var (text, book) = (File.ReadAllBytes(project), File.ReadAllBytes(_scratch.PathOf("book.pdf")));
        var lengths = Enumerable.Range(0, 60).Concat(Enumerable.Range(2, 30).Select(n => 30 * n)).ToList();
        lengths.ForEach(length => _scratch.Write($"all/{length}.yaml", text[..length]));
        foreach (var share in (double[])[0, 0.1, 0.5, 0.99])
            _scratch.Write($"all/{share}.pdf", book[..(int)(share * book.Length)]);
        var json = Audit("--set", Uneven, "--json").Json();

        Assert.Empty(json.Items("skipped"));
        Assert.Equal(lengths.Count + 4, json.At("counts.error").GetInt32());
    }

    [Fact]
    public void A_given_factor_never_replaces_a_projects_own()
    {
        Add("pipe.yaml", Designs.PipeOf2009("2.0"));
        var row = Row("--set", "seismic.nonuniformity=1.0");

        Assert.Equal("still_failing", row.Text("status"));
        Assert.Contains("keeps its own", row.Text("notes.0"), StringComparison.Ordinal);
    }

    [Fact]
    public void Any_other_given_value_changes_the_new_calculation_only()
    {
        Add("pipe.yaml", Designs.PipeOf2009("1.0"));

        Assert.Equal("newly_failing", Row("--set", "pipe.joint_max_extension=15 mm").Text("status"));
    }

    [Fact]
    public void A_newer_project_is_audited_against_an_older_edition()
    {
        var row = Tool.Run("audit", Add("pipe.yaml", Designs.PipeOf2009("1.4")), "--against", "ductile-iron@1997", "--json").Json().At("projects.0");

        Assert.Equal("newly_passing", row.Text("status"));
        Assert.Equal(19.609 / 25, row.At("new.ratio").GetDouble(), 9);
        Assert.Contains("seismic.nonuniformity is left out", row.Text("notes.0"), StringComparison.Ordinal);
    }

    [Fact]
    public void An_override_that_hides_the_editions_change_is_flagged()
    {
        Add("pipe.yaml", Designs.Pipe + "overrides: {l2_displacement: {value: 12 cm, reason: Survey}, pipe_depth: {value: 1.285 m, reason: Drawing}}\n");

        Assert.Matches(@"l2_displacement.*11\.93 cm to 16\.71 cm", Assert.Single(Row("--set", Uneven).Texts("notes")));
        Assert.Contains("may hide what the edition changed: 1", Audit("--set", Uneven).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failing_case_shows_though_another_has_no_verdict_or_is_of_another_method()
    {
        var steel = Engine.Documents.YamlWriter.Flow(Designs.Starter("steel-pipe@2009")["inputs"]!);
        var later = Designs.PipeOf2009("2").Split("inputs:\n")[1].Replace("\n", "\n    ", StringComparison.Ordinal);
        Add("pipe.yaml",
            Designs.Pipe + $"cases:\n  - id: asks\n  - {{id: steel, ruleset: steel-pipe@2009, inputs: {steel}}}\n  - id: later\n    ruleset: {Edition}\n    inputs:\n    {later}");
        var row = Row();

        Assert.Equal(("still_failing", "later"), (row.Text("status"), row.Text("new.case")));
        Assert.Equal(["seismic.nonuniformity"], row.Texts("missing"));
        Assert.False(row.One("cases", "steel").At("applies").GetBoolean());
        Assert.Equal(["l2_extension"], Row("--set", Uneven).One("cases", "asks").Texts("newly_failing"));
    }

    [Theory]
    [InlineData("checks: [{id: holds, safety_factor: 2.5}]", "newly_failing", 1.25)]
    [InlineData("checks: [{id: holds, safety_factor: 1.1}]", "passing", 0.6)]
    [InlineData("checks: [{id: holds, remove: true}, {id: other, demand: load, allowable: a, safety_factor: 1, label: Other}]", "newly_failing", 5 / 3.0)]
    public void The_higher_of_the_projects_and_the_editions_safety_factor_applies(string edition, string status, double ratio)
    {
        var path = Add("toy.yaml", Designs.ToyProject("a: 3, b: 5, cap: 10", "safety_factors: {holds: 1.2}"));
        var row = Tool.Run("audit", path, "--against", "toy@2010", "--rulesets", _scratch.ToyRules(edition), "--json").Json().At("projects.0");

        Assert.Equal(status, row.Text("status"));
        Assert.Equal(ratio, row.At("new.ratio").GetDouble(), 9);
    }

    [Theory]
    [InlineData("seismic.nonuniformty=1", "Did you mean 'seismic.nonuniformity'")]
    [InlineData("ruleset=ductile-iron@1997", "cannot give this")]
    [InlineData("seismic.nonuniformity=much", "seismic.nonuniformity")]
    public void A_wrong_set_is_said_once(string set, string said)
    {
        Add("a.yaml", Designs.Pipe);
        Add("b.yaml", Designs.Pipe);
        var run = Audit("--set", set);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(said, run.Errors, StringComparison.Ordinal);
        Assert.Equal(2, run.Errors.Split("error:").Length);
    }

    [Fact]
    public void An_empty_folder_is_no_pass()
    {
        Directory.CreateDirectory(_scratch.PathOf("all"));

        Assert.Equal(2, Audit().ExitCode);
    }

    [Fact]
    public void A_file_is_audited_once_however_it_is_reached()
    {
        var path = Add("pipe.yaml", Designs.Pipe);
        if (!OperatingSystem.IsWindows())
            Directory.CreateSymbolicLink(_scratch.PathOf("all/again"), _scratch.PathOf("all"));

        Assert.Single(Audit(path, _scratch.PathOf("all/*.yaml"), "--json").Json().Items("projects"));
    }

    [Fact]
    public void Every_verdict_is_the_one_that_check_gives_under_that_edition()
    {
        var design = Gen.Select(Gen.Int[150, 330], Gen.Int[1, 30], Gen.Int[100, 130], Gen.Bool, Gen.Bool);
        var count = 0;
        Seeded.Sample(design, 60, drawn =>
        {
            var (tenths, n, percent, isExact, hasCases) = drawn;
            var text = Designs.Pipe.With("extension: 25 mm", $"extension: {tenths}e-1 mm").With("n: 3}", $"n: {n}}}")
                + $"safety_factors: {{l2_extension: {percent}e-2}}\n" + (isExact ? "arithmetic: exact\n" : "")
                + (hasCases ? "cases: [{id: a, inputs: {pipe: {length: 4 m}}}, {id: b, overrides: {l2_velocity: {value: 80 cm/s, reason: Chart}}}, {id: c, safety_factors: null}]\n" : "");
            Add($"{count++}.yaml", text);
        });
        var rows = Audit("--set", Uneven, "--json").Json().Items("projects");

        Assert.Equal(count, rows.Count);
        Assert.Equal(["newly_failing", "still_failing", "passing"], rows.Select(row => row.Text("status")).Distinct());
        foreach (var (row, side) in rows.SelectMany(row => ((string[])["old", "new"]).Select(side => (row, side))))
        {
            var check = Tool.Run(["check", row.Text("path")!, "--json", .. side == "old" ? [] : (string[])["--ruleset", Edition, "--set", Uneven]]).Json();
            Assert.Equal(check.Text("verdict"), row.Text(side + ".verdict"));
            Assert.Equal(check.Items("cases").SelectMany(item => item.Items("checks")).Max(one => one.At("ratio").GetDouble()),
                row.At(side + ".ratio").GetDouble());
        }
    }

    [Fact]
    public void The_csv_has_a_row_for_each_project_and_no_formula()
    {
        var path = Add("pipe.yaml", Designs.Pipe.With("title: 管路の耐震計算", "title: '=1+1'"));
        Audit("--set", Uneven, "-o", _scratch.PathOf("out.csv"));

        Assert.Equal(
            string.Create(CultureInfo.InvariantCulture,
                $"{path},'=1+1,newly_failing,ductile-iron@1997.1,ok,main,l2_extension,0.784,ductile-iron@2009.1,ng,main,l2_extension,1.06,"),
            File.ReadAllLines(_scratch.PathOf("out.csv"))[1]);
    }

    private string Add(string name, string text) => _scratch.Write(Path.Combine("all", name), text);

    private JsonElement Row(params string[] arguments) => Assert.Single(Audit([.. arguments, "--json"]).Json().Items("projects"));

    private ProgramRun Audit(params string[] arguments) => Tool.Run(["audit", _scratch.PathOf("all"), "--against", Edition, .. arguments]);
}
