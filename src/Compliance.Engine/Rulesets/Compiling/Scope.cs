using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Rulesets;

/// <summary>What has been defined so far while a ruleset is compiled, and so what the next step may read.</summary>
/// <param name="stepIds">All the steps, to tell a use before definition from an unknown name.</param>
internal sealed class Scope(IReadOnlyCollection<string> stepIds, DiagnosticBag bag)
{
    private readonly OrderedDictionary<string, Definition> _byId = [];
    private readonly Dictionary<string, List<Definition>> _bySymbol = [];

    public IReadOnlyDictionary<string, Definition> Definitions => _byId;

    public int NextSlot => _byId.Count;

    public DiagnosticBag Bag => bag;

    public static IReadOnlyList<Choice> ChoicesOf(Fields fields) => [.. fields.Entries("choices").Select(option => new Choice(
        option.Key,
        fields.WordsOf(option.Value, RulesetKeys.Option) ?? Localized.Same(option.Key),
        [.. ((option.Value as MapNode)?["aliases"] as ListNode)?.Items.Select(alias => fields.TextOf(alias) ?? "") ?? []]))];

    public T Add<T>(T definition)
        where T : Definition
    {
        if (!IsWellFormed(definition))
            bag.Error(definition.Place, new($"「{definition.Id}」は名前に使えません。", $"'{definition.Id}' cannot be a name."),
                new("英字で始め、英数字と _ で書きます。", "Start with a letter, and use letters, digits and _."));
        if (!_byId.TryAdd(definition.Id, definition))
            bag.Error(definition.Place, new($"「{definition.Id}」はすでに定義されています。", $"'{definition.Id}' is already defined."),
                new("別の名前にしてください。", "Give it another name."));
        else if (definition.Symbol is not null && definition is not InputDefinition { IsCarried: true })
            _bySymbol[Key(definition.Symbol)] = [.. _bySymbol.GetValueOrDefault(Key(definition.Symbol)) ?? [], definition];
        return definition;
    }

    /// <summary>What a name means: an id or a path, a field of the list being worked on, or a symbol.</summary>
    /// <param name="symbolFirst">For a formula's parameter, which is named by its symbol.</param>
    /// <exception cref="ExpressionException">It means nothing yet, or several things.</exception>
    public Definition Find(string name, InputDefinition? per = null, bool symbolFirst = false)
    {
        var named = _byId.GetValueOrDefault(name) ?? (per is null ? null : _byId.GetValueOrDefault($"{per.Id}[].{name}"));
        var found = (named is not null && !symbolFirst ? null : BySymbol(name)) ?? named ?? throw Unknown(name);
        return found is InputDefinition { IsCarried: true }
            ? throw new ExpressionException(new($"{found.Id} は、このルールセットでは読まない入力（carried）です。", $"{found.Id} is only carried in this ruleset."),
                new("その入力に carried: false を指定してください。", "Set carried: false on that input."))
            : found;
    }

    public Definition? Find(Fields fields, string key, InputDefinition? per = null) =>
        fields.Text(key) is { } name ? fields.At(fields.PlaceOf(key), () => Find(name, per)) : null;

    /// <summary>The list that an entry's <c>per</c> names.</summary>
    public InputDefinition? ListOf(Fields fields)
    {
        var found = Find(fields, "per");
        if (found is not (null or InputDefinition { Kind: InputKind.List }))
            fields.Error("per", new($"{found.Id} はリストの入力ではありません。", $"{found.Id} is not a list input."));
        return found is InputDefinition { Kind: InputKind.List } list ? list : null;
    }

    /// <summary>For expressions outside formulas, where each value enters in its own unit.</summary>
    public Binder BinderFor(InputDefinition? per = null) => new(name => InOwnUnit(Find(name, per)), per);

    public Term? Condition(Fields fields, string key, InputDefinition? per = null) => fields[key] is null ? null : fields.Bind(key, BinderFor(per).Condition);

    /// <summary>The id under a key, which must be one of those that the ruleset declares.</summary>
    public static string? Declared(Fields fields, string key, IReadOnlyDictionary<string, Localized> declared)
    {
        var id = fields.Text(key);
        if (id is not null && !declared.ContainsKey(id))
            fields.Error(key, new($"「{id}」は {key}s にありません。", $"'{id}' is not among the {key}s."),
                Fields.Nearest(id, declared.Keys) ?? new($"{key}s: に名称とともに書き足してください。", $"Add it under '{key}s:' with its label."));
        return id;
    }

    private static bool IsWellFormed(Definition definition) =>
        (definition is InputDefinition ? definition.Id.Replace("[].", ".", StringComparison.Ordinal).Split('.') : [definition.Id])
        .All(part => part.Length > 0 && char.IsLetter(part[0]) && part.All(c => char.IsLetterOrDigit(c) || c == '_'));

    private static Reference InOwnUnit(Definition definition) => Reference.To(definition, definition.Unit);

    private static string Key(string symbol) => PlainMath.Write(MathSymbol.Parse(symbol), default);

    private Definition? BySymbol(string name) => _bySymbol.GetValueOrDefault(Key(name)) switch
    {
        null => null,
        [var only] => only,
        var several => throw new ExpressionException(
            new($"記号 {name} は {string.Join("、", several.Select(d => d.Id))} のどれにも当たります。",
                $"The symbol {name} fits {string.Join(" and ", several.Select(d => d.Id))}."),
            new("with: で id を指定してください。", "Name the id under 'with'.")),
    };

    private ExpressionException Unknown(string name) => stepIds.Contains(name)
        ? new(new($"{name} を、定義より前で使っています。", $"{name} is used before it is defined."), new("そのステップを前に移してください。", "Move that step up."))
        : new(
            new($"{name} は、ここまでの入力、定数、ステップのどれでもありません。", $"{name} is no input, constant or earlier step."),
            Fields.Nearest(name, _byId.Keys) ?? new("先に定義するか、with: で対応する id を指定してください。", "Define it earlier, or name its id under 'with'."));
}
