using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Tests;

/// <summary>Small rulesets written in a test, and calculations with them.</summary>
internal static class Sheet
{
    public const string Head = "id: sheet@1.1\ntitle: Sheet\nbasis: {all: A test}\n";

    public static RulesetCatalog Catalog(string body) => new RulesetCatalog().With(new SourceText("sheet.yaml", Head + body));

    public static CaseResult Calculate(string body, string inputs, string more = "") => Calculator.Calculate(
        ProjectReader.Read(new SourceText("project.yaml", $"format: 1\nruleset: sheet\nproject: {{title: T}}\ninputs: {{{inputs}}}\n{more}"),
            Catalog(body))).Cases[0];

    /// <summary>The step y of one formula, whose parameters are inputs in the units in which they are given.</summary>
    /// <param name="given">As in <c>a = 5 mm; b = -3</c>.</param>
    public static Working Work(string formula, string given, string unit = "1", int decimals = 3, string more = "")
    {
        var values = given.Split(';', StringSplitOptions.TrimEntries).Select(pair => pair.Split(' ')).ToList();
        static string UnitOf(string[] words) => words.ElementAtOrDefault(3) ?? "1";
        var body = $$"""
            inputs:
              one: {label: One, default: 1}
            {{string.Join("\n", values.Select(v => $"  {v[0]}: {{label: L, symbol: {v[0]}, unit: '{UnitOf(v)}', signed: true}}"))}}
            formulas:
              f: { {{(formula.Contains(':') ? formula : $"expression: '{formula}'")}}, source: S, parameters: { {{string.Join(", ", values.Select(v => $"{v[0]}: '{UnitOf(v)}'"))}} } }
            steps: [{id: y, label: Y, formula: f, unit: '{{unit}}', decimals: {{decimals}}}]
            checks: [{id: c, demand: one, allowable: one}]
            """;
        return Step(Calculate(body, string.Join(", ", values.Select(v => $"{v[0]}: {string.Join(' ', v[2..])}")), more), "y").Workings[0]!;
    }

    public static StepResult Step(this CaseResult result, string id) => (StepResult)result.Find(id)!;

    public static string Text(this MathNode? node) => node is null ? "" : PlainMath.Write(node, Language.English);

    public static IReadOnlyList<Diagnostic> Faults(Action action) => Assert.Throws<InputException>(action).Diagnostics;
}
