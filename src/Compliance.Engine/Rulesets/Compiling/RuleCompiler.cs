using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>Compiles what follows the steps: checks, limits, notes and curves.</summary>
internal sealed class RuleCompiler(Scope scope)
{
    private const string CheckPrefix = "check:";

    public List<CheckDefinition> Checks { get; } = [];

    public void AddCheck(Fields fields, IReadOnlyDictionary<string, Localized> loads)
    {
        fields.Requiring("demand", "allowable");
        var factor = fields.QuantityOf(fields["safety_factor"], Unit.One) ?? 1;
        if (factor < 1)
            fields.Error("safety_factor", new("安全率は 1 以上です。", "A safety factor is at least 1."));
        if ((Side(fields, "demand"), Side(fields, "allowable")) is not ({ } demand, { } allowable))
            return;
        if (demand.Unit.Dimension != allowable.Unit.Dimension)
            fields.Error("allowable",
                new($"{demand.Id}（{demand.Unit.Name}）と {allowable.Id}（{allowable.Unit.Name}）は次元が違います。",
                    $"{demand.Id} ({demand.Unit.Name}) and {allowable.Id} ({allowable.Unit.Name}) differ in dimension."));
        Checks.Add(new CheckDefinition(fields.Text("id") ?? "", fields.Words("label") ?? demand.Label, demand, allowable, factor, fields.Place)
        {
            Index = Checks.Count,
            Load = Scope.Declared(fields, "load", loads),
            When = scope.Condition(fields, "when"),
        });
    }

    public Limit? Limit(Fields fields)
    {
        var refuses = fields["warn"] is null;
        fields.Requiring("message", refuses ? "refuse" : "warn");
        if (!refuses && fields["refuse"] is not null)
            fields.Error("warn", new("refuse と warn はどちらか一方を書きます。", "Give either 'refuse' or 'warn'."));
        var per = scope.ListOf(fields);
        var (message, cure) = (fields.Words("message") ?? new("", ""), fields.Words("cure"));
        foreach (var id in new[] { message.Ja, message.En, cure?.Ja, cure?.En }.SelectMany(LimitMessage.Placeholders)
            .Where(id => !scope.Definitions.ContainsKey(id)))
            fields.Error("message", new($"{{{id}}} に当たる id がありません。", $"{{{id}}} names no id."), Fields.Nearest(id, scope.Definitions.Keys));
        return scope.Condition(fields, refuses ? "refuse" : "warn", per) is { } condition
            ? new Limit(fields.Text("id") ?? "", condition, refuses, message, cure, scope.Find(fields, "at", per), per)
            : null;
    }

    public Note Note(Fields fields) => new(fields.Text("id") ?? "", fields.Requiring("text").Words("text") ?? new("", ""), scope.Condition(fields, "when"));

    public CurveDefinition? Curve(Fields fields)
    {
        if (scope.Find(fields.Requiring("vary", "from", "to", "of"), "vary") is not { } varied || !IsOneNumber(varied, fields, "vary"))
            return null;
        var si = varied.Unit with { Factor = 1 };
        Term? InSi(Node? node) => fields.ExpressionOf(node) is { } syntax ? fields.At(node!.Place, () => scope.BinderFor().Number(syntax).In(si)) : null;
        return (InSi(fields["from"]), InSi(fields["to"])) is not ({ } from, { } to)
            ? null
            : new CurveDefinition(fields.Text("id") ?? "", varied, from, to, Targets(fields, "of"))
            {
                When = scope.Condition(fields, "when"),
                Points = fields.Integer("points", 2, 1000) ?? 101,
                IsLogarithmic = fields.Flag("log"),
                Through = [.. fields.Items("through").Select(InSi).OfType<Term>()],
            };
    }

    /// <summary>A list of values, and of checks written as check:ID.</summary>
    public List<Target> Targets(Fields fields, string key) =>
        [.. fields.Items(key).Select(node => fields.At(node.Place, () => Target(fields.TextOf(node) ?? ""))).OfType<Target>()];

    private Target Target(string name)
    {
        if (!name.StartsWith(CheckPrefix, StringComparison.Ordinal))
            return new Target(scope.Find(name), null);
        return new Target(null, Checks.Find(check => CheckPrefix + check.Id == name)
            ?? throw new ExpressionException(new($"照査「{name}」はありません。", $"There is no '{name}'."),
                Fields.Nearest(name, Checks.Select(c => CheckPrefix + c.Id))));
    }

    private Definition? Side(Fields fields, string key) => scope.Find(fields, key) is { } side && IsOneNumber(side, fields, key) ? side : null;

    private static bool IsOneNumber(Definition definition, Fields fields, string key)
    {
        if (definition is { Per: null, Choices.Count: 0 } and not InputDefinition { Kind: not InputKind.Quantity })
            return true;
        fields.Error(key, new($"{definition.Id} はひとつの数値ではありません。", $"{definition.Id} is not one number."),
            new("項目ごとの値は largest() や sum() でまとめます。", "Reduce a per-item value with largest() or sum() first."));
        return false;
    }
}
