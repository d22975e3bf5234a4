using System.Buffers;
using System.Text.Json;
using Compliance.Books;
using Compliance.Books.Model;
using Compliance.Books.Reports;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Results;

namespace Compliance.Cli.Output;

/// <summary>The file that -o names for a report.</summary>
internal sealed record ReportOutput(string Path)
{
    public bool IsCsv => Path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses a name of no known kind before any work is done.</summary>
    public static ReportOutput? Of(string? path, bool takesCsv)
    {
        var kinds = takesCsv ? ".csv, .pdf, .html" : ".pdf, .html";
        return path is null ? null
            : System.IO.Path.GetExtension(path).ToUpperInvariant() is var kind
                && (kind is ".PDF" or ".HTML" or ".HTM" || (takesCsv && kind == ".CSV")) ? new ReportOutput(path)
            : throw FileFaults.About(
                path, new("ファイル名から帳票の形式が分かりません。", "The file's name does not say which kind of report to write."),
                new($"名前の末尾を次のいずれかにしてください: {kinds}", $"End it in one of: {kinds}."));
    }

    public void MustNotReplace(IEnumerable<string> projects)
    {
        if (File.Exists(Path) && Real(Path) is var own
            && projects.Any(project => File.Exists(project) && string.Equals(Real(project), own, StringComparison.OrdinalIgnoreCase)))
            throw FileFaults.About(Path, new("読み込むファイルに上書きはできません。", "The report would replace a file that it is made from."),
                new("-o に別の名前を指定してください。", "Give -o another name."));

        static string Real(string path) =>
            File.ResolveLinkTarget(System.IO.Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? System.IO.Path.GetFullPath(path);
    }

    public void Write(Document document, Action<Utf8JsonWriter> writeData, Terminal terminal)
    {
        var data = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(data, JsonWriter.Options))
            writeData(json);
        var (bytes, warnings) = ReportFile.Write(document, Book.FormatOf(Path), data.WrittenSpan.ToArray());
        terminal.Report(warnings);
        AtomicFile.Write(Path, bytes);
    }

    public void SayWritten(Terminal terminal)
    {
        terminal.Out.Flush();
        terminal.Error.WriteLine(terminal.Say($"書き出しました: {terminal.Paint(Path)}", $"Wrote {terminal.Paint(Path)}"));
    }
}
