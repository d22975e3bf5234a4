using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.Ground;

/// <summary>A ruleset's starter with some of its inputs changed.</summary>
internal sealed class Variant(string ruleset)
{
    /// <param name="inputs">The entries of a YAML flow map; null takes a key away.</param>
    /// <param name="overrides">Likewise.</param>
    public CaseResult Check(FormattableString inputs, string overrides = "", string arithmetic = "exact")
    {
        var text = $"arithmetic: {arithmetic}\ninputs: {{{FormattableString.Invariant(inputs)}}}\n{(overrides == "" ? "" : $"overrides: {{{overrides}}}")}";
        var changes = (MapNode)DocumentReader.Read(new SourceText("changes.yaml", text), new DiagnosticBag())!;
        var catalog = StandardCatalog.Rulesets;
        return Calculator.Calculate(ProjectReader.Read(RulesetExamples.ProjectOf(catalog.Get(ruleset), changes), catalog)).Cases[0];
    }

    /// <summary>The one error that refuses these inputs.</summary>
    public Diagnostic Refusal(string inputs) =>
        Assert.Single(Assert.Throws<InputException>(() => Check($"{inputs}")).Diagnostics, fault => !fault.IsWarning);

    /// <summary>The codes of the warnings, with a space between them.</summary>
    public string Warnings(string inputs) => string.Join(' ', Check($"{inputs}").Warnings.Select(warning => warning.Code));
}

internal static class CaseValues
{
    public static double Of(this CaseResult result, string id, int item = 0) => Assert.NotNull(result.ValueOf(id, item));
}
