using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Scriban.Runtime;

namespace Compliance.Books.Templates.Scripting;

/// <summary>
/// A case's values as <c>si</c>, for drawing and deciding: numbers in SI, a choice's id, null for what is absent.
/// A user's text is only <c>true</c> here, so that it can never be read as markup.
/// </summary>
internal static class ValueTree
{
    public static ScriptObject Of(CaseResult result)
    {
        var root = new ScriptObject();
        foreach (var definition in result.Ruleset.Definitions.Values)
        {
            var items = result.Find(definition.Id)?.Items;
            if (definition is InputDefinition { Kind: InputKind.List })
                Put(root, definition.Id, new ScriptArray(Enumerable.Range(0, (int)(items?[0]?.Si ?? 0)).Select(_ => new ScriptObject())));
            else if (definition is InputDefinition { Per: { } list })
                PutField(Find(root, list.Id) as ScriptArray ?? [], definition.Id[(list.Id.Length + 3)..], items);
            else
                Put(root, definition.Id, items is null ? null : definition.Per is null ? Plain(items[0]) : new ScriptArray(items.Select(Plain)));
        }
        return root;
    }

    private static object? Plain(Shown? value) =>
        value is null ? null : value.Choice is { } choice ? choice.Id : value.Words is not null ? true : value.Si;

    private static void PutField(ScriptArray list, string field, IReadOnlyList<Shown?>? items)
    {
        for (var item = 0; item < list.Count; item++)
            Put((ScriptObject)list[item]!, field, Plain(items?.ElementAtOrDefault(item)));
    }

    private static object? Find(ScriptObject root, string path) => path.Split('.').Aggregate((object?)root, (node, key) => (node as ScriptObject)?[key]);

    private static void Put(ScriptObject node, string path, object? value)
    {
        var keys = path.Split('.');
        foreach (var key in keys[..^1])
            node = node[key] as ScriptObject ?? (ScriptObject)(node[key] = new ScriptObject());
        node[keys[^1]] = value;
    }
}
