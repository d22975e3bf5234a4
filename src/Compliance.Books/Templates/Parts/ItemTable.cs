using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>A row for each item of a list, such as the soil layers, and a column for each of its inputs or steps.</summary>
internal static class ItemTable
{
    /// <summary>The ground has this one shape in every ruleset.</summary>
    public const string Layers = "ground.layers";
    public const string Base = "ground.base.";

    /// <summary>A row under the items, in which other values stand under the columns that they belong to.</summary>
    public sealed record Foot(IReadOnlyList<Inline> Title, IReadOnlyDictionary<string, string> IdByColumn, RowStyle Style = RowStyle.Plain);

    public static List<Inline> Counter(CaseSheet sheet, Definition list) => list.Id == Layers ? sheet.Book.Words("層", "Layer") : Plain("No.");

    public static List<Inline> Number(int item) => Plain((item + 1).ToString(CultureInfo.InvariantCulture), TextStyle.Bold);

    public static List<Inline> Head(CaseSheet sheet, Definition definition, bool withLabel = true)
    {
        var unit = Plain(definition.Unit.Display == "" ? "" : $"({definition.Unit.Display})");
        return Joined("\n", withLabel || definition.Symbol is null ? sheet.Book.Words(definition.Label) : [], Joined(" ", sheet.Symbol(definition), unit));
    }

    /// <summary>Every field that was given, the base under the layers, and where the values came from.</summary>
    /// <param name="first">Steps to show before the fields, such as each layer's depth.</param>
    public static void PrintInputs(CaseSheet sheet, InputDefinition list, IReadOnlyList<Inline> caption, IEnumerable<Definition>? first = null)
    {
        var given = sheet.Case.Inputs.Where(input => input.Definition is InputDefinition { IsCarried: false } field && sheet.ListOf(field) == list)
            .ToList();
        var below = given.Where(input => input.Definition.Per is null).ToDictionary(input => $"{list.Id}[].{input.Id[Base.Length..]}", input => input.Id);
        var fields = sheet.Case.Ruleset.Inputs.Where(field =>
            field.Per == list && (below.ContainsKey(field.Id) || given.Exists(input => input.Definition == field)));
        List<Definition> columns = [.. first ?? [], .. fields];
        columns.AddRange(below.Where(pair => !columns.Exists(column => column.Id == pair.Key)).Select(pair => sheet.Definition(pair.Value)));
        foreach (var id in below.Values.ToList())
            below[id] = id;

        Print(
            sheet,
            list,
            columns,
            below.Count == 0 ? [] : [new Foot(sheet.Book.Words("基盤", "Base", TextStyle.Bold), below)],
            caption,
            sheet.AnchorOf(list));
        sheet.Printed.UnionWith(given.Select(input => input.Id).Append(list.Id));

        var paths = given.SelectMany(input => input.Items.Select((_, item) => input.Definition.PathAt(item))).Append(list.Id);
        foreach (var provenance in paths.Select(path => sheet.Case.Case.Given.GetValueOrDefault(path)?.Provenance)
            .Where(text => text is not null).Distinct())
            sheet.Book.Add(new Paragraph(sheet.Book.Words(provenance, TextStyle.Muted)) { Scale = 0.85 });
    }

    public static void Print(
        CaseSheet sheet,
        Definition list,
        IReadOnlyList<Definition> columns,
        IReadOnlyList<Foot> feet,
        IReadOnlyList<Inline> caption,
        string? anchor = null)
    {
        var values = columns.Select(column => column.Per is null ? null : sheet.Case.Find(column.Id)).ToList();
        var rows = Enumerable.Range(0, (int)(sheet.Case.ValueOf(list.Id) ?? 0))
            .Select(item => Row([Number(item), .. columns.Select((column, at) => Entry(sheet, column, values[at]?.Items[item]))]))
            .Concat(feet.Select(foot =>
                Row([foot.Title, .. columns.Select(column => Entry(sheet, foot.IdByColumn.GetValueOrDefault(column.Id)))]) with { Style = foot.Style }));
        var head = Row([Counter(sheet, list), .. columns.Select(column => Head(sheet, column, withLabel: columns.Count <= 7))]);
        var table = new Table(
            [Centre, .. columns.Select(column => IsWords(column) ? Centre : Right)], [head], [.. rows])
        { Anchor = anchor, FullWidth = columns.Count > 3 };
        sheet.Book.AddTable(table, caption);
    }

    private static bool IsWords(Definition definition) => definition.Choices.Count > 0 || definition is InputDefinition { Kind: InputKind.Text };

    private static List<Inline> Entry(CaseSheet sheet, string? id) =>
        id is not null && sheet.Case.Find(id) is { } value ? Entry(sheet, value.Definition, value.Value) : [];

    private static List<Inline> Entry(CaseSheet sheet, Definition definition, Shown? value) => sheet.Value(definition, value, withUnit: false);
}
