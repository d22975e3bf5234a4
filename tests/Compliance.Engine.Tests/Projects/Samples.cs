using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tests.Projects;

/// <summary>Two small rulesets that between them have every kind of input, and a project for the first.</summary>
internal static class Samples
{
    public const string Ruleset = """
        id: tube@2000.1
        title: {ja: 管, en: Tube}
        basis: {made_up: For tests}
        groups:
          pipe: {label: {ja: 管, en: Pipe}}
          joint: {label: {ja: 継手, en: Joint}, optional: true}
        inputs:
          pipe.name: {label: Name, type: text, optional: true}
          pipe.diameter: {label: {ja: 外径, en: Diameter}, symbol: D, unit: mm, plausible: [50 mm, 3000 mm]}
          pipe.thickness: {label: {ja: 管厚, en: Thickness}, symbol: t, unit: mm}
          pressure: {label: Pressure, symbol: P, unit: MPa, default: 1 MPa, min: 0}
          joint.gap: {label: Gap, unit: mm}
          joint.angle: {label: Angle, unit: deg, default: 5 deg}
          layers: {label: Layers, type: list}
          layers[].thickness: {label: Layer thickness, symbol: H, unit: m}
          layers[].soil: {label: Soil, choices: {sand: {ja: 砂質土, en: Sandy soil, aliases: [シルト質砂]}, clay: {ja: 粘性土, en: Clay}}}
          layers[].fines: {label: Fines, unit: "%", optional: true, min: 0, max: 100 %}
          outline: {label: Outline, type: list, optional: true, positional: true}
          outline[].x: {label: X, unit: m, signed: true}
          outline[].y: {label: Y, unit: m, signed: true}
        constants:
          strength: {label: Strength, symbol: f, unit: MPa, value: 100 MPa, source: Made up}
        formulas:
          tube.hoop: {expression: P * D / (2 * t), parameters: {P: MPa, D: mm, t: mm}, source: Made up}
          tube.half: {expression: H / 2, parameters: {H: m}, source: Made up}
        steps:
          - {id: hoop, label: Hoop stress, formula: tube.hoop, symbol: σ, unit: MPa, decimals: 2}
          - {id: half, label: Half, per: layers, formula: tube.half, symbol: h, unit: m, decimals: 2}
        checks:
          - {id: stress, demand: hoop, allowable: strength, safety_factor: 1.5}
        limits:
          - {id: solid, refuse: 2 * pipe.thickness >= pipe.diameter, at: pipe.thickness, message: The wall is thicker than the radius.}
        starter:
          project: {title: 例}
          inputs: {pipe: {diameter: 200 mm, thickness: 5 mm}, layers: [{thickness: 2 m, soil: sand}]}
        """;

    public const string Project = """
        format: 1
        ruleset: tube@2000
        project: {title: Test}
        inputs:
          pipe:
            diameter: 200 mm
            thickness: 5 mm
          layers:
            - {thickness: 2 m, soil: sand}
            - {thickness: 3 m, soil: clay, fines: 60 %}

        """;

    public static RulesetCatalog Catalog { get; } = new RulesetCatalog().With(
        new SourceText("tube.yaml", Ruleset),
        new SourceText("tube-2010.yaml", "id: tube@2010.1\nextends: tube@2000.1\ninputs: {factor: {label: Factor}}"));

    public static Project Read(string text, params string[] sets) => Read(text, new ProjectOptions { Sets = sets });

    public static Project Read(string text, ProjectOptions options) => ProjectReader.Read(new SourceText("p.yaml", text), Catalog, options);

    public static IReadOnlyList<Diagnostic> Faults(string text, params string[] sets) => Assert.Throws<InputException>(() => Read(text, sets)).Diagnostics;

    public static double Value(this ProjectCase read, string id) => read.Inputs.Scalars[read.Ruleset.Find(id)!.Slot];

    public static double[] Column(this ProjectCase read, string id) => read.Inputs.Columns[read.Ruleset.Find(id)!.Slot];

    public static string English(this Diagnostic fault) => $"{fault.Place} {DiagnosticText.Brief(fault, Text.Language.English)}";
}
