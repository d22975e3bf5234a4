using System.Buffers;
using System.Text.Json;
using Compliance.Books;
using Compliance.Books.Carrying;
using Compliance.Books.Html;
using Compliance.Books.Reading;
using Compliance.Books.Reports;
using Compliance.Engine.Comparing;
using Compliance.Engine.Documents;
using Compliance.Engine.Results;

namespace Compliance.Web.Api;

/// <summary>The report that <c>diff</c> writes, of two books or projects.</summary>
internal static class ComparisonCalls
{
    public static object Compare(Call call)
    {
        var comparison = Of(call);
        return new { Differs = !comparison.IsSame, Html = HtmlWriter.Write(ComparisonReport.Compose(comparison, call.Language)) };
    }

    public static object Pdf(Call call)
    {
        var (comparison, data) = (Of(call), new ArrayBufferWriter<byte>());
        using (var json = new Utf8JsonWriter(data, JsonWriter.Options))
            ComparisonJson.Write(json, comparison, call.Language);
        var report = ReportFile.Write(ComparisonReport.Compose(comparison, call.Language), BookFormat.Pdf, data.WrittenSpan.ToArray());
        return new Upload(Path.GetFileNameWithoutExtension(call.File("newer").Name) + "-diff.pdf", report.Bytes);
    }

    private static ProjectComparison Of(Call call) => ProjectComparison.Of(Calculate(call, call.File("older")), Calculate(call, call.File("newer")));

    private static Result Calculate(Call call, Upload file) =>
        call.Calculate(PdfFile.IsPdf(file.Bytes) ? CarriedProject.Load(file.Bytes, file.Name, call.Catalog) : OpenedProject.Of(file, call.Catalog)
            .Read(call.Catalog));
}
