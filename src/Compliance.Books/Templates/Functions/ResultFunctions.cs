using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Templates.Functions;

/// <summary>The functions that place the parts of a result.</summary>
internal static class ResultFunctions
{
    public static void AddTo(Vocabulary words)
    {
        words.Value("has id", call => Has(call.Sheet, call[0].Word()));
        words.Command("inputs path… caption:", Inputs);
        words.Command("constants caption:", call => InputTables.PrintConstants(call.Sheet, call["caption"].Text()));
        words.Command("soil_table id… caption:", SoilTable);
        words.Command("item_table id… caption: total: base:", Items);
        words.Command("step id… legend:", call =>
            StepPrinter.Print(call.Sheet, call.All.Select(id => StepOf(call.Sheet, id.Word())).OfType<StepResult>(), call["legend"].Flag(true)));
        words.Command("steps section", Section);
        words.Command("step_chapters", Chapters);
        words.Command("rest title", Rest);
        words.Command("breakdown check… caption:", Breakdown);
        words.Command("checks caption:", call => CheckTables.PrintSummary(call.Sheet, call["caption"].Text()));
        words.Command("overview caption:", call => CheckTables.PrintOverview(call.Book, call["caption"].Text()));
        words.Command("overrides caption:", call => Remarks.PrintOverrides(call.Sheet, call["caption"].Text()));
        words.Command("warnings", call => Remarks.PrintWarnings(call.Sheet));
        words.Command("notes id…", call => Remarks.PrintNotes(call.Sheet, [.. call.All.Select(id => id.Word())]));
        words.Command("basis", call => Remarks.PrintBasis(call.Book));
        words.Value("ok check", call => call[0].IsGiven ? CheckOf(call.Sheet, call[0].Word())?.IsOk : call.Sheet.Case.IsOk);
        words.Value("overridden id", call => call.Sheet.IsOverridden(call.Sheet.Definition(call[0].Word()).Id));
    }

    private static bool Has(CaseSheet sheet, string id) => BookFields.TryRead(id, sheet, TextStyle.Plain, out var field)
        ? field.Count > 0
        : sheet.Case.Find(id) is not null || sheet.Case.Checks.Any(check => check.Id == id) || sheet.Case.Inputs.Any(input => IsUnder(input.Id, id));

    private static bool IsUnder(string id, string path) => id == path || (id.StartsWith(path, StringComparison.Ordinal) && id[path.Length] is '.' or '[');

    private static void Inputs(Call call)
    {
        var (sheet, paths) = (call.Sheet, call.All.Select(path => path.Word()).ToList());
        if (paths.Find(path => !sheet.Case.Ruleset.Inputs.Any(input => IsUnder(input.Id, path))) is { } unknown)
            throw new TemplateException(new($"{sheet.Case.RulesetId} に入力「{unknown}」はありません。", $"{sheet.Case.RulesetId} has no input '{unknown}'."));
        var waiting = InputTables.Unprinted(sheet).ToList();
        InputTables.Print(
            sheet,
            paths.Count == 0 ? waiting : [.. paths.SelectMany(path => waiting.Where(input => IsUnder(input.Id, path))).Distinct()],
            call["caption"].Text());
    }

    private static void SoilTable(Call call)
    {
        var layers = (InputDefinition)call.Sheet.Definition(ItemTable.Layers);
        ItemTable.PrintInputs(call.Sheet, layers, call["caption"].Text(), Columns(call, layers));
    }

    private static void Items(Call call)
    {
        var list = call.Sheet.Definition(call[0].Word()).Per;
        var columns = Columns(call, list);
        List<ItemTable.Foot> feet =
        [
            Foot("total", call.Book.Words("計", "Total"), RowStyle.Emphasised),
            Foot("base", call.Book.Words("基盤", "Base", TextStyle.Bold), RowStyle.Plain),
        ];
        ItemTable.Print(call.Sheet, list!, columns, feet.FindAll(foot => foot.IdByColumn.Count > 0), call["caption"].Text());

        ItemTable.Foot Foot(string option, List<Inline> title, RowStyle style) =>
            new(title, call[option].Members().ToDictionary(member => member.Key, member => call.Sheet.Definition(member.Value.Word()).Id), style);
    }

