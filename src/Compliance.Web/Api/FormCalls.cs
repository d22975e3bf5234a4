using Compliance.Engine.Diagnostics;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>Rulesets as the page makes its form from them.</summary>
internal static class FormCalls
{
    /// <summary>Each edition at its newest revision. One that does not compile is listed, and says why when it is picked.</summary>
    public static object Rulesets(Call call) => call.Catalog.Ids.Select(id => id[..id.LastIndexOf('.')]).Distinct().Select(reference =>
    {
        try
        {
            var ruleset = call.Catalog.Get(reference);
            return new { Reference = reference, ruleset.Title, ruleset.Family, ruleset.IsBuiltIn };
        }
        catch (InputException)
        {
            return new { Reference = reference, Title = new Localized("誤りのあるルールセット", "A ruleset with errors"), Family = reference, IsBuiltIn = false };
        }
    }).ToList();

    public static object Form(Call call)
    {
        var ruleset = call.Ruleset;
        return new
        {
            ruleset.Id,
            ruleset.Title,
            ruleset.Family,
            ruleset.IsBuiltIn,
            Inputs = Describe(InputShapes.Of(ruleset)),
            Example = ruleset.Example["inputs"],
            Cover = Describe(ProjectShapes.Root.Field("project")!),
            Approvals = Describe(ProjectShapes.Root.Field("approvals")!),
            Steps = ruleset.Steps.Select(step => Describe(new Shape(ShapeKind.Value, step.Id, step.Label) { Definition = step })).ToList(),
            Checks = ruleset.Checks.Select(check => new
            {
                Key = check.Id,
                Kind = "quantity",
                Label = check.Load is { } load ? Joined(ruleset.Loads[load], check.Label) : check.Label,
                Default = Units.Write(check.SafetyFactor, Unit.One),
            }).ToList(),
        };
    }

    private static Localized Joined(Localized load, Localized check) => new($"{load.Ja}：{check.Ja}", $"{load.En}: {check.En}");

    private static object Describe(Shape shape)
    {
        var (definition, input) = (shape.Definition, shape.Definition as InputDefinition);
        var kind = shape.Kind == ShapeKind.Map ? "group" : shape.Kind == ShapeKind.List ? "list"
            : definition is null || input?.Kind == InputKind.Text ? "text" : definition.Choices.Count > 0 ? "choice" : "quantity";
        var hasUnit = kind == "quantity" && definition!.Unit.Name != "1";
        return new
        {
            shape.Key,
            Kind = kind,
            Label = shape.Label ?? Localized.Same(shape.Key),
            definition?.Symbol,
            definition?.Note,
            // A ratio such as 83 % may also be written as the bare 0.83.
            Unit = hasUnit ? new
            {
                definition!.Unit.Name,
                definition.Unit.Display,
                IsRatio = definition.Unit is { Dimension.IsNone: true, AnglePower: 0 }
            } : null,
            input?.Default,
            Example = shape.Examples is [var first, ..] ? first : null,
            shape.IsRequired,
            shape.IsOptional,
            input?.IsCarried,
            Per = definition is StepDefinition ? definition.Per?.Id : null,
            Choices = definition?.Choices.Select(choice => new { choice.Id, choice.Label, Words = ChoiceReader.Words(choice).ToList() }).ToList(),
            Fields = (shape.Items ?? shape).Fields.ConvertAll(Describe),
        };
    }
}
