using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;

namespace Compliance.Cli.Tests.Auditing;

public sealed class TraceTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_step_shows_its_formula_numbers_result_branch_and_source()
    {
        var run = Trace(Designs.Pipe, "layer_velocity[2]");

        Assert.Equal(0, run.ExitCode);
        foreach (var part in (string[])["= 61.8N^0.211", "= 61.8 × 25^0.211", "= 121.886 m/s",
            "Age = Alluvial", "ground.surface-velocity", "ground.layers[2].n", "p.yaml:20"])
            Assert.Contains(part, run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("ground.layers[1]", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_input_says_where_it_came_from()
    {
        var project = Designs.Pipe + "provenance: {burial.settlement: {ja: 沈下図, en: Subsidence map}}\n";
        var nodes = Trace(project, "l2_extension", "--json", "--set", "loads.pressure=1 MPa").Json().At("cases.0");

        Assert.Equal(8, nodes.One("nodes", "burial.cover").At("line").GetInt32());
        Assert.Equal(_scratch.PathOf("p.yaml"), nodes.One("nodes", "burial.cover").Text("file"));
        Assert.Equal("default", nodes.One("nodes", "loads.vehicle_width").Text("origin"));
        Assert.Equal("set", nodes.One("nodes", "loads.pressure").Text("origin"));
        Assert.Equal("Subsidence map", nodes.One("nodes", "burial.settlement").Text("provenance"));
    }

    [Fact]
    public void An_override_ends_the_trace_and_shows_what_it_replaced()
    {
        var run = Trace(Designs.Pipe + "overrides: {l2_velocity: {value: 90 cm/s, reason: Read from the chart}}\n", "l2_velocity");

        Assert.Matches(@"(?s)90\.00 cm/s ※.*Read from the chart.*p\.yaml:25.*would give.*91\.72 cm/s", run.Output);
        Assert.DoesNotContain("ground_period", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shared_step_is_worked_once()
    {
        var output = Trace(Designs.Pipe, "l2_stress").Output;

        Assert.Single(output.Split('\n'), line => line.Contains("(ground.period)", StringComparison.Ordinal));
        Assert.Matches(@"ground_period .*see above", output);
    }

    [Theory]
    [InlineData("l2_extention", "Did you mean 'l2_extension'")]
    [InlineData("cover", "Did you mean 'burial.cover'")]
    [InlineData("layer_velocity[5]", "the last is layer_velocity[4]")]
    [InlineData("ground.layers[5].n", "the last is ground.layers[4].n")]
    [InlineData("l1_stress", "has no value in this project")]
    [InlineData("", "There is no check")]
    public void An_id_without_a_value_is_explained(string id, string said)
    {
        var run = Trace(Designs.Pipe, id);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(said, run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("burial.cover", "burial.cover")]
    [InlineData("inputs.burial.cover", "burial.cover")]
    [InlineData("ｌ２＿ｓｔｒｅｓｓ", "l2_stress")]
    [InlineData("T_G", "ground_period")]
    [InlineData("ground.layers[].n", "ground.layers[].n")]
    [InlineData("ground.layers[3]", "ground.layers[3].thickness")]
    public void An_id_may_be_written_in_several_ways(string typed, string root) =>
        Assert.Equal(root, Trace(Designs.Pipe, typed, "--json").Json().Text("cases.0.roots.0"));

    [Fact]
    public void Every_case_is_traced_unless_one_is_named()
    {
        var project = Designs.Pipe + "cases: [{id: wide}, {id: tight, inputs: {pipe: {joint_max_extension: 10 mm}}}]\n";
        var (all, one) = (Trace(project, "l2_extension", "--json"), Trace(project, "l2_extension", "--json", "--case", "wide"));

        Assert.Equal(["wide", "tight"], all.Json().Texts("cases", "id"));
        Assert.Equal(["wide"], one.Json().Texts("cases", "id"));
        Assert.Equal((1, 0), (all.ExitCode, one.ExitCode));
        Assert.Contains("Did you mean 'tight'", Trace(project, "--case", "tigth").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chain_through_a_thousand_layers_is_traced()
    {
        var layers = string.Concat(Enumerable.Repeat("      - {thickness: 0.02 m, age: alluvial, soil: sand, n: 5}\n", 995));
        var project = Designs.Pipe.With("    layers:\n", "    layers:\n" + layers);

        Assert.Contains("layer_bottom[0]", Trace(project, "layer_bottom[999]", "--json").Json().Texts("cases.0.nodes", "id"));
        Assert.Contains("layer_bottom[0]", Trace(project, "layer_bottom[999]").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_solver_reports_its_residual()
    {
        var result = Designs.Calculate(Designs.Starter("pipe-settlement@1986"));
        var solved = result.Cases[0].Steps.First(step => step.Workings[0]?.Solution is not null);
        var path = _scratch.Write("s.json", Engine.Documents.JsonWriter.ToBytes(result.Project.Document));

        Assert.Matches(@"solver: [a-z-]+@\d+, residual \d", Tool.Run("trace", path, solved.Id).Output);
    }

    [Theory]
    [MemberData(nameof(Designs.BuiltIn), MemberType = typeof(Designs))]
    public void Every_value_is_set_out_once_with_all_that_its_legend_names(string ruleset)
    {
        var result = Designs.Calculate(Designs.Starter(ruleset)).Cases[0];
        var nodes = Engine.Tracing.Trace.OfAll(result).Walk().Select(at => at.Node).Where(node => !node.IsRepeat).ToList();

        Assert.Distinct(nodes.Select(node => node.Id));
        Assert.Empty(result.Steps.Select(step => step.Id).Except(nodes.Select(node => node.Id)));
        foreach (var node in nodes.OfType<ValueNode>())
        {
            var named = (node.Working?.Operands ?? []).Where(operand => operand is not { Item: null, Value: not null });
            Assert.Empty(named.Select(operand => ValueKey.At(operand.Definition, operand.Item).Path).Except(node.Children.Select(child => child.Id)));
            Assert.True(node.Key.IsColumn || node.Working is not null || node.Given is not null
                || node.Definition is ConstantDefinition or InputDefinition { Kind: InputKind.List }, node.Id);
            Assert.NotNull(Engine.Tracing.Trace.Of(result, node.Id));
        }
    }

    private ProgramRun Trace(string project, params string[] arguments) => Tool.Run(["trace", _scratch.Write("p.yaml", project), .. arguments]);
}
