using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>Writes <c>--set</c> options into a project's tree, so that the tree alone says what was calculated.</summary>
internal static class SetOptions
{
    public static MapNode Apply(MapNode document, IEnumerable<SetOption> settings, Func<ScalarNode?, Ruleset?> find, DiagnosticBag bag)
    {
        foreach (var setting in settings)
        {
            try
            {
                document = setting.Path[0].Key is "inputs" or "overrides" or "safety_factors" or "arithmetic"
                    ? ApplyToCases(document, setting, CaseSource.Of(document, find))
                    : setting.ApplyTo(document, ProjectShapes.Root.Field);
            }
            catch (InputException fault)
            {
                foreach (var diagnostic in fault.Diagnostics)
                    bag.Add(diagnostic);
            }
        }
        return document;
    }

    // It goes into the project's own map where a case takes the value from there, and into each case that does not.
    private static MapNode ApplyToCases(MapNode document, SetOption setting, List<CaseSource> all)
    {
        var cases = all.FindAll(c => Knows(c.Ruleset, setting.Path));
        if (cases.Count == 0)
            return all.Count == 0 ? document : throw Unknown(setting, all);
        var items = (document["cases"] as ListNode)?.Items.ToArray() ?? [];
        Ruleset? shared = null;
        foreach (var source in cases)
        {
            if ((source.Inherits || setting.Path[0].Key == "arithmetic") && !Shadows(source.Own, setting.Path))
                shared = source.Ruleset;
            else
                items[source.Index] = setting.ApplyTo(source.Own, key => ShapeOf(key, source.Ruleset));
        }
        if (items.Length > 0)
            document = document.With("cases", (ListNode)document["cases"]! with { Items = items });
        return shared is null ? document : setting.ApplyTo(document, key => ShapeOf(key, shared));
    }

    private static Shape? ShapeOf(string key, Ruleset ruleset) => key == "inputs" ? InputShapes.Of(ruleset) : ProjectShapes.Root.Field(key);

    private static bool Knows(Ruleset ruleset, IReadOnlyList<PathStep> path) => path[0].Key switch
    {
        _ when path.Count == 1 => true,
        "overrides" => ruleset.Find(path[1].Key ?? "") is StepDefinition,
        "safety_factors" => ruleset.Checks.Any(c => c.Id == path[1].Key),
        "inputs" => path.Skip(1)
            .Aggregate((Shape?)InputShapes.Of(ruleset), (shape, step) => step.Key is null ? shape?.Items : shape?.Field(step.Key)) is not null,
        _ => true,
    };

    // Maps merge, so only a value, a list or a null of the case's own hides the project's.
    private static bool Shadows(MapNode own, IReadOnlyList<PathStep> path)
    {
        Node? node = own;
        for (var depth = 0; depth < path.Count && node is MapNode; depth++)
            node = path[depth].In(node);
        return node is not null;
    }

    private static InputException Unknown(SetOption setting, List<CaseSource> cases)
    {
        var rulesets = cases.Select(c => c.Ruleset).Distinct().ToList();
        var section = setting.Path[0].Key;
        var typed = section == "inputs" ? NodePath.Write(setting.Path.Skip(1)) : setting.Path[1].Key ?? "";
        var known = rulesets.SelectMany(r => section switch
        {
            "inputs" => KeyGuess.Paths(InputShapes.Of(r), "").Concat(KeyGuess.Paths(ProjectShapes.Root, "")),
            "overrides" => r.Steps.Select(s => s.Id),
            _ => r.Checks.Select(c => c.Id),
        }).Distinct().Where(path => !typed.StartsWith(path + ".", StringComparison.Ordinal)).ToList();
        var labelled = rulesets.SelectMany(r => r.Inputs)
            .FirstOrDefault(i => Spelling.Key(i.Label.Ja) == Spelling.Key(typed) || Spelling.Key(i.Label.En) == Spelling.Key(typed));
        var nearest = section == "inputs" && rulesets.Exists(r => r.Find(typed) is StepDefinition) ? $"overrides.{typed}.value"
            : labelled?.PathAt(0) ?? Suggestion.Nearest(typed, known) ?? known.Find(path => path.EndsWith("." + typed, StringComparison.Ordinal));

        var ids = string.Join(", ", rulesets.Select(r => r.Id));
        var (ja, en) = section switch { "inputs" => ("入力", "input"), "overrides" => ("ステップ", "step"), _ => ("照査項目", "check") };
        return new InputException([setting.Fault(
            new($"{ids} にこの{ja}はありません。", $"There is no such {en} in {ids}."),
            nearest is null
                ? new($"compliance rules show {rulesets[0].Id} で確認できます。", $"'compliance rules show {rulesets[0].Id}' lists them.")
                : Suggestion.DidYouMean(nearest))]);
    }
}
