using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Columns;

/// <summary>What each column of a table means: an input, the id, a position, or nothing to us.</summary>
internal sealed class ColumnMap(InputNames names, MapNode? renames)
{
    private const string Ignore = "ignore";

    private readonly IReadOnlyList<Entry> _renames = renames?.Entries ?? [];

    public List<InputColumn> Inputs { get; } = [];

    /// <summary>−1 if there is none.</summary>
    public int Id { get; private set; } = -1;

    /// <summary>The headings after the project's <c>columns:</c>.</summary>
    public List<string> Meanings { get; } = [];

    /// <summary>The headings of the columns that only pass through.</summary>
    public List<string> Unused { get; } = [];

    public TableOptions Options => new(Recognises) { TakesUnit = TakesUnit };

    /// <param name="isResult">Whether a heading is that of an earlier run's results.</param>
    public void Read(Table table, Func<string, bool> isResult, DiagnosticBag bag)
    {
        foreach (var rename in _renames.Where(rename => !table.Headings.Any(heading => RenameOf(heading) == rename) && !IsIgnore(MeaningOf(rename.Key))))
        {
            var listed = TerminalText.Excerpt(string.Join(", ", table.Headings));
            bag.Error(
                rename.KeyPlace,
                new($"列「{rename.Key}」が表にありません。", $"The table has no column '{rename.Key}'."),
                new($"表の列: {listed}", $"Its columns are: {listed}"));
        }
        foreach (var (index, heading) in table.Headings.Index())
        {
            var meaning = MeaningOf(heading);
            Meanings.Add(meaning);
            if (heading.Length > 0 && !isResult(heading) && !IsIgnore(meaning) && Positions.PartOf(meaning) == PositionPart.None)
                ReadColumn(table, index, meaning, bag);
        }
    }

    private static bool IsIgnore(string meaning) => Spelling.Key(meaning) is Ignore or "";

    private static bool IsId(string meaning) => Spelling.Key(meaning) == "id";

    private bool Recognises(string heading) =>
        heading.Length is > 0 and < 200
            && (RenameOf(heading) is not null || IsId(heading) || Positions.PartOf(heading) != PositionPart.None || names.Find(heading).Targets.Count > 0);

    private bool TakesUnit(string heading, string unit) => heading.Length is > 0 and < 200 && unit.Length is > 0 and < 40 && unit != "1" && unit != "-"
        && names.Find(MeaningOf(heading)) is (var targets, null)
        && targets.Exists(target => target.Input.Kind == InputKind.Quantity && UnitReader.Read(unit, target.Input.Unit).Unit is not null);

    private Entry? RenameOf(string heading) =>
        new[] { heading, Heading.Split(heading).Name }.SelectMany(name => _renames.Where(rename => Spelling.Key(rename.Key) == Spelling.Key(name)))
            .Cast<Entry?>().FirstOrDefault();

    // A heading's own unit stays, unless the project gives one.
    private string MeaningOf(string heading) => RenameOf(heading) is not { Value: ScalarNode meaning } ? heading
        : meaning.IsBlank || IsIgnore(meaning.Text) ? Ignore
        : Heading.Split(meaning.Text).Unit is null && Heading.Split(heading).Unit is { } unit
            && names.Find(meaning.Text).Targets.Count > 0 ? $"{meaning.Text} [{unit}]"
        : meaning.Text;

    private void ReadColumn(Table table, int index, string meaning, DiagnosticBag bag)
    {
        var (heading, rename) = (TerminalText.Excerpt(table.Headings[index]), RenameOf(table.Headings[index]));
        var place = rename?.Value.Place ?? Table.PlaceOf(table.Path, table.HeaderRow, index + 1);
        void Refuse(Localized message, string? path) => bag.Error(place, message, new(
            (path is null ? "入力のパスかラベルを書いてください。" : $"「{path}」ではありませんか。") + $"入力でない列なら、プロジェクトに columns: {{\"{heading}\": ignore}} と書いてください。",
            (path is null ? "Write an input's path or label." : $"Did you mean '{path}'?")
                + $" If it is no input, write columns: {{\"{heading}\": ignore}} in the project."));

        var (targets, unit) = names.Find(meaning);
        if (IsId(meaning))
            Id = Id < 0 || rename is not null ? index : Id;
        else if (targets is [{ LacksItem: false } target])
        {
            if (Inputs.Find(column => column.Target == target) is { } first)
            {
                Localized twice = new(
                    $"列「{table.Headings[first.Index]}」と「{heading}」がどちらも {target.Path} を与えています。",
                    $"The columns '{table.Headings[first.Index]}' and '{heading}' both give {target.Path}.");
                bag.Error(place, twice, new("どちらかを消してください。", "Remove one of them."));
            }
            else if (InputColumn.Create(index, target, unit, table.HasDecimalComma, place, bag) is { } column)
                Inputs.Add(column);
        }
        else if (targets.Exists(target => target.Input.Kind != InputKind.Text) && !NearMiss.IsCommonWord(meaning))
        {
            var paths = string.Join(", ", targets.Select(target => target.Path));
            Refuse(
                new($"列「{heading}」がどの入力を指すのか決まりません: {paths}", $"The column '{heading}' does not say which input or item it means: {paths}"),
                targets.Count == 1 ? paths : null);
        }
        else if (NearMiss.Of(meaning, names) is var near && (near is not null || rename is not null))
            Refuse(new($"「{TerminalText.Excerpt(meaning)}」という入力はありません。", $"There is no input '{TerminalText.Excerpt(meaning)}'."), near);
        else if (meaning.Split('.')[0] is "overrides" or "safety_factors" or "arithmetic")
            Refuse(new($"列「{heading}」: 表で与えられるのは inputs だけです。", $"The column '{heading}' is no input, and a table can give only inputs."), null);
        else
            Unused.Add(heading);
    }
}
