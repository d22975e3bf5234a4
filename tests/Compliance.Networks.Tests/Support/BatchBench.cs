using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Networks.Batch;
using Compliance.Networks.Tables;
using Compliance.Solvers;

namespace Compliance.Networks.Tests;

/// <summary>Runs batches in a scratch folder, and reads their results back.</summary>
public abstract class BatchBench : IDisposable
{
    /// <summary>The design of the ductile-iron calculation book.</summary>
    protected const string Pipe = """
        format: 1
        ruleset: ductile-iron@1997
        project: {title: Mains}
        inputs:
          pipe: {outer_diameter: 169 mm, design_thickness: 5 mm, length: 5 m, elastic_modulus: 157 kN/mm2, poisson_ratio: 0.28,
                 thermal_expansion: 0.00001 1/K, proof_stress: 270 N/mm2, joint_max_extension: 25 mm, joint_max_angle: 5 deg}
          burial: {cover: 1.2 m, unit_weight: 18 kN/m3, friction: 0.01 N/mm2, subgrade_reaction: 10000 kN/m3,
                   temperature_change: 20 K, soft_ground_length: 60 m, settlement: 0.2 m}
          loads: {pressure: 0.74 MPa, wheel_load: 100 kN}
          ground:
            layers:
              - {thickness: 1.0 m, age: alluvial, soil: sand, n: 2}
              - {thickness: 1.3 m, age: alluvial, soil: sand, n: 5}
              - {thickness: 2.6 m, age: alluvial, soil: sand, n: 25}
              - {thickness: 7.5 m, age: alluvial, soil: sand, n: 16}
              - {thickness: 5.8 m, age: alluvial, soil: clay, n: 3}
            base: {age: diluvial, soil: sand, n: 50}
          seismic: {spectrum: upper}

        """;

    internal Scratch Scratch { get; } = new();

    internal BatchSummary Summary { get; private set; } = null!;

    internal List<string> Warnings { get; private set; } = [];

    internal IReadOnlyList<string> Unused { get; private set; } = [];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static Result Check(string project, params IEnumerable<string> sets) =>
        Calculator.Calculate(
            ProjectReader.Read(new SourceText("project.yaml", project), StandardCatalog.Rulesets, new ProjectOptions { Sets = [.. sets] }));

    internal static List<Dictionary<string, string>> ReadBack(string path)
    {
        using var table = Table.Open(path, new TableOptions(heading => heading == "verdict"));
        var rows = new List<Dictionary<string, string>>();
        for (var block = new RowBlock(); table.ReadRow(block); block.Clear())
            rows.Add(table.Headings.Index().ToDictionary(heading => heading.Item, heading => block[0][heading.Index].ToString()));
        return rows;
    }

    /// <param name="table">The text of a CSV or GeoJSON file, or the path of any.</param>
    /// <returns>The output's path.</returns>
    internal string Write(string project, string table, string output, Func<BatchOptions, BatchOptions>? change = null)
    {
        var path = Path.IsPathRooted(table) ? table : Scratch.Write(table.StartsWith('{') ? "table.geojson" : "table.csv", table);
        var loaded = ProjectReader.Load(Scratch.Write("project.yaml", project), StandardCatalog.Rulesets, new ProjectOptions { DeferMissing = true });
        var options = new BatchOptions(path, Scratch.PathOf(output), Language.English);
        using var run = BatchRun.Open(loaded, StandardCatalog.Rulesets, change?.Invoke(options) ?? options);
        (Summary, Warnings, Unused) = (run.Run(), [.. run.Warnings.Select(warning => warning.Message.En)], run.UnusedColumns);
        return options.OutputPath;
    }

    internal List<Dictionary<string, string>> Run(string project, string table, Func<BatchOptions, BatchOptions>? change = null) =>
        ReadBack(Write(project, table, "out.csv", change));

    protected string Refusal(string project, string table, string output = "out.csv") =>
        Assert.Throws<InputException>(() => Write(project, table, output)).Message;
}
