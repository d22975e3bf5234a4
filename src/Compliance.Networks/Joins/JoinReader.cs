using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Geography;
using Dimension = NetTopologySuite.Geometries.Dimension;

namespace Compliance.Networks.Joins;

/// <summary>Reads a project's <c>joins:</c>, and loads their layers.</summary>
internal sealed class JoinReader(Project project, InputNames names, DiagnosticBag bag)
{
    private const double FarthestInMetres = 200_000;

    private static readonly Choice[] Methods =
        [.. Enum.GetNames<JoinMethod>().Select(name => name.ToLowerInvariant()).Select(id => new Choice(id, Localized.Same(id), []))];

    /// <summary>The joins that could be loaded. The faults of the others go to the bag.</summary>
    public List<Join> Read()
    {
        var joins = new List<Join>();
        foreach (var entry in project.Joins?.Entries ?? [])
        {
            try
            {
                joins.Add(Load(entry));
            }
            catch (InputException fault)
            {
                foreach (var diagnostic in fault.Diagnostics)
                    bag.Add(diagnostic.Path is null ? diagnostic with { Path = "joins." + entry.Key } : diagnostic);
            }
        }
        // The ground comes first, so that another join may set a field of one of its layers.
        return [.. joins.OrderBy(join => join.Settings.Path != JoinSettings.Ground)];
    }

    private Join Load(Entry entry)
    {
        var isGround = entry.Key == JoinSettings.Ground && names.Inputs.Any(input => input.Per?.Id == "ground.layers");
        if (entry.Value is not MapNode node || node.Scalar("file") is not { } file || node.Scalar("method") is not { } methodName)
            throw new InputException(new("file と method が必要です。", "A join needs a file and a method."), null, entry.KeyPlace);
        var method = (JoinMethod)Value(ChoiceReader.Read(methodName.Text, Methods), methodName);
        if (isGround && method != JoinMethod.Nearest)
            throw new InputException(
                new("地盤は最寄りの柱状図からしか取れません。", "The ground can come only from the nearest log."),
                new("method: nearest と書いてください。", "Write method: nearest."),
                methodName.Place);
        CheckKeys(node, method, isGround);

        var target = isGround ? default : TargetOf(entry);
        var settings = new JoinSettings(isGround ? entry.Key : target.Path, file.Text, method, node)
        {
            Target = isGround ? null : target,
            Field = node.Scalar("field")?.Text,
            Unit = node.Scalar("unit")?.Text,
            Key = node.Scalar("key")?.Text,
            Sheet = node.Scalar("sheet")?.Text,
            Crs = node.Scalar("crs") is { } crs ? EpsgCodes.Find(crs.Text) : null,
            Within = Number(node, "within", Units.Parse("m"), FarthestInMetres) ?? 0,
            Power = Number(node, "power", Unit.One, 10) ?? 2,
            BaseN = Number(node, "base_n", Unit.One, 50),
            Assume = node["assume"] as MapNode ?? new MapNode([]),
        };
        if (isGround)
            return new NearestJoin(settings, new BoreholeLayer(settings, project.Folder, names, bag).Read());
        if (method == JoinMethod.Idw && target.Input.Kind != InputKind.Quantity)
            throw new InputException(
                new("数値でない入力は平均できません。", "Only a quantity can be averaged."),
                new("method: nearest を使ってください。", "Use method: nearest."),
                methodName.Place);

        using var layer = new ValueLayer(settings, target, project.Folder, bag);
        return method switch
        {
            JoinMethod.Contains => new ContainsJoin(settings, layer.Features(Dimension.Surface)),
            JoinMethod.Nearest => new NearestJoin(settings, layer.Features(Dimension.Point)),
            JoinMethod.Idw => new IdwJoin(settings, layer.Features(Dimension.Point), layer.Unit),
            _ => new MeshJoin(settings, layer.Cells()),
        };
    }

    private InputTarget TargetOf(Entry entry)
    {
        if (names.Find(entry.Key) is ([{ LacksItem: false } target], null))
            return target;
        var near = NearMiss.Of(entry.Key, names);
        throw new InputException(
            new("この入力はありません。", "There is no such input."),
            near is null ? new("入力のパスを書いてください。", "Write an input's path.") : Suggestion.DidYouMean(near),
            entry.KeyPlace);
    }

    private static void CheckKeys(MapNode node, JoinMethod method, bool isGround)
    {
        string[] needed = isGround ? ["within"] : method is JoinMethod.Nearest or JoinMethod.Idw ? ["field", "within"] : ["field"];
        string[] optional = isGround
            ? ["assume", "base_n"]
            : ["unit", "crs", "sheet", method switch { JoinMethod.Idw => "power", JoinMethod.Mesh => "key", _ => "" }];
        string[] allowed = ["file", "method", .. needed, .. optional];
        List<Diagnostic> faults =
        [
            .. needed.Where(key => node.Scalar(key) is null).Select(key => new Diagnostic(
                new($"{key} がありません。", $"'{key}' is missing."),
                key == "within"
                    ? new("within: 500 m のように、探す距離を書いてください。", "State how far to look, as in within: 500 m.")
                    : new("値のある属性の名前を書いてください。", "Name the field that holds the value."),
                node.Place)),
            .. node.Entries.Where(entry => !entry.Value.IsBlank && !allowed.Contains(entry.Key)).Select(entry => new Diagnostic(
                new($"この結合では {entry.Key} は使われません。", $"This kind of join does not use '{entry.Key}'."), new("消してください。", "Remove it."), entry.KeyPlace)),
        ];
        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private static double? Number(MapNode node, string key, Unit unit, double most)
    {
        if (node.Scalar(key) is not { } text)
            return null;
        var (value, limit) = (Value(QuantityReader.Read(text.Text, unit, new ReadOptions(unit)), text), Units.Write(most, unit));
        return value > 0 && value <= most
            ? value
            : throw new InputException(new($"{key} は 0 より大きく、{limit} 以下にしてください。", $"'{key}' must be more than 0 and at most {limit}."), null, text.Place);
    }

    private static double Value(Reading reading, ScalarNode node) =>
        reading.Error is null ? reading.Value : throw new InputException([reading.Error with { Place = node.Place }]);
}
