using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects.Starting;

/// <summary>Writes every input of a ruleset: with the example's value, or else as a comment that works once its "# " is removed.</summary>
internal sealed class StarterInputs(CommentedLines lines)
{
    /// <param name="indent">What each line starts with. Inside a group that is left out, it holds the "# ".</param>
    public void Write(Shape shape, Node? example, string indent = "")
    {
        example = shape.Fit(example);
        if (example is null && shape.Definition is InputDefinition { IsCarried: true })
            return;
        if (example is null && shape.Kind == ShapeKind.Map && shape.Fields.TrueForAll(f => f.Definition is InputDefinition { IsCarried: true }))
            return;
        if (example is null && !indent.Contains('#', StringComparison.Ordinal))
            indent += "# ";
        if (shape.Kind == ShapeKind.Value)
        {
            var value = (example as ScalarNode)?.Text ?? ((InputDefinition)shape.Definition!).Default;
            lines.Add($"{indent}{shape.Key}:{(value is null ? "" : " " + YamlWriter.Scalar(value))}", Explain(shape, showsUnit: value is null));
            return;
        }
        lines.Add($"{indent}{shape.Key}:", Explain(shape, showsUnit: false));
        if (shape.Kind == ShapeKind.List)
            WriteList(shape.Items!, example as ListNode, indent + "  ");
        foreach (var field in shape.Fields)
            Write(field, (example as MapNode)?[field.Key], indent + "  ");
    }

    private static Localized? Explain(Shape shape, bool showsUnit) =>
        shape.Label is null ? null : new(Explain(shape, showsUnit, Language.Japanese), Explain(shape, showsUnit, Language.English));

    private static string Explain(Shape shape, bool showsUnit, Language language)
    {
        var input = shape.Definition as InputDefinition;
        var japanese = language == Language.Japanese;
        var text = shape.Label!.In(language) + (input?.Symbol is { } symbol ? " " + symbol : "")
            + (showsUnit && input?.Unit.Name is { } unit and not "1" ? $" [{unit}]" : "");
        if (input?.Default is { } value)
            text += japanese ? $"（省略時 {value}）" : $" (default {value})";
        else if (input is { IsRequired: false } || shape.IsOptional)
            text += japanese ? "（省略可）" : " (optional)";
        if (input is { Choices.Count: > 0 })
            text += ": " + ChoiceReader.List(input.Choices, language);
        return input?.Note is { } note ? $"{text}{(japanese ? "。" : ". ")}{note.In(language)}" : text;
    }

    private void WriteList(Shape item, ListNode? example, string indent)
    {
        var fields = item.Fields.FindAll(f => f.Definition is InputDefinition { IsCarried: false });
        var margin = indent.Contains('#', StringComparison.Ordinal) ? indent : indent + "# ";
        foreach (var field in fields)
            lines.Add($"{margin}{(example is null ? "# " : "")}  {field.Key}", Explain(field, showsUnit: true));
        foreach (var node in example?.Items ?? [])
            lines.Add($"{indent}- {YamlWriter.Flow(node)}");
        if (example is null)
            lines.Add($"{indent}- {{{string.Join(", ", fields.Where(f => f.IsRequired).Select(f => f.Key + ": "))}}}");
    }
}
