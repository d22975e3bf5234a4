using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Auditing;

/// <summary>Rewrites one case as a project of another ruleset. It leaves out what that one has no place for, and says so; it adds nothing.</summary>
internal sealed class CaseTransfer(Ruleset target, Action<Localized> note)
{
    public MapNode Document(Project project, int index)
    {
        var (document, read) = (project.Document, project.Cases[index]);
        var own = (document["cases"] as ListNode)?.Items.ElementAtOrDefault(index) as MapNode;
        var source = new CaseSource(own is null ? -1 : index, own ?? new MapNode([]), read.Ruleset, Inherits: read.Ruleset.Id == project.Ruleset.Id);
        return new MapNode(
            [
                new Entry("format", document["format"]!),
                new Entry("ruleset", new ScalarNode(target.Id)),
                new Entry("arithmetic", new ScalarNode(read.Arithmetic == Arithmetic.Printed ? "printed" : "exact")),
                new Entry("project", new MapNode([new Entry("title", new ScalarNode(project.Title))])),
                new Entry("inputs", Inputs(source.Merged(document, "inputs"), InputShapes.Of(target), ""), source.InputsPlace(document)),
                new Entry("overrides", Keep(source.Merged(document, "overrides"), KeepsOverride)),
                new Entry("safety_factors", Keep(source.Merged(document, "safety_factors"), id => KeepsFactor(id, read.SafetyFactors[id]))),
            ],
            document.Place);
    }

    private static MapNode Keep(MapNode map, Func<string, bool> keeps) =>
        map with { Entries = [.. map.Entries.Where(entry => !entry.Value.IsBlank && keeps(entry.Key))] };

    // The project was read under its own ruleset, so a key that is unknown here is no slip.
    private Node Inputs(Node node, Shape shape, string path) => node switch
    {
        MapNode map when shape.Kind == ShapeKind.Map => map with
        {
            Entries = [.. Keep(map, key => shape.Field(key) is not null || Drops(map[key]!, $"{path}.{key}".TrimStart('.'))).Entries
                .Select(entry => entry with { Value = Inputs(entry.Value, shape.Field(entry.Key)!, $"{path}.{entry.Key}") })],
        },
        ListNode list when shape.Kind == ShapeKind.List => list with { Items = [.. list.Items.Select(item => Inputs(item, shape.Items!, path + "[]"))] },
        _ => node,
    };

    private bool Drops(Node node, string path)
    {
        if (node is MapNode group)
            Keep(group, key => Drops(group[key]!, $"{path}.{key}"));
        else
            note(new($"{path} は {target.Id} にないため、用いていない。", $"{path} is left out, as {target.Id} has no such input."));
        return false;
    }

    private bool KeepsOverride(string id)
    {
        if (target.Find(id) is StepDefinition { IsPlotOnly: false })
            return true;
        note(new($"{id} の指定値は、{target.Id} にこのステップがないため、用いていない。", $"The override of {id} is left out, as {target.Id} has no such step."));
        return false;
    }

    private bool KeepsFactor(string id, double factor)
    {
        var check = target.Checks.FirstOrDefault(check => check.Id == id);
        if (check is null)
            note(new($"{id} の安全率は、{target.Id} にこの照査項目がないため、用いていない。", $"The safety factor of {id} is left out, as {target.Id} has no such check."));
        else if (factor < check.SafetyFactor && (Units.Write(factor, Unit.One), Units.Write(check.SafetyFactor, Unit.One)) is var (own, least))
            note(new($"{id} の安全率は、プロジェクトの {own} に代えて {target.Id} の {least} を用いた。",
                $"The safety factor of {id} is the {least} of {target.Id}, not the project's {own}."));
        return factor >= check?.SafetyFactor;
    }
}
