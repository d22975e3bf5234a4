using System.Buffers;
using Compliance.Engine.Auditing;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Networks.Output;

namespace Compliance.Cli.Output;

/// <summary>An audit for a spreadsheet. The headings and codes are the same in both languages, so that formulas keep working.</summary>
internal static class AuditCsv
{
    public static byte[] ToBytes(Audit audit, Language language)
    {
        var bytes = new ArrayBufferWriter<byte>();
        var csv = new CsvWriter(bytes);
        csv.WriteStart();
        csv.WriteRow(["file", "title", "status", .. Headings("old"), .. Headings("new"), "message"]);
        foreach (var row in audit.Rows)
        {
            csv.WriteCell(row.Path);
            csv.WriteCell(row.Info?.Title);
            csv.WriteCell(row.Status.Id());
            WriteSide(csv, string.Join(' ', row.Rulesets), row.Old);
            WriteSide(csv, row.Status == AuditStatus.NotApplicable ? "" : audit.Against.Id, row.New);
            csv.WriteCell(string.Join(" ", row.Remarks(language)));
            csv.EndRow();
        }
        return bytes.WrittenSpan.ToArray();
    }

    private static string[] Headings(string side) => [$"{side}_ruleset", $"{side}_verdict", $"{side}_case", $"{side}_governing", $"{side}_ratio"];

    private static void WriteSide(CsvWriter csv, string ruleset, Outcome? outcome)
    {
        csv.WriteCell(ruleset);
        csv.WriteCell(outcome is null ? "" : ResultJson.Verdict(outcome.IsOk));
        csv.WriteCell(outcome?.Case);
        csv.WriteCell(outcome?.Check);
        csv.WriteCell(outcome?.ShownRatio.Value);
    }
}
