using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>Reads a case's inputs into their slots. Faults of structure are already reported; here they only leave slots unread.</summary>
internal sealed class InputBinder(Ruleset ruleset, StructureCheck structure, MapNode? provenance, List<Diagnostic> found)
{
    private readonly Dictionary<string, Localized> _provenance = Provenances(provenance);

    public Values Values { get; } = new(ruleset.SlotCount);

    public Dictionary<string, GivenInput> Given { get; } = [];

    /// <summary>The slots that lack a value through a fault, of which no further fault should be made.</summary>
    public HashSet<int> Unread { get; } = [];

    public void Bind(MapNode inputs) => BindMap(InputShapes.Of(ruleset), inputs, "", 0);

    private static Dictionary<string, Localized> Provenances(MapNode? map)
    {
        var texts = new Dictionary<string, Localized>();
        foreach (var entry in map?.Entries ?? [])
        {
            if (entry.Value is MapNode both && both.Scalar("ja") is { } ja && both.Scalar("en") is { } en)
                texts[entry.Key] = new Localized(ja.Text, en.Text);
        }
        return texts;
    }

    private void BindMap(Shape shape, MapNode? map, string prefix, int item)
    {
        foreach (var field in shape.Fields)
        {
            var path = prefix + field.Key;
            var node = field.Fit(map?[field.Key]);
            switch (field.Kind, node)
            {
                case (_, null) when structure.WasMistyped(path) || (field.IsRequired && field.Kind != ShapeKind.Map):
                    Skip(field);
                    break;
                case (ShapeKind.Map, null) when field.IsOptional:
                case (ShapeKind.List, null):
                    break;
                case (ShapeKind.Map, null or MapNode):
                    BindMap(field, (MapNode?)node, path + ".", item);
                    break;
                case (ShapeKind.List, ListNode list) when list.Items.Count <= field.MostItems:
                    BindList(field, list, path);
                    break;
                case (ShapeKind.Value, null or ScalarNode):
                    BindValue((InputDefinition)field.Definition!, (ScalarNode?)node, path, item);
                    break;
                default:
                    Skip(field);
                    break;
            }
        }
    }

    private void BindList(Shape shape, ListNode list, string path)
    {
        Values.Scalars[shape.Definition!.Slot] = list.Items.Count;
        foreach (var input in ruleset.Inputs)
        {
            if (input.Per == shape.Definition)
                Array.Fill(Values.Columns[input.Slot] = new double[list.Items.Count], double.NaN);
        }
        for (var i = 0; i < list.Items.Count; i++)
        {
            if (shape.Items!.Fit(list.Items[i]) is var item and (null or MapNode))
                BindMap(shape.Items, (MapNode?)item, $"{path}[{i}].", i);
            else
                Skip(shape.Items);
        }
    }

    private void BindValue(InputDefinition input, ScalarNode? node, string path, int item)
    {
        if ((node?.Text ?? input.Default) is not { } text)
            return;
        var place = node?.Place ?? input.Place;
        var reading = InputReader.Read(input, text, item: item);
        if (reading.Error is not null)
        {
            found.Add(reading.Error with { Place = place });
            Unread.Add(input.Slot);
            return;
        }
        if (reading.Warning is not null && node is not null)
            found.Add(reading.Warning with { Place = place });
        if (input.Per is null)
            Values.Scalars[input.Slot] = reading.Value;
        else
            Values.Columns[input.Slot][item] = reading.Value;
        Given[path] = node is null ? new GivenInput(text, Origin.Default, default)
            : place.Source?.Name == SetOption.SourceName ? new GivenInput(text, Origin.Option, place)
            : ProvenanceOf(path) is { } from ? new GivenInput(text, Origin.Join, place, from)
            : new GivenInput(text, Origin.File, place);
    }

    private Localized? ProvenanceOf(string path)
    {
        for (var length = path.Length; length > 0 && _provenance.Count > 0; length = path.AsSpan(0, length).LastIndexOfAny('.', '['))
        {
            if (_provenance.TryGetValue(path[..length], out var text))
                return text;
        }
        return null;
    }

    private void Skip(Shape shape)
    {
        if (shape.Definition is not null)
            Unread.Add(shape.Definition.Slot);
        foreach (var field in shape.Items?.Fields ?? shape.Fields)
            Skip(field);
    }
}
