using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Schemas;

/// <summary>What is said of a document that has the wrong keys, or values of the wrong kind.</summary>
internal static class StructureFaults
{
    /// <summary>The code of every "is missing" error, by which a caller can tell that <c>--set</c> would cure it.</summary>
    public const string MissingCode = "missing";

    public static Diagnostic UnknownKey(string key, Site site, Shape owner, KeyGuess? meant)
    {
        key = TerminalText.Excerpt(key);
        var known = string.Join(", ", owner.Fields.Select(f => f.Key).Where(k => k != "$schema"));
        Localized cure =
            key.Contains('：', StringComparison.Ordinal) ? new("全角のコロンを半角の「: 」にしてください。", "Replace the full-width colon with ': '.")
            : key.Contains(':', StringComparison.Ordinal) ? new("コロンの後に半角スペースを入れてください。", "Put an ordinary space after the colon.")
            : key.Contains('\u3000', StringComparison.Ordinal) ? new("全角スペースを半角にしてください。", "Replace the full-width space with an ordinary one.")
            : meant is { IsElsewhere: true }
                ? new($"これは {meant.Path} の位置に、階層ごとに字下げして書きます。", $"It belongs at {meant.Path}, with each level indented on its own line.")
            : meant is not null ? Suggestion.DidYouMean(meant.Key)
            : new($"ここに書けるキー: {known}", $"The keys here are: {known}.");
        return new Diagnostic(new($"「{key}」というキーはありません。", $"The key '{key}' is unknown."), cure, site.KeyPlace) { Path = TerminalText.Excerpt(site.Path) };
    }

    public static Diagnostic MoreUnknownKeys(int count) =>
        new(new($"不明なキーがほかに {count:N0} 個あります。", $"Further unknown keys: {count:N0}."));

    public static Diagnostic Missing(Shape shape, string path, Place place)
    {
        var sample = Sample(shape);
        Localized cure = shape.Definition is { Choices.Count: > 0 } choice
            ? new($"「{shape.Key}:」に次のいずれかを書いてください: {ChoiceReader.List(choice.Choices, Language.Japanese)}",
                $"Add '{shape.Key}:' with one of: {ChoiceReader.List(choice.Choices, Language.English)}.")
            : new($"「{shape.Key}: {sample.Ja}」を書いてください。", $"Add '{shape.Key}: {sample.En}'.");
        return new Diagnostic(new("必須ですが、値がありません。", "It is required, but missing."), cure, place) { Path = path, Label = shape.Label, Code = MissingCode };
    }

    public static Diagnostic TooMany(Site site) => new(
        new($"{((ListNode)site.Node).Items.Count:N0} 件あり、上限の {site.Shape!.MostItems:N0} 件を超えています。",
            $"There are {((ListNode)site.Node).Items.Count:N0} items, more than the limit of {site.Shape.MostItems:N0}."),
        new("件数を減らすか、ファイルを分けてください。", "Use fewer, or split the file."), site.KeyPlace)
    { Path = site.Path, Label = site.Shape.Label };

    public static Diagnostic WrongKind(Site site)
    {
        var shape = site.Shape!;
        var sample = Sample(shape);
        var (message, cure) = shape.Kind switch
        {
            ShapeKind.Value => (new Localized("ここに書けるのは 1 つの値だけです。", "One value is expected here, not a list or a map."),
                new Localized("[ や { で始まる文字列、「: 」を含む文字列は '…' で囲んでください。", "A text that starts with [ or {, or has ': ' in it, goes in quotes.")),
            ShapeKind.List => (new("ここはリストでなければなりません。", "A list is expected here."), new("各項目を「- 」で始めてください。", "Start each item with '- '.")),
            _ => (new("ここは「キー: 値」の組でなければなりません。", "Keys with values are expected here."),
                site.Node is ScalarNode scalar && scalar.Text.Contains('：', StringComparison.Ordinal)
                    ? new("全角のコロンを半角の「: 」にしてください。", "Replace the full-width colon with ': '.")
                    : new($"「{sample.Ja}」の形で書いてください。", $"Write it as '{sample.En}'.")),
        };
        return new Diagnostic(message, cure, site.Node.Place) { Path = site.Path, Label = shape.Label };
    }

    private static Localized Sample(Shape shape) => shape switch
    {
        { Examples: [var first, ..] } => Localized.Same(first),
        { Kind: ShapeKind.List } => Localized.Same($"[{Sample(shape.Items!).En}]"),
        { Kind: ShapeKind.Map, Fields: [] } => new("{キー: 値}", "{key: value}"),
        { Kind: ShapeKind.Map } => Localized.Same($"{{{string.Join(", ", shape.Fields.Where(f => f.Key != "$schema").Take(4).Select(f => f.Key + ": …"))}}}"),
        { Definition: InputDefinition { Kind: InputKind.Quantity, Unit.Name: var unit } } =>
            unit == "1" ? new("<数値>", "<number>") : new($"<数値> {unit}", $"<number> {unit}"),
        _ => Localized.Same("…"),
    };
}
