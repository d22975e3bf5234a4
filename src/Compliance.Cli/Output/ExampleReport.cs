using System.Globalization;
using System.Text.Json;
using Compliance.Engine.Formulas;
using Compliance.Engine.Results;

namespace Compliance.Cli.Output;

/// <summary>The outcomes of worked examples, as <c>rules test</c> shows them.</summary>
internal static class ExampleReport
{
    public static void Print(Terminal terminal, IReadOnlyList<string> rulesets, List<ExampleOutcome> outcomes, bool hasErrors)
    {
        var table = new TextTable("llr", "", terminal.Say("対象", "Of"), terminal.Say("一致した例", "Examples that agree"));
        void Add(string name, List<ExampleOutcome> own) => table.Add(
            own.Count == 0 ? new("-", Style.Caution) : Cell.Verdict(own.TrueForAll(outcome => outcome.Passed)), name,
            own.Count == 0 ? terminal.Say("実行した例なし", "none was run") : $"{own.Count(outcome => outcome.Passed)} / {own.Count}");
        foreach (var id in rulesets)
            Add(id, outcomes.FindAll(outcome => outcome.Of == id));
        var ofFormulas = outcomes.FindAll(outcome => !rulesets.Contains(outcome.Of));
        var formulas = ofFormulas.DistinctBy(outcome => outcome.Of).Count();
        Add(terminal.Say($"式 {formulas} 個", formulas == 1 ? "1 formula" : $"{formulas} formulas"), ofFormulas);
        table.Print(terminal, indent: "");

        var failed = outcomes.FindAll(outcome => !outcome.Passed);
        foreach (var outcome in failed)
        {
            terminal.Out.WriteLine();
            terminal.Out.WriteLine(terminal.Paint($"{outcome.Place}: {outcome.Of}, {terminal.Say("例", "example")} {outcome.Name}", Style.Bad));
            foreach (var (id, expected, got) in outcome.Mismatches)
                terminal.Out.WriteLine(terminal.Paint(terminal.Say($"  {id}: 期待値 {expected}、計算値 {got}", $"  {id}: expected {expected}, got {got}")));
        }
        terminal.Out.WriteLine();
        var count = outcomes.Count.ToString(CultureInfo.InvariantCulture);
        terminal.Out.WriteLine(
            failed.Count > 0 ? terminal.Say($"{count} 例のうち {failed.Count} 例が一致しません。", $"Examples that do not agree: {failed.Count} of {count}.")
            : hasErrors ? terminal.Say("エラーのため、実行できなかった例があります。", "Some examples could not be run, because of errors.")
            : terminal.Say($"{count} 例すべてが一致します。", $"Examples that agree: {count} of {count}."));
    }

    public static void WriteJson(Utf8JsonWriter json, string verdict, List<ExampleOutcome> outcomes)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("verdict", verdict);
        json.WriteNumber("passed", outcomes.Count(outcome => outcome.Passed));
        json.WriteNumber("failed", outcomes.Count(outcome => !outcome.Passed));
        ResultJson.WriteAll(json, "examples", outcomes, outcome =>
        {
            json.WriteString("of", outcome.Of);
            json.WriteString("name", outcome.Name);
            json.WriteString("verdict", ResultJson.Verdict(outcome.Passed));
            json.WriteString("file", outcome.Place.Source?.Name);
            json.WriteNumber("line", outcome.Place.Line);
            ResultJson.WriteAll(json, "mismatches", outcome.Mismatches, mismatch =>
            {
                json.WriteString("id", mismatch.Id);
                json.WriteString("expected", mismatch.Expected);
                json.WriteString("got", mismatch.Got);
            });
        });
        json.WriteEndObject();
    }
}
