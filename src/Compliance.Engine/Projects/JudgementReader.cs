using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

internal sealed record RaisedFactor(CheckDefinition Check, double Value, Place Place);

/// <summary>Reads where the engineer departs from the ruleset: overrides and safety factors.</summary>
internal static class JudgementReader
{
    public static List<Override> Overrides(MapNode overrides, Ruleset ruleset, List<Diagnostic> found)
    {
        var read = new List<Override>();
        foreach (var (id, node, keyPlace) in overrides.Entries)
        {
            var path = $"overrides.{TerminalText.Excerpt(id)}";
            if (ruleset.Find(id) is not StepDefinition { IsPlotOnly: false } step)
                found.Add(new Diagnostic(
                    new($"{ruleset.Id} にこのステップはありません。", $"{ruleset.Id} has no such step."),
                    StepCure(id, ruleset, found.Count), keyPlace)
                { Path = path });
            else if (node is MapNode { IsBlank: false } map)
            {
                found.AddRange(StructureCheck.Run(map, ProjectShapes.Override, path, keyPlace).Missing);
                if (map["value"] is { IsBlank: false } value && Values(step, value, $"{path}.value", found) is { } values)
                    read.Add(new Override(step, values, map.Scalar("reason")?.Text ?? "", value.Place));
            }
        }
        return read;
    }

    public static List<RaisedFactor> SafetyFactors(MapNode factors, Ruleset ruleset, List<Diagnostic> found)
    {
        var read = new List<RaisedFactor>();
        foreach (var (id, node, keyPlace) in factors.Entries)
        {
            var path = $"safety_factors.{TerminalText.Excerpt(id)}";
            if (ruleset.Checks.FirstOrDefault(c => c.Id == id) is not { } check)
            {
                var ids = ruleset.Checks.Select(c => c.Id);
                var cure = Nearest(id, ids, found.Count) ?? new($"照査項目: {string.Join(", ", ids)}", $"Its checks are: {string.Join(", ", ids)}.");
                found.Add(new Diagnostic(new($"{ruleset.Id} にこの照査項目はありません。", $"{ruleset.Id} has no such check."), cure, keyPlace) { Path = path });
            }
            else if (node is ScalarNode { IsBlank: false } scalar)
            {
                var reading = QuantityReader.Read(scalar.Text, Unit.One);
                if (reading.Error is null)
                    read.Add(new RaisedFactor(check, reading.Value, scalar.Place));
                else
                    found.Add(reading.Error with { Path = path, Label = check.Label, Place = scalar.Place });
            }
        }
        return read;
    }

    private static double[]? Values(StepDefinition step, Node value, string path, List<Diagnostic> found)
    {
        var items = value is ListNode list ? list.Items : [value];
        if (value is ListNode == step.Per is null || items.Any(item => item is not ScalarNode))
        {
            Localized message = step.Per is null
                ? new("ここに書けるのは 1 つの値だけです。", "One value is expected here, not a list or a map.")
                : new($"このステップは {step.Per.Id} の項目ごとに値を持ちます。", $"This step has a value for each item of {step.Per.Id}.");
            Localized cure = step.Per is null ? QuantityFaults.Like("", step.Unit) : new("[値, 値, …] のようにリストで書いてください。", "Write a list: [value, value, …].");
            found.Add(new Diagnostic(message, cure, value.Place) { Path = path, Label = step.Label });
            return null;
        }
        var values = new double[items.Count];
        for (var i = 0; i < values.Length; i++)
        {
            var text = ((ScalarNode)items[i]).Text;
            var reading = step.Choices.Count > 0 ? ChoiceReader.Read(text, step.Choices) : QuantityReader.Read(text, step.Unit);
            if (reading.Value < 0 && !step.IsSigned)
                reading = Reading.Failed(new Diagnostic(new("負の値にはできません。", "It cannot be negative."), new("大きさを正の値で書いてください。", "Write its magnitude.")));
            if ((reading.Error ?? reading.Warning) is { } said)
                found.Add(said with { Path = step.Per is null ? path : $"{path}[{i}]", Label = step.Label, Place = items[i].Place });
            values[i] = reading.Value;
        }
        return values;
    }

    private static Localized StepCure(string id, Ruleset ruleset, int faults) => ruleset.Find(id) switch
    {
        InputDefinition => new("これは入力です。inputs に書いてください。", "It is an input: write it under 'inputs'."),
        ConstantDefinition => new("これはルールセットの定数で、置き換えられません。", "It is a constant of the ruleset, and cannot be overridden."),
        _ => Nearest(id, ruleset.Steps.Select(s => s.Id), faults)
            ?? new($"ステップは compliance rules show {ruleset.Id} で確認できます。", $"'compliance rules show {ruleset.Id}' lists its steps."),
    };

    // A file of nothing but unknown ids is not worth a search for each.
    private static Localized? Nearest(string id, IEnumerable<string> known, int faults) =>
        faults < 100 && Suggestion.Nearest(id, known) is { } nearest ? Suggestion.DidYouMean(nearest) : null;
}
