using System.Text.Json;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Cli.Tests.Auditing;

/// <summary>Projects and rulesets for the tests of trace, diff, audit and rules.</summary>
internal static class Designs
{
    /// <summary>The worked 150 mm pipe. Its joint opens 19.609 of 25 mm under the 1997 edition.</summary>
    public const string Pipe = """
        format: 1
        ruleset: ductile-iron@1997
        project: {title: 管路の耐震計算, revision: A}
        inputs:
          pipe: {outer_diameter: 169 mm, thickness: 6 mm, design_thickness: 5 mm, length: 5 m, elastic_modulus: 157 kN/mm2, poisson_ratio: 0.28,
                 thermal_expansion: 0.00001 1/K, proof_stress: 270 N/mm2, joint_max_extension: 25 mm, joint_max_angle: 5 deg}
          burial:
            cover: 1.2 m
            unit_weight: 18 kN/m3
            friction: 0.01 N/mm2
            subgrade_reaction: 10000 kN/m3
            temperature_change: 20 degC
            soft_ground_length: 60 m
            settlement: 0.2 m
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

    /// <summary>Small enough to work in one's head: load = max(a, b), and twice that if a is over 100.</summary>
    public const string Toy = """
        id: toy@2000.1
        title: Toy
        basis: {origin: Made up}
        inputs:
          a: {symbol: a, label: A}
          b: {symbol: b, label: B}
          c: {symbol: c, label: C, default: 1}
          cap: {symbol: R, label: Cap}
        constants:
          k: {symbol: k, value: 1, source: None, label: K}
        formulas:
          toy.larger: {expression: 'max(a, b)', parameters: {a: 1, b: 1}, source: None, examples: [{given: {a: 1, b: 2}, gives: 2}]}
          toy.load:
            cases: [{when: a > 100, expression: 2 * m * k}, {expression: m * k * c}]
            parameters: {a: 1, m: 1, k: 1, c: 1}
            source: None
        steps:
          - {id: larger, formula: toy.larger, symbol: m, decimals: 2, label: Larger}
          - {id: load, formula: toy.load, symbol: S, decimals: 2, label: Load}
        checks:
          - {id: holds, demand: load, allowable: cap, safety_factor: 1.0, label: Holds}
        starter:
          project: {title: Toy}
          inputs: {a: 3, b: 5, cap: 10}
        examples:
          - {name: Five, source: Mental arithmetic, gives: {load: 5}, verdicts: {holds: ok}}

        """;

    public static TheoryData<string> BuiltIn => [.. StandardCatalog.Rulesets.Ids];

    public static string PipeOf2009(string nonuniformity) =>
        Pipe.With("@1997", "@2009").With("{spectrum: upper}", $"{{spectrum: upper, nonuniformity: {nonuniformity}}}");

    public static string ToyProject(string inputs, string rest = "", string ruleset = "toy@2000") =>
        $"format: 1\nruleset: {ruleset}\nproject: {{title: Toy}}\ninputs: {{{inputs}}}\n{rest}\n";

    /// <summary>Writes the toy ruleset and a second edition with these changes, and gives their folder.</summary>
    public static string ToyRules(this Scratch scratch, string edition = "")
    {
        scratch.Write("rules/toy-2000.yaml", Toy);
        scratch.Write("rules/toy-2010.yaml", $"id: toy@2010.1\nextends: toy@2000.1\n{edition}\n");
        return scratch.PathOf("rules");
    }

    /// <summary>Replaces a text that must be there, so that no test passes on a project that it failed to change.</summary>
    public static string With(this string text, string old, string now)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, now, StringComparison.Ordinal);
    }

    public static MapNode Starter(string ruleset) => RulesetExamples.ProjectOf(StandardCatalog.Rulesets.Get(ruleset));

    public static Result Calculate(MapNode document, params string[] sets) =>
        Calculator.Calculate(ProjectReader.Read(document, StandardCatalog.Rulesets, new ProjectOptions { Sets = sets }));

    public static JsonElement At(this JsonElement element, string path) =>
        path.Split('.').Aggregate(element, (inner, key) => int.TryParse(key, out var index) ? inner[index] : inner.GetProperty(key));

    public static string? Text(this JsonElement element, string path) => element.At(path).GetString();

    public static List<JsonElement> Items(this JsonElement element, string path) => [.. element.At(path).EnumerateArray()];

    public static List<string> Texts(this JsonElement element, string path, string? member = null) =>
        element.Items(path).ConvertAll(item => (member is null ? item.GetString() : item.Text(member))!);

    public static JsonElement One(this JsonElement element, string path, string id) => Assert.Single(element.Items(path), item => item.Text("id") == id);
}
