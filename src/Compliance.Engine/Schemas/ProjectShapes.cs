using Compliance.Engine.Documents;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Schemas;

/// <summary>The project file, apart from what its ruleset decides.</summary>
internal static class ProjectShapes
{
    public static Localized InputsLabel { get; } = new("設計条件", "Inputs");

    public static Shape Root { get; } = Build(null);

    /// <summary>One entry of <c>overrides</c>, once its case is merged over the project.</summary>
    public static Shape Override { get; } = OverrideOf(null, isWhole: true);

    /// <summary>The whole file for one ruleset, as an editor completes it.</summary>
    public static Shape For(Ruleset ruleset) => Build(ruleset);

    private static Shape Build(Ruleset? ruleset) => new(ShapeKind.Map)
    {
        Fields =
        [
            Value("$schema", "エディター用のスキーマ", "Schema for editors"),
            Required(Value("format", "ファイル形式の版", "Version of the file format", "1")),
            Required(Value("ruleset", "ルールセット", "Ruleset", ruleset?.Id ?? "ductile-iron@1997")),
            Value("language", "計算書の言語", "Language of the book", "ja", "en"),
            new(ShapeKind.Map, "project", new("表紙の記載事項", "What the cover says"))
            {
                IsRequired = true,
                Fields =
                [
                    Required(Value("title", "件名", "Title")),
                    Value("number", "業務番号", "Project number"),
                    Value("client", "発注者", "Client"),
                    Value("company", "会社名", "Company"),
                    Value("revision", "版", "Revision"),
                    Value("date", "日付", "Date", "2026-04-01"),
                ],
            },
            List("approvals", new("押印欄", "Seal boxes"), Limits.Approvals,
            [
                Required(Value("role", "役割", "Role", "作成", "照査", "承認")),
                Value("name", "氏名", "Name"),
                Value("date", "日付", "Date", "2026-04-01"),
                Value("seal", "印影の画像", "Seal image", "seals/check.png"),
            ]),
            .. CaseFields(ruleset),
            // A case may name another ruleset, so its inputs are known only when it is read.
            List("cases", new("ケース", "Cases"), Limits.Cases,
                [Required(Value("id", "ケースの ID", "Case id")), Value("title", "ケースの名称", "Case title"),
                    Value("ruleset", "ルールセット", "Ruleset"), .. CaseFields(null)]),
            .. NetworkShapes.Fields(),
        ],
    };

    private static Shape[] CaseFields(Ruleset? ruleset) =>
    [
        Value("arithmetic", "計算の丸め方", "Arithmetic", "printed", "exact"),
        ruleset is null ? new(ShapeKind.Map, "inputs", InputsLabel) { Items = new(ShapeKind.Any) } : InputShapes.Of(ruleset),
        new(ShapeKind.Map, "overrides", new("計算値の置き換え", "Overrides of steps"))
        {
            Items = ruleset is null ? OverrideOf(null, isWhole: false) : null,
            Fields = [.. ruleset?.Steps.Select(step => OverrideOf(step, isWhole: false)) ?? []],
        },
        new(ShapeKind.Map, "safety_factors", new("安全率", "Safety factors"))
        {
            Items = ruleset is null ? new(ShapeKind.Value) : null,
            Fields = [.. ruleset?.Checks.Select(check => new Shape(ShapeKind.Value, check.Id, check.Label)) ?? []],
        },
        new(ShapeKind.Map, "provenance", new("入力値の出所", "Where inputs came from"))
        {
            Items = new(ShapeKind.Map) { Fields = [Required(Value("ja", "日本語", "Japanese")), Required(Value("en", "英語", "English"))] },
        },
    ];

    private static Shape OverrideOf(StepDefinition? step, bool isWhole) => new(ShapeKind.Map, step?.Id ?? "", step?.Label)
    {
        Definition = step,
        Fields =
        [
            new(ShapeKind.Any, "value", new("採用する値", "Value to use")) { IsRequired = isWhole },
            new(ShapeKind.Value, "reason", new("置き換える理由", "Reason for the override")) { IsRequired = isWhole },
        ],
    };

    internal static Shape Value(string key, string ja, string en, params string[] examples) =>
        new(ShapeKind.Value, key, new(ja, en)) { Examples = examples };

    internal static Shape Required(Shape shape)
    {
        shape.IsRequired = true;
        return shape;
    }

    private static Shape List(string key, Localized label, int most, List<Shape> fields) =>
        new(ShapeKind.List, key, label) { MostItems = most, Items = new(ShapeKind.Map, "", label) { Fields = fields } };
}
