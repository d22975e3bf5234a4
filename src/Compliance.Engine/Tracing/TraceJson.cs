using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Tracing;

/// <summary>Traces as <c>trace --json</c> prints them. Nodes name their children by id: nested, a tree is deeper than many parsers allow.</summary>
internal static class TraceJson
{
    public static void Write(Utf8JsonWriter json, Project project, IReadOnlyList<Trace> traces, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("verdict", ResultJson.Verdict(traces.All(trace => trace.Case.IsOk)));
        json.WriteString("title", project.Title);
        ResultJson.WriteAll(json, "cases", traces, trace =>
        {
            json.WriteString("id", trace.Case.Id);
            json.WriteString("ruleset", trace.Case.RulesetId);
            json.WriteString("arithmetic", trace.Case.Case.Arithmetic == Arithmetic.Printed ? "printed" : "exact");
            json.WriteTexts("roots", trace.Roots.Select(root => root.Id));
            ResultJson.WriteAll(json, "nodes", trace.Walk().Select(at => at.Node).Where(node => !node.IsRepeat), node => WriteNode(json, node, language));
        });
        json.WriteEndObject();
    }

    private static void WriteNode(Utf8JsonWriter json, TraceNode node, Language language)
    {
        json.WriteString("id", node.Id);
        json.WriteString("kind",
            (node as ValueNode)?.Definition switch { null => "check", StepDefinition => "step", ConstantDefinition => "constant", _ => "input" });
        json.WriteString("label", node.Label.In(language));
        if (node is CheckNode check)
            json.WriteCheck(check.Check, language);
        else
            WriteValue(json, (ValueNode)node, language);
        json.WriteTexts("reads", node.Children.Select(child => child.Id));
    }

    private static void WriteValue(Utf8JsonWriter json, ValueNode node, Language language)
    {
        json.WriteIfAny("symbol", node.Definition.Symbol);
        json.WriteValues(node.Values, node.Key.IsColumn, language);
        if (node.Definition is ConstantDefinition constant)
            json.WriteString("source", constant.Source.In(language));
        if (node.Given is { } given)
        {
            json.WriteString("text", given.Text);
            json.WriteString("origin", given.Origin switch { Origin.File => "file", Origin.Default => "default", Origin.Option => "set", _ => "join" });
            json.WriteIfAny("provenance", given.Provenance?.In(language));
            WritePlace(json, given.Place);
        }
        if (node.Override is { } judged)
        {
            json.WriteString("override", judged.Reason);
            WritePlace(json, judged.Place);
        }
        if (node.Working is { } working)
            WriteWorking(json, working, language);
    }

    private static void WriteWorking(Utf8JsonWriter json, Working working, Language language)
    {
        string? Plain(MathNode? math) => math is null ? null : PlainMath.Write(math, language);
        json.WriteString("formula", working.Formula.Id);
        json.WriteIfAny("expression", Plain(working.Symbols));
        json.WriteIfAny("substitution", Plain(working.Numbers));
        json.WriteString("result", working.Result.Text(language));
        json.WriteIfAny("branch", working.BranchLabel?.In(language));
        ResultJson.WriteAll(json, "conditions", working.Facts, fact =>
        {
            json.WriteString("expression", Plain(fact.Symbols));
            json.WriteIfAny("substitution", Plain(fact.Numbers));
        });
        json.WriteString("source", working.Formula.Source.In(language));
        json.WriteBoolean("extension", working.IsExtension);
        if (working.Solution is { } solution)
        {
            json.WriteString("solver", working.Formula.Solver);
            json.WriteIfAny("method", working.Formula.Method?.In(language));
            json.WriteNumber("residual", Rounding.ToDigits(solution.Residual, 3));
        }
    }

    private static void WritePlace(Utf8JsonWriter json, Place place)
    {
        if (place.Source is null or { Name: SetOption.SourceName })
            return;
        json.WriteString("file", place.Source.Name);
        json.WriteNumber("line", place.Line);
    }
}
