using System.Globalization;
using Compliance.Engine.Results;
using Compliance.Networks.Batch;
using Compliance.Networks.Output;

namespace Compliance.Cli.Output;

/// <summary>What a batch run says when it ends.</summary>
internal static class BatchReport
{
    public static void Print(BatchSummary summary, BatchOptions options, Terminal terminal)
    {
        string Count(long count, string word, Style style) => terminal.Paint($"{word} {Grouped(count)}", count > 0 ? style : Style.Plain);
        terminal.Out.WriteLine(
            terminal.Say($"{Grouped(summary.Rows)} 行: ", $"{Grouped(summary.Rows)} {(summary.Rows == 1 ? "row" : "rows")}: ")
            + $"{Count(summary.Ok, "OK", Style.Good)}, {Count(summary.Ng, "NG", Style.Bad)}, {Count(summary.Errors, terminal.Say("エラー", "errors"), Style.Caution)}");
        if (summary.Worst.Count > 0)
        {
            var table = new TextTable(
                "llrl",
                terminal.Say("照査比の大きい行", "Worst rows"),
                terminal.Say("決定した照査", "Governing"),
                terminal.Say("照査比", "Ratio"),
                terminal.Say("判定", "Verdict"));
            // A ratio that fails never reads 1.000.
            foreach (var row in summary.Worst)
                table.Add(
                    row.Name,
                    row.Detail,
                    (row.Ratio > 1 ? Math.Max(row.Ratio, 1.001) : row.Ratio).ToString("0.000", CultureInfo.InvariantCulture),
                    Cell.Verdict(row.Verdict == RowVerdict.Ok));
            terminal.Out.WriteLine();
            table.Print(terminal);
        }
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(terminal.Paint(terminal.Say("結果: ", "Results: ") + options.OutputPath));
        if (options.Books is { } books)
            terminal.Out.WriteLine(terminal.Paint(terminal.Say("計算書: ", "Books: ") + $"{books.Folder} ({Grouped(summary.Ok + summary.Ng)})"));
    }

    public static void PrintErrors(BatchSummary summary, BatchOptions options, Terminal terminal)
    {
        terminal.Report(summary.Warnings);
        foreach (var row in summary.FirstErrors)
        {
            var place = summary.IsOfLayer ? terminal.Say($" (地物 {row.Number})", $" (feature {row.Number})") : $":{row.Number}";
            terminal.Error.WriteLine(terminal.Paint($"{options.TablePath}{place}: {terminal.Say("エラー", "error")}: {row.Name}: {row.Detail}"));
        }
        if (summary.Errors - summary.FirstErrors.Count is > 0 and var more)
            terminal.Error.WriteLine(
                terminal.Say(
                    $"ほか {Grouped(more)} 行のエラーは、結果の message にあります。",
                    $"Further rows with errors: {Grouped(more)}. See 'message' in the results."));
        if (summary.Warned > 0)
            terminal.Error.WriteLine(
                terminal.Say(
                    $"{Grouped(summary.Warned)} 行に警告があります。結果の message を確かめてください。",
                    $"Rows with warnings: {Grouped(summary.Warned)}. See 'message' in the results."));
    }

    public static void PrintJson(BatchSummary summary, Terminal terminal) => terminal.WriteJson(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("verdict", summary.Errors > 0 ? "error" : ResultJson.Verdict(summary.Ng == 0));
        json.WriteNumber("rows", summary.Rows);
        json.WriteNumber("ok", summary.Ok);
        json.WriteNumber("ng", summary.Ng);
        json.WriteNumber("errors", summary.Errors);
        json.WriteNumber("warned", summary.Warned);
        ResultJson.WriteAll(json, "worst", summary.Worst, row =>
        {
            json.WriteNumber("row", row.Number);
            json.WriteString("id", row.Name);
            json.WriteString("verdict", RowOutcome.WordFor(row.Verdict));
            json.WriteString("governing", row.Detail);
            json.WriteNumber("ratio", ResultJson.Tidy(row.Ratio));
        });
        json.WriteEndObject();
    });

    private static string Grouped(long count) => count.ToString("N0", CultureInfo.InvariantCulture);
}