    /// <summary>The columns named, without those that have no value in this case.</summary>
    private static List<Definition> Columns(Call call, InputDefinition? list)
    {
        var columns = call.All.Select(id => call.Sheet.Definition(id.Word())).ToList();
        if (columns.Find(column => column.Per is null || column.Per != list) is { } odd)
            throw call.Function.Misuse(new($"{odd.Id} は、このリストの項目ごとの値ではありません。", $"{odd.Id} does not have a value for each item of this list."));
        return columns.FindAll(column => call.Sheet.Case.Find(column.Id) is not null);
    }

    /// <summary>Null for a step that does not apply to this case.</summary>
    private static StepResult? StepOf(CaseSheet sheet, string id) => sheet.Definition(id) is StepDefinition
        ? sheet.Case.Find(id) as StepResult
        : throw new TemplateException(new($"{id} はステップではありません。", $"{id} is not a step."), new("入力は inputs で印字します。", "Inputs are printed by: inputs"));

    private static CheckResult? CheckOf(CaseSheet sheet, string id) => sheet.Case.Ruleset.Checks.Any(check => check.Id == id)
        ? sheet.Case.Checks.FirstOrDefault(check => check.Id == id)
        : throw new TemplateException(new($"{sheet.Case.RulesetId} に照査「{id}」はありません。", $"{sheet.Case.RulesetId} has no check '{id}'."));

    private static void Section(Call call)
    {
        var (ruleset, section) = (call.Sheet.Case.Ruleset, call[0].Word());
        if (!ruleset.Sections.ContainsKey(section))
            throw new TemplateException(new($"{ruleset.Id} に section「{section}」はありません。", $"{ruleset.Id} has no section '{section}'."));
        StepPrinter.Print(call.Sheet, call.Sheet.Case.Steps.Where(step => step.Step.Section == section));
    }

    /// <summary>A chapter for each run of steps that share a section, or else a load case.</summary>
    private static void Chapters(Call call)
    {
        var (book, ruleset) = (call.Book, call.Sheet.Case.Ruleset);
        Localized? current = null;
        foreach (var step in call.Sheet.Case.Steps.Where(step => !call.Sheet.Printed.Contains(step.Id)))
        {
            var title = ruleset.Sections.GetValueOrDefault(step.Step.Section ?? "") ?? ruleset.Loads.GetValueOrDefault(step.Step.Load ?? "") ?? current
                ?? new("計算", "Calculation");
            if (title != current)
                book.AddHeading(1, book.Words(current = title));
            StepPrinter.Print(call.Sheet, [step]);
        }
    }

    private static void Rest(Call call)
    {
        if (!Supplement.HasRest(call.Sheet))
            return;
        call.Book.AddHeading(1, call[0].Text());
        Supplement.PrintRest(call.Sheet);
    }

    private static void Breakdown(Call call)
    {
        var sheet = call.Sheet;
        var checks = call.All.Select(id => CheckOf(sheet, id.Word())).OfType<CheckResult>().ToList();
        foreach (var check in checks)
        {
            // The table is the legend of a sum.
            StepPrinter.Print(sheet, StepsOf(check.Check.Demand), withLegend: !PartsOf(sheet, check).Any());
            StepPrinter.Print(sheet, StepsOf(check.Check.Allowable));
        }
        CheckTables.PrintBreakdown(sheet, checks.Select(check => (check, PartsOf(sheet, check))), call["caption"].Text());

        StepResult[] StepsOf(Definition definition) => sheet.Case.Find(definition.Id) is StepResult step ? [step] : [];
    }

    // The parts are read off the formula, so that they are right for a ruleset that adds a term to the sum.
    private static IEnumerable<ValueResult> PartsOf(CaseSheet sheet, CheckResult check) =>
        sheet.Case.Find(check.Check.Demand.Id) is StepResult { Override: null, Workings: [{ Symbols: MathRow sum }] }
        && sum.Items.All(item => item is MathSymbol { Target: not null } or MathOperator { Sign: "+" })
            ? sum.Items.OfType<MathSymbol>().Select(symbol => sheet.Case.Find(symbol.Target!)).OfType<ValueResult>()
            : [];
}
