using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>Compiles what a ruleset is given: inputs, constants and the variables of its plots.</summary>
internal static class InputCompiler
{
    public static List<InputGroup> Groups(Fields ruleset) => [.. InOrder(ruleset, ruleset.Entries("groups")).Select(entry =>
    {
        var fields = ruleset.Inner(entry.Value, RulesetKeys.Group).Requiring("label");
        return new InputGroup(entry.Key, LabelOf(fields), fields.Flag("optional"));
    })];

    public static List<InputDefinition> Inputs(Fields ruleset, Scope scope)
    {
        var inputs = InOrder(ruleset, ruleset.Entries("inputs")).Select(entry => scope.Add(Input(entry, ruleset, scope))).ToList();
        var holders = new HashSet<string>();
        foreach (var id in inputs.ConvertAll(input => input.Id))
        {
            for (var dot = id.IndexOf('.'); dot >= 0; dot = id.IndexOf('.', dot + 1))
                holders.Add(id[..dot]);
        }
        foreach (var input in inputs.Where(input => holders.Contains(input.Id)))
            scope.Bag.Error(input.Place, new($"{input.Id} は値であり、その下に入力は置けません。", $"{input.Id} is a value, so no input can lie under it."));
        return inputs;
    }

    public static List<ConstantDefinition> Constants(Fields ruleset, Scope scope) => [.. ruleset.Entries("constants").Select(entry =>
    {
        var fields = ruleset.Inner(entry.Value, RulesetKeys.Constant).Requiring("label", "value", "source");
        var unit = fields.UnitOf(fields["unit"]) ?? Unit.One;
        return scope.Add(new ConstantDefinition
        {
            Id = entry.Key,
            Label = LabelOf(fields),
            Place = entry.KeyPlace,
            Slot = scope.NextSlot,
            Symbol = fields.Text("symbol"),
            Note = fields.Words("note"),
            Unit = unit,
            Decimals = fields.Integer("decimals", 0, 12) ?? 0,
            Value = fields.QuantityOf(fields["value"], unit) ?? 0,
            Source = fields.Words("source") ?? new("", ""),
        });
    })];

    public static void Variables(Fields ruleset, Scope scope)
    {
        foreach (var entry in ruleset.Entries("variables"))
        {
            var fields = ruleset.Inner(entry.Value, RulesetKeys.Variable).Requiring("label");
            scope.Add(new VariableDefinition
            {
                Id = entry.Key,
                Label = LabelOf(fields),
                Place = entry.KeyPlace,
                Slot = scope.NextSlot,
                Symbol = fields.Text("symbol"),
                Unit = fields.UnitOf(fields["unit"]) ?? Unit.One,
            });
        }
    }

    public static Localized LabelOf(Fields fields) => fields.Words("label") ?? new("", "");

    // Parts bring their inputs in the order of inclusion; 'order' puts the top-level keys as a reader expects them.
    private static IEnumerable<Entry> InOrder(Fields ruleset, IReadOnlyList<Entry> entries)
    {
        static string TopOf(Entry entry) => entry.Key.Split('.', '[')[0];
        var order = ruleset.Items("order").Select(ruleset.TextOf).Concat(entries.Select(TopOf)).Distinct().ToList();
        return entries.OrderBy(entry => order.IndexOf(TopOf(entry)));
    }

    private static InputDefinition Input(Entry entry, Fields ruleset, Scope scope)
    {
        var fields = ruleset.Inner(entry.Value, RulesetKeys.Input).Requiring("label");
        var unit = fields.UnitOf(fields["unit"]) ?? Unit.One;
        var (kind, choices, isCarried) = (KindOf(fields), Scope.ChoicesOf(fields), fields.Flag("carried"));
        var per = ListOf(entry, kind, scope);
        if (kind == InputKind.Quantity)
            fields.QuantityOf(fields["default"], unit);
        else if (kind == InputKind.Choice && fields.Text("default") is { } option && !choices.Any(c => c.Id == option))
            fields.Error("default", new($"既定値「{option}」は選択肢にありません。", $"The default '{option}' is not among the choices."));
        return new InputDefinition
        {
            Id = entry.Key,
            Label = LabelOf(fields),
            Place = entry.KeyPlace,
            Slot = scope.NextSlot,
            Symbol = fields.Text("symbol"),
            Note = fields.Words("note"),
            Unit = unit,
            Decimals = fields.Integer("decimals", 0, 12) ?? 0,
            ShowsDms = fields.Flag("dms"),
            Choices = choices,
            Per = per,
            Kind = kind,
            IsRequired = !fields.Flag("optional") && fields["default"] is null && !isCarried,
            Default = isCarried ? null : fields.Text("default"),
            Allowed = kind == InputKind.Quantity ? Allowed(fields, unit) : default,
            Plausible = Plausible(fields, unit),
            IsCarried = isCarried || per is { IsCarried: true },
            IsPositional = fields.Flag("positional"),
        };
    }

    private static InputKind KindOf(Fields fields)
    {
        var type = fields.Text("type");
        if (type is not (null or "text" or "list"))
            fields.Error("type",
                new("type は text か list です。数量には unit を、選択式には choices を書きます。",
                    "'type' is text or list. A quantity gives 'unit', and a choice gives 'choices'."));
        return type == "text" ? InputKind.Text : type == "list" ? InputKind.List : fields["choices"] is null ? InputKind.Quantity : InputKind.Choice;
    }

    private static InputDefinition? ListOf(Entry entry, InputKind kind, Scope scope)
    {
        var parts = entry.Key.Split("[].");
        if (parts.Length == 1)
            return null;
        if (parts is [var path, var field] && kind != InputKind.List && !field.Contains('.')
            && scope.Definitions.GetValueOrDefault(path) is InputDefinition { Kind: InputKind.List } list)
            return list;
        scope.Bag.Error(entry.KeyPlace,
            new($"{parts[0]} を先に type: list で宣言してください。項目は入れ子にできません。", $"Declare {parts[0]} first, with type: list. Its fields do not nest."));
        return null;
    }

    // A quantity is positive unless its ruleset says otherwise: a stray minus sign must not lower a demand.
    private static Bounds Allowed(Fields fields, Unit unit)
    {
        var (min, max) = (fields.QuantityOf(fields["min"], unit), fields.QuantityOf(fields["max"], unit));
        var (above, below) = (fields.QuantityOf(fields["above"], unit), fields.QuantityOf(fields["below"], unit));
        if (min is null && above is null && !fields.Flag("signed"))
            above = 0;
        return new Bounds(above ?? min, below ?? max, above is not null, below is not null);
    }

    private static Bounds Plausible(Fields fields, Unit unit)
    {
        var ends = fields.Items("plausible");
        if (ends.Count is not (0 or 2))
            fields.Error("plausible", new("plausible は [下限, 上限] です。", "'plausible' is [lowest, highest]."));
        return ends.Count == 2 ? new Bounds(fields.QuantityOf(ends[0], unit), fields.QuantityOf(ends[1], unit)) : default;
    }
}
