using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using NJsonSchema;

namespace Compliance.Engine.Schemas;

internal enum ShapeKind
{
    Value,
    Map,
    List,
    Any,
}

/// <summary>
/// What may stand at one place of a document. The schema that validates a file and the schema that an editor is given
/// are both made from it, so they cannot disagree.
/// </summary>
internal sealed class Shape(ShapeKind kind, string key = "", Localized? label = null)
{
    public ShapeKind Kind => kind;

    public string Key => key;

    public Localized? Label => label;

    public bool IsRequired { get; set; }

    /// <summary>A map's known keys.</summary>
    public List<Shape> Fields { get; init; } = [];

    /// <summary>A list's items, or the values of a map whose keys are free.</summary>
    public Shape? Items { get; init; }

    public int MostItems { get; init; }

    /// <summary>A map that may be written as a list of its values.</summary>
    public bool IsPositional { get; init; }

    /// <summary>A map that counts as left out when nothing is filled in.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The input or step whose value goes here.</summary>
    public Definition? Definition { get; init; }

    /// <summary>Values to offer; the first is shown when the value is missing.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];

    /// <summary>It checks structure alone: the readers of values know more spellings, and give better messages, than a pattern can.</summary>
    public JsonSchema Schema => field ??= Describe(new JsonSchema());

    public Shape? Field(string name) => Fields.Find(f => f.Key == name) ?? (kind == ShapeKind.Map ? Items : null);

    /// <summary>The node as this shape reads it; null if it is left out.</summary>
    public Node? Fit(Node? node) => node switch
    {
        null or { IsBlank: true } => null,
        ListNode list when IsPositional =>
            new MapNode([.. list.Items.Select((item, i) => new Entry(i < Fields.Count ? Fields[i].Key : $"[{i}]", item, item.Place))], list.Place),
        MapNode map when IsOptional && map.Entries.All(e => Field(e.Key) is { } known && known.Fit(e.Value) is null) => null,
        _ => node,
    };

    private T Describe<T>(T schema)
        where T : JsonSchema
    {
        if (kind == ShapeKind.Value)
            schema.Type = JsonObjectType.String;
        else if (kind == ShapeKind.List)
            (schema.Type, schema.Item, schema.MaxItems) = (JsonObjectType.Array, Items!.Describe(new JsonSchema()), MostItems);
        else if (kind == ShapeKind.Map)
        {
            (schema.Type, schema.AllowAdditionalProperties) = (JsonObjectType.Object, Items is not null);
            if (Items is not null)
                schema.AdditionalPropertiesSchema = Items.Describe(new JsonSchema());
            foreach (var field in Fields)
            {
                schema.Properties[field.Key] = field.Describe(new JsonSchemaProperty());
                if (field.IsRequired)
                    schema.RequiredProperties.Add(field.Key);
            }
        }
        return schema;
    }
}
