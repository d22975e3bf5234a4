using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Tables;
using Sylvan.Data.Csv;

namespace Compliance.Web.Api;

/// <summary>Cells copied from a spreadsheet, as items of a list. They stay texts, to be read with the rest of the project.</summary>
internal static class PastedRows
{
    /// <summary>Cells go by their headings if there are any, and else into the call's columns, in order.</summary>
    public static object Read(Call call)
    {
        var list = call.Text("list");
        var fields = call.Ruleset.Inputs.Where(input => input.Per?.Id == list).ToList();
        var cells = Split(call.Text("text"));
        var options = new TableOptions(heading => Match(fields, heading) is not null)
        {
            TakesUnit = (heading, unit) => Match(fields, heading) is { Unit: null } column && UnitReader.Read(unit, column.Input.Unit).Unit is not null,
        };
        var header = Header.Find([.. cells.Take(GridCandidate.TopRows)], options) is { Recognised: > 0 } found ? found : null;
        var columns = header is null
            ? call.Texts("columns").ConvertAll(key => fields.Find(input => KeyOf(input) == key) is { } input ? new Column(input, null) : null)
            : [.. header.Headings.Select(heading => Match(fields, heading))];
        var rows = cells.Skip(header?.FirstDataRow ?? 0).Where(row => !row.All(string.IsNullOrWhiteSpace)).ToList();
        // A sum of thicknesses would become one more layer, as deep as all the others.
        var totals = rows.RemoveAll(row => GridTable.IsTotal(row.First(cell => !string.IsNullOrWhiteSpace(cell))));
        Refuse(columns, rows);
        return new
        {
            HasHeader = header is not null,
            Rows = rows.ConvertAll(row =>
                new MapNode([.. columns.Zip(row).Where(cell => cell.First is not null).Select(cell => cell.First!.EntryOf(cell.Second.Trim()))])),
            Totals = totals,
            Skipped = header?.Headings.Where((heading, index) => heading != "" && columns[index] is null).ToList() ?? [],
        };
    }

    private static void Refuse(List<Column?> columns, List<string[]> rows)
    {
        if (columns.OfType<Column>().GroupBy(column => column.Input).FirstOrDefault(same => same.Count() > 1)?.Key.Label is { } twice)
            throw new InputException(new($"「{twice.Ja}」の列が 2 つあります。", $"There are two columns of '{twice.En}'."),
                new("一方を除いてコピーしてください。", "Copy only one of them."));
        if (rows.Exists(row => !row.Skip(columns.Count).All(string.IsNullOrWhiteSpace)))
        {
            throw new InputException(
                new("貼り付けた列が、表の右端からはみ出します。", "The pasted columns run past the table's last column."),
                new("もっと左のセルに貼り付けるか、見出しの行も一緒にコピーしてください。", "Paste further to the left, or copy the row of headings too."));
        }
    }

    private static List<string[]> Split(string text)
    {
        // The library takes an empty first line for an empty table.
        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = '\t', CsvStyle = CsvStyle.Lax, Comment = '\0' };
        using var reader = CsvDataReader.Create(new StringReader(text.TrimStart('\r', '\n')), options);
        var rows = new List<string[]>();
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.RowFieldCount).Select(column => reader.GetFieldSpan(column).ToString())]);
        return rows.Count <= Limits.ListItems + GridCandidate.TopRows ? rows
            : throw new InputException(new Localized($"行が多すぎます（上限は {Limits.ListItems:N0} 行）。",
                $"There are more rows than the limit of {Limits.ListItems:N0}."));
    }

    // A label may itself end in brackets, so the whole heading is tried first.
    private static Column? Match(List<InputDefinition> fields, string heading) =>
        Named(fields, heading) is { } whole ? new Column(whole, null)
        : Heading.Split(heading) is { Unit: { } unit } parts && Named(fields, parts.Name) is { } named ? new Column(named, unit)
        : null;

    private static InputDefinition? Named(List<InputDefinition> fields, string name) => Spelling.Key(name) is { Length: > 0 } key
        ? fields.Find(input => Names(input).Any(known => Spelling.Key(known) == key))
        : null;

    private static string[] Names(InputDefinition input) =>
        [KeyOf(input), input.Label.Ja, input.Label.Ja.TrimEnd('名'), input.Label.En,
            $"{input.Label.Ja} {input.Symbol}", $"{input.Label.En} {input.Symbol}", input.Symbol ?? ""];

    private static string KeyOf(InputDefinition input) => input.Id[(input.Id.LastIndexOf('.') + 1)..];

    /// <param name="Unit">As its heading writes it.</param>
    private sealed record Column(InputDefinition Input, string? Unit)
    {
        public Entry EntryOf(string cell)
        {
            var folded = Spelling.Fold(cell);
            var isBare = Input.Kind == InputKind.Quantity && NumberReader.Read(folded, false, out _, out var length) == NumberFault.None
                && length == folded.Length;
            var unit = Unit is null ? Input.Unit.Name : UnitReader.Read(Unit, Input.Unit) is { Unit: { } read, Warning: null } ? read.Name : Unit;
            return new Entry(KeyOf(Input), new ScalarNode(!isBare ? cell : unit == "1" ? folded : $"{folded} {unit}"));
        }
    }
}
