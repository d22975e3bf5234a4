using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects.Starting;

/// <summary>The commented project file that <c>init</c> writes, from a ruleset's inputs and its example.</summary>
internal sealed class StarterFile(Ruleset ruleset, Language language)
{
    private readonly CommentedLines _lines = new(language);

    /// <summary>The name of the schema beside the file, if there is one.</summary>
    public string? SchemaName { get; init; }

    /// <summary>It asks for English books. A locale alone does not: books are Japanese unless someone says otherwise.</summary>
    public bool HasEnglishBooks { get; init; }

    /// <summary>It names the revision, and not only the edition.</summary>
    public bool IsPinned { get; init; }

    public string Write()
    {
        _lines.Clear();
        WriteHead();
        WriteCover();
        _lines.Add();
        new StarterInputs(_lines).Write(InputShapes.Of(ruleset), ruleset.Example["inputs"] ?? Blanks(InputShapes.Of(ruleset)));
        WriteJudgements();
        return _lines.ToString();
    }

    /// <summary>The same project without its comments, which JSON cannot hold.</summary>
    public byte[] WriteJson()
    {
        var document = (MapNode)DocumentReader.Read(new SourceText("starter", Write()), new DiagnosticBag());
        return JsonWriter.ToBytes(SchemaName is null
            ? document
            : new MapNode([new Entry("$schema", new ScalarNode($"./{SchemaName}")), .. document.Entries]));
    }

    // A firm's ruleset may have no example; its required values are then marked as still to do.
    private static Node Blanks(Shape shape) => shape.Kind switch
    {
        ShapeKind.Map => new MapNode([.. shape.Fields.Where(f => f.IsRequired).Select(f => new Entry(f.Key, Blanks(f)))]),
        ShapeKind.List => new ListNode([Blanks(shape.Items!)]),
        _ => new ScalarNode(shape.Definition is { Unit.Name: not "1" and var unit } ? $"TODO {unit}" : "TODO"),
    };

    private void WriteHead()
    {
        if (SchemaName is not null)
            _lines.Add($"# yaml-language-server: $schema=./{SchemaName}");
        _lines.Add("", ruleset.Title);
        _lines.Add("", new(
            "値は例です。すべて設計の値に書き換え、compliance check で照査し、compliance book で計算書を作ります。",
            "The values are an example. Replace each with your own, then run 'compliance check' and 'compliance book' on this file."));
        _lines.Add("", new(
            "数量には必ず単位を付けます（1.2 m、120 cm、7.5 kgf/cm2 など）。「# 」で始まる項目は、それを消すと有効になります。",
            "A quantity always carries its unit (1.2 m, 120 cm, 7.5 kgf/cm2). To use a key that is commented out, remove its '# '."));
        _lines.Add();
        _lines.Add($"format: {ProjectReader.Format}");
        if (IsPinned)
            _lines.Add($"ruleset: {ruleset.Id}", new("この改訂に固定しています", "Pinned to this revision"));
        else
            _lines.Add(
                $"ruleset: {ruleset.Name with { Revision = null }}",
                new($"この版の最新の改訂。{ruleset.Id} と書くと固定します", $"The edition's newest revision; {ruleset.Id} pins this one"));
        _lines.Add(
            $"arithmetic: {ruleset.Example.Scalar("arithmetic")?.Text ?? "printed"}",
            new("printed: 表示した桁で次の計算へ進む。exact: 途中で丸めない", "printed: each step is rounded as shown before it is used; exact: nothing is"));
        _lines.Add(HasEnglishBooks ? "language: en" : "# language: en", new("計算書の言語: ja（省略時）, en", "The book's language: ja (default), en"));
    }

    private void WriteCover()
    {
        var (shape, example) = (ProjectShapes.Root.Field("project")!, ruleset.Example["project"] as MapNode);
        _lines.Add();
        _lines.Add("project:", shape.Label);
        foreach (var field in shape.Fields)
        {
            var given = field.Key == "title" && HasEnglishBooks
                ? ruleset.Title.En
                : example?.Scalar(field.Key)?.Text ?? (field.IsRequired ? ruleset.Title.Ja : null);
            _lines.Add(given is null
                ? $"  # {field.Key}: {string.Concat(field.Examples)}".TrimEnd()
                : $"  {field.Key}: {YamlWriter.Scalar(given)}", field.Label);
        }
        string[] roles = HasEnglishBooks ? ["Prepared", "Checked", "Approved"] : ["作成", "照査", "承認"];
        _lines.Add();
        _lines.Add(
            "approvals:", new("押印欄。name と date を書くと日付印を、seal を書くとその画像を押します", "Seal boxes. A name and a date give a date seal; 'seal' gives an image"));
        _lines.Add($"  - role: {roles[0]}");
        _lines.Add("    # name:", new("氏名", "Name"));
        _lines.Add("    # date: 2026-04-01", new("令和8年4月1日 とも書けます", "Date"));
        _lines.Add("    # seal: seals/stamp.png", new("このファイルのフォルダー内の PNG か JPEG", "A PNG or JPEG under this file's folder"));
        foreach (var role in roles[1..])
            _lines.Add($"  - role: {role}");
    }

    private void WriteJudgements()
    {
        _lines.Add();
        if (ruleset.Example["overrides"] is MapNode { IsBlank: false } overrides)
        {
            _lines.Add("overrides:", OverridesComment);
            foreach (var entry in overrides.Entries)
                _lines.Add($"  {entry.Key}: {YamlWriter.Flow(entry.Value)}");
        }
        else if (ruleset.Steps.FirstOrDefault(s => s is { Per: null, IsConditional: false, Choices.Count: 0 }) is { } step)
        {
            _lines.Add("# overrides:", OverridesComment);
            _lines.Add($"#   {step.Id}:", new($"{step.Label.Ja}。他の ID は compliance trace で分かります", $"{step.Label.En}; 'compliance trace' shows every id"));
            _lines.Add("#     value:", step.Unit.Name == "1" ? null : Localized.Same($"[{step.Unit.Name}]"));
            _lines.Add("#     reason:", new("計算書に載る理由", "Printed in the book"));
        }
        _lines.Add();
        _lines.Add("# safety_factors:", new("安全率。引き上げることだけができます", "They may only be raised"));
        foreach (var check in ruleset.Checks)
            _lines.Add($"#   {check.Id}: {Units.Write(check.SafetyFactor, Unit.One)}", check.Label);
        _lines.Add();
        _lines.Add("# cases:", new("1 冊で複数のケースを照査します。各ケースには上と違う値だけを書きます", "Several cases in one book. Each states only what differs from the above"));
        _lines.Add("#   - id: A");
        _lines.Add("#   - id: B");
        _lines.Add($"#     inputs: {YamlWriter.Flow(FirstQuantity(InputShapes.Of(ruleset), ruleset.Example["inputs"]) ?? new MapNode([]))}");
    }

    private static Localized OverridesComment => new("技術的判断で計算値を置き換えます。計算書に明記されます", "Your own value in a step's place, marked in the book");

    private static Node? FirstQuantity(Shape shape, Node? example) => shape.Definition is not null
        ? shape.Definition is InputDefinition { Kind: InputKind.Quantity } ? example : null
        : shape.Fields.Select(f => FirstQuantity(f, (example as MapNode)?[f.Key]) is { } found ? new MapNode([new Entry(f.Key, found)]) : null)
            .FirstOrDefault(found => found is not null);
}
