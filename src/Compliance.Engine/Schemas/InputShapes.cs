using System.Runtime.CompilerServices;
using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Schemas;

/// <summary>A ruleset's inputs as the tree that a project writes under <c>inputs</c>.</summary>
internal static class InputShapes
{
    private static readonly ConditionalWeakTable<Ruleset, Shape> Built = [];

    public static Shape Of(Ruleset ruleset) => Built.GetValue(ruleset, Build);

    private static Shape Build(Ruleset ruleset)
    {
        var root = new Shape(ShapeKind.Map, "inputs", ProjectShapes.InputsLabel);
        var maps = new Dictionary<string, Shape> { [""] = root };
        foreach (var input in ruleset.Inputs)
        {
            var (parent, key) = Split(input.Id);
            var item = input.Kind == InputKind.List ? new Shape(ShapeKind.Map, "", input.Label) { IsPositional = input.IsPositional } : null;
            if (item is not null)
                maps[input.Id + "[]"] = item;
            Group(parent).Fields.Add(new Shape(item is null ? ShapeKind.Value : ShapeKind.List, key, input.Label)
            {
                Definition = input,
                IsRequired = input.IsRequired,
                Items = item,
                MostItems = Limits.ListItems,
            });
        }
        Require(root);
        return root;

        Shape Group(string path)
        {
            if (maps.TryGetValue(path, out var map))
                return map;
            var (parent, key) = Split(path);
            var group = ruleset.Groups.FirstOrDefault(g => g.Path == path);
            map = maps[path] = new Shape(ShapeKind.Map, key, group?.Label) { IsOptional = group?.IsOptional ?? false };
            Group(parent).Fields.Add(map);
            return map;
        }
    }

    private static void Require(Shape shape)
    {
        foreach (var field in shape.Items?.Fields ?? shape.Fields)
            Require(field);
        if (shape.Kind == ShapeKind.Map)
            shape.IsRequired = !shape.IsOptional && shape.Fields.Exists(f => f.IsRequired);
    }

    private static (string Parent, string Key) Split(string path) =>
        path.LastIndexOf('.') is >= 0 and var dot ? (path[..dot], path[(dot + 1)..]) : ("", path);
}
