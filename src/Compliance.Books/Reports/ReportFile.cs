using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Html;
using Compliance.Books.Model;
using Compliance.Books.Pdf;
using Compliance.Books.Reading;
using Compliance.Engine.Diagnostics;

namespace Compliance.Books.Reports;

/// <summary>A report as the bytes of its file.</summary>
internal static class ReportFile
{
    /// <summary>A PDF report carries its JSON, by which it is also told from a book that has lost its project.</summary>
    private const string DataName = "report.json";

    public static (byte[] Bytes, IReadOnlyList<Diagnostic> Warnings) Write(Document document, BookFormat format, byte[] json)
    {
        if (format == BookFormat.Html)
            return (Encoding.UTF8.GetBytes(HtmlWriter.Write(document)), []);
        var pdf = PdfWriter.Write(document, [new Attachment(DataName, json)]);
        return (pdf.Bytes, pdf.Warnings);
    }

    /// <summary>Whether a PDF is plainly no book: one of these reports, or another program's.</summary>
    public static bool IsNoBook(byte[] pdf)
    {
        if (!PdfFile.IsPdf(pdf) || pdf.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"({Manifest.ProjectFile})")) >= 0)
            return false;
        try
        {
            CarriedProject.Open(pdf, "");
            return false;
        }
        catch (DamagedPdfException)
        {
            return pdf.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"({DataName})")) >= 0;
        }
        catch (InputException)
        {
            return true;
        }
    }
}
