using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.Solvers;

/// <summary>The starter projects of the rulesets that use solvers, with changes laid over them.</summary>
internal static class SolverCases
{
    public static CaseResult Settlement(string inputs, string more = "arithmetic: exact") => Run("pipe-settlement@1986", inputs, more);

    public static CaseResult Tunnel(string inputs, string more = "arithmetic: exact") => Run("tunnel-spring@1991", inputs, more);

    public static double Si(this CaseResult result, string id) => result.ValueOf(id) ?? throw new InvalidOperationException($"{id} has no value.");

    private static CaseResult Run(string ruleset, string inputs, string more)
    {
        var changes = (MapNode)DocumentReader.Read(new SourceText("project.yaml", $"inputs: {{{inputs}}}\n{more}"), new DiagnosticBag())!;
        var project = RulesetExamples.ProjectOf(StandardCatalog.Rulesets.Get(ruleset), changes);
        return Calculator.Calculate(ProjectReader.Read(project, StandardCatalog.Rulesets)).Cases[0];
    }
}
