using System.Globalization;
using System.Text;
using Compliance.Books.Figures;
using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Results;

namespace Compliance.Books.Templates.Functions;

/// <summary>The soil column, drawn from <c>ground.layers</c>.</summary>
internal static class ColumnFunctions
{
    private const string Layer = ItemTable.Layers + "[].";
    private const int LongestName = 24;

    public static void AddTo(Vocabulary words)
    {
        words.Command("soil_column caption base:", Column);
        words.Command("pipe depth diameter label:", call => Bury(call, Polyline.Arc(new(0, call[0].Number()), call[1].Number() / 2, 0, 360)[..^1]));
        words.Command("body points label:", call => Bury(call, call[0].Points(3)));
        words.Command("water_table depth label:", call => ColumnOf(call).Water = (call[0].Number(), call["label"].Text()));
        words.Command("panel id at: limit: title: unit: min: max: log:", Panel);
    }

    private static SoilColumn ColumnOf(Call call) => call.Inside<SoilColumn>("soil_column");

    private static void Bury(Call call, IReadOnlyList<Point> outline) => ColumnOf(call).Bodies.Add(new BuriedBody(outline, call["label"].Text()));

    private static void Column(Call call)
    {
        var (sheet, book) = (call.Sheet, call.Book);
        var thicknesses = sheet.Case.Find(sheet.Definition(Layer + "thickness").Id)?.Items
            ?? throw new TemplateException(new("この設計には地層がありません。", "This case has no soil layers."));
        var layers = thicknesses.Select((thickness, item) => new SoilLayer(
            thickness?.Si ?? 0,
            Field(Layer + "soil", item)?.Choice?.Id switch { "sand" => Hatch.Sand, "clay" => Hatch.Clay, "gravel" => Hatch.Gravel, _ => Hatch.Soil },
            [new TextRun($"{item + 1}", TextStyle.Bold), .. Name(Layer, item)]));
        var column = new SoilColumn([.. layers], book.Words("深度 (m)", "Depth (m)"));
        if (call["base"].IsGiven)
            column.Base = call["base"].Text();
        else if (sheet.Case.Inputs.Any(input => input.Id.StartsWith(ItemTable.Base, StringComparison.Ordinal)))
            column.Base = [.. book.Words("基盤", "Base", TextStyle.Bold), .. Name(ItemTable.Base, 0), .. Measure("n"), .. Measure("vs")];
        call.Draw(column, column.Draw);

        Shown? Field(string id, int item) => sheet.Case.Find(id)?.Items.ElementAtOrDefault(item);

        List<Inline> Name(string prefix, int item)
        {
            var kind = string.Join(
                " ", new[] { Field(prefix + "age", item), Field(prefix + "soil", item) }.Select(part => part?.Bare(book.Language)).OfType<string>());
            var name = new StringInfo((Field(prefix + "name", item)?.Bare(book.Language) ?? kind).ReplaceLineEndings(" "));
            var room = Ascii.IsValid(name.String) ? LongestName : LongestName / 2;
            return Cells.Plain(name.String == "" ? "" : "  " + (name.LengthInTextElements > room ? name.SubstringByTextElements(0, room) + "…" : name.String));
        }

        List<Inline> Measure(string field) => sheet.Case.Find(ItemTable.Base + field) is { } value
            ? [new TextRun("  "), sheet.Math(value.Symbol), new TextRun(" = "), .. sheet.Value(value.Definition, value.Value)]
            : [];
    }

    private static void Panel(Call call)
    {
        var (column, definition) = (ColumnOf(call), call.Sheet.Definition(call[0].Word()));
        if (definition.Per?.Id != ItemTable.Layers || column.Panels.Count == 3)
            throw call.Function.Misuse(new("panel には層ごとの値を 3 つまで指定できます。", "A column takes up to three panels, each of a per-layer value."));
        if (call.Sheet.Case.Find(definition.Id)?.Items is not { } values)
            return;
        var axis = call.Axis();
        if (!call["title"].IsGiven && definition.Symbol is not null)
        {
            var unit = call["unit"].IsGiven ? NumberFunctions.UnitOf(call["unit"]) : definition.Unit;
            axis = axis with { Title = FigureOptions.AxisOf(call.Sheet.Symbol(definition), unit).Title };
        }
        var at = call["at"].IsGiven ? call.Sheet.Definition(call["at"].Word()).Id : null;
        column.Panels.Add(new DepthPanel(
            axis with { Min = axis.Min ?? (axis.Log ? null : 0) },
            [.. values.Select(value => value?.Si ?? double.NaN)],
            [.. values.Select(value => call.Sheet.Value(definition, value, withUnit: call["unit"].IsGiven))],
            at is null ? null : [.. values.Select((_, item) => call.Sheet.Case.ValueOf(at, item) ?? double.NaN)],
            call["limit"].OptionalNumber()));
    }
}
