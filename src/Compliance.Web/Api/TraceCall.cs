using Compliance.Books.Html;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Web.Api;

/// <summary>One check or value with what it reads. The page walks on from there, a level at a time.</summary>
internal sealed class TraceCall(Ruleset ruleset, Language language)
{
    /// <summary>Where the case or the value is gone, as after an edit, the governing check takes its place.</summary>
    public static object Follow(Call call)
    {
        var result = call.CalculateForm();
        var owner = result.Cases.FirstOrDefault(item => item.Id == call.Text("case")) ?? result.Cases.MaxBy(item => item.Governing.Ratio)!;
        var asked = call.Text("id") is { Length: > 0 } id ? Trace.Of(owner, id) : null;
        var root = (asked ?? Trace.Of(owner, CheckNode.Prefix + owner.Governing.Id) ?? throw TraceIds.Unknown([owner], owner.Governing.Id)).Roots[0];
        var writer = new TraceCall(owner.Ruleset, call.Language);
        return new { Case = owner.Id, IsAsked = asked is not null, Root = writer.Describe(root), Children = root.Children.Select(writer.Describe).ToList() };
    }

    private object Describe(TraceNode node) => node is CheckNode check ? Describe(check) : Describe((ValueNode)node);

    private object Describe(CheckNode node) => new
    {
        node.Id,
        node.Label,
        Kind = "check",
        node.Check.IsOk,
        Value = $"{node.Check.Demand.Text(language)} × {node.Check.RequiredFactor} {Relation(node.Check)} {node.Check.Allowable.Text(language)}",
        Note = node.Check.Disagreement,
    };

    private object Describe(ValueNode node) => new
    {
        node.Id,
        Label = ruleset.LabelOf(node.Key),
        Kind = node.Definition switch
        {
            InputDefinition => node.Given?.Origin == Origin.Default ? "default" : "input",
            ConstantDefinition => "constant",
            _ => "step"
        },
        node.Definition.Symbol,
        Value = CheckCall.TextOf(node.Values, language),
        Lines = node.Working is { } working ? Lines(working, isOverridden: node.Override is not null).Select(Markup).ToList() : null,
        Facts = node.Working?.Facts.Select(fact => new[] { fact.Symbols, fact.Numbers }.OfType<MathNode>().Select(Markup).ToList()).ToList(),
        Branch = node.Working?.BranchLabel,
        Note = node.Working?.Formula.Method ?? node.Given?.Provenance,
        Source = node.Working?.Formula.Source ?? (node.Definition as ConstantDefinition)?.Source,
        node.Working?.IsExtension,
        Override = node.Override?.Reason,
        node.IsTried,
    };

    // Where only exact arithmetic fails, the printed figures bear out neither sign.
    private static string Relation(CheckResult check) => check.IsOk ? "≤" : check.Disagreement is null ? ">" : "/";

    private static IEnumerable<MathNode> Lines(Working working, bool isOverridden) =>
        new[] { working.Symbols, working.Numbers, isOverridden ? working.Result.ToMath() : null }.OfType<MathNode>();

    private string Markup(MathNode node)
    {
        var html = new HtmlText(language, new HashSet<string>());
        MathMarkup.Display(html, node);
        return html.ToString();
    }
}
