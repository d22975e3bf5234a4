using System.Globalization;
using System.Text.Json.Nodes;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using static Compliance.Engine.Schemas.SchemaParts;

namespace Compliance.Engine.Schemas;

/// <summary>A project's shape as an editor needs it: with labels, choices and units, and with YAML's own view of what is a number.</summary>
internal static class ProjectSchema
{
    public static JsonObject Of(Ruleset? ruleset)
    {
        var schema = Describe(ruleset is null ? ProjectShapes.Root : ProjectShapes.For(ruleset), isInput: false);
        schema["properties"]!["format"] =
            new JsonObject { ["enum"] = new JsonArray(ProjectReader.Format, "1"), ["description"] = Both(ProjectShapes.Root.Field("format")!.Label) };
        schema["definitions"] = new JsonObject
        {
            ["override"] = Describe(ProjectShapes.Root.Field("overrides")!.Items!, isInput: false)
            .With("type", Strings(["object", "null"]))
        };
        if (ruleset is null || !InputShapes.Of(ruleset).IsRequired)
            return schema;
        // Cases, joins and a table's columns may each supply what the project's own inputs lack.
        var inputs = new JsonObject
        {
            ["required"] = Strings(["inputs"]),
            ["properties"] = new JsonObject { ["inputs"] = Requirements(InputShapes.Of(ruleset)) }
        };
        return schema.With("anyOf", new JsonArray(inputs, Requiring("cases"), Requiring("joins"), Requiring("columns")));
    }

    private static JsonObject Requirements(Shape shape)
    {
        if (shape.Kind == ShapeKind.List)
            return new JsonObject { ["items"] = Requirements(shape.Items!) };
        var inner = Properties(shape.Fields.Where(f => f.Kind != ShapeKind.Value).Select(f => (f.Key, Requirements(f))));
        return new JsonObject().With("required", Strings(shape.Fields.Where(f => f.IsRequired).Select(f => f.Key)))
            .With("properties", inner.Count > 0 ? inner : null);
    }

    private static JsonObject Describe(Shape shape, bool isInput)
    {
        isInput |= shape.Label == ProjectShapes.InputsLabel;
        var orNull = shape.IsRequired || shape.Key.Length == 0 ? "" : " null";
        var schema = shape.Kind switch
        {
            _ when shape.Definition is StepDefinition => new JsonObject { ["allOf"] = new JsonArray(Reference("override")) },
            ShapeKind.Value => Value(shape, orNull),
            ShapeKind.List => Typed("array" + orNull).With("maxItems", shape.MostItems).With("items", Describe(shape.Items!, isInput)),
            ShapeKind.Map => Typed((shape.IsPositional ? "object array" : "object") + orNull)
                .With("required", Strings(shape.Fields.Where(f => f.IsRequired && !isInput && f.Key != "inputs").Select(f => f.Key)))
                .With("properties", shape.Fields.Count == 0 ? null : Properties(shape.Fields.Select(f => (f.Key, Describe(f, isInput)))))
                .With("additionalProperties", shape.Items is null ? false : Describe(shape.Items, isInput)),
            _ => [],
        };
        if (shape.Key.Length > 0 && Description(shape) is { Length: > 0 } description)
            schema.Insert(0, "description", description);
        return schema;
    }

    private static JsonObject Value(Shape shape, string orNull)
    {
        var input = shape.Definition as InputDefinition;
        if (input is { Kind: InputKind.Choice })
        {
            var words = Strings(input.Choices.SelectMany(ChoiceReader.Words).Distinct());
            foreach (var word in input.Choices.SelectMany(ChoiceReader.Words).Distinct())
            {
                if (int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                    words.Add((JsonNode)number);
            }
            if (orNull.Length > 0)
                words.Add(null);
            return new JsonObject { ["enum"] = words }.With("default", input.Default);
        }
        var types = input is not { Kind: InputKind.Quantity }
            ? "string number boolean"
            : input.Unit.Dimension.IsNone && input.Unit.AnglePower == 0 ? "string number" : "string";
        return Typed(types + orNull).With("default", input?.Default).With("examples", Strings(shape.Examples));
    }

    private static string Description(Shape shape)
    {
        var unit = shape.Definition is { Unit.Name: not "1" and var name } ? $" [{name}]" : "";
        var range = shape.Definition is InputDefinition input ? InputReader.Describe(input.Plausible, input.Unit) : null;
        string?[] lines = [Both(shape.Label) + unit, Both(shape.Definition?.Note), range is null ? null : $"通常の範囲 / Plausible: {range.En}"];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    private static string? Both(Localized? text) => text is null || text.Ja == text.En ? text?.Ja : $"{text.Ja} / {text.En}";
}
