using System.Text;
using Compliance.Books.Pdf;
using Compliance.Books.Reading;

namespace Compliance.Books.Signing;

/// <summary>Adds a signature that has no appearance, so that the pages stay exactly as they were computed.</summary>
internal static class PdfSigner
{
    /// <summary>Print, and locked.</summary>
    private const int FieldFlags = 132;

    /// <summary>The file has signatures, and may only be appended to.</summary>
    private const int FormFlags = 3;

    private const string UnknownRange = "[0 0000000000 0000000000 0000000000]";

    public static byte[] Sign(byte[] pdf, SigningCertificate certificate, DateTimeOffset now)
    {
        var file = WithBlankSignature(new PdfFile(pdf).Latest, certificate, now);
        var range = pdf.Length + file.AsSpan(pdf.Length).IndexOf(Encoding.ASCII.GetBytes(UnknownRange));
        var gapStart = range + file.AsSpan(range).IndexOf((byte)'<');
        var gapEnd = gapStart + file.AsSpan(gapStart).IndexOf((byte)'>') + 1;
        Encoding.ASCII.GetBytes($"[0 {gapStart} {gapEnd} {file.Length - gapEnd}]".PadRight(UnknownRange.Length), file.AsSpan(range));

        var signature = certificate.Sign([.. file.AsSpan(0, gapStart), .. file.AsSpan(gapEnd)], now);
        Encoding.ASCII.GetBytes(Convert.ToHexString(signature), file.AsSpan(gapStart + 1, gapEnd - gapStart - 2));
        return file;
    }

    private static byte[] WithBlankSignature(Revision revision, SigningCertificate certificate, DateTimeOffset now)
    {
        var firstPage = revision.Pages.FirstOrDefault();
        var page = revision.Dictionary(firstPage) ?? throw DamagedPdfException.Malformed();
        var fields = revision.Items(revision.Dictionary(revision.Catalog["/AcroForm"])?["/Fields"]);

        var update = new IncrementalUpdate(revision);
        var signature = update.Add(
            $"<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/adbe.pkcs7.detached/M(D:{now.UtcDateTime:yyyyMMddHHmmss}Z)/Name{new Operators().Text(certificate.Name)}" +
            $"/ByteRange{UnknownRange}/Contents<{new string('0', 2 * certificate.LongestSignature)}>>>");
        var field = update.Add(
            $"<</Type/Annot/Subtype/Widget/FT/Sig/T(Signature{fields.Count + 1})/F {FieldFlags}/Rect[0 0 0 0]" +
            $"/V {IncrementalUpdate.Syntax(signature)}/P {IncrementalUpdate.Syntax(firstPage!)}>>");

        var form = new CosDictionary([]).With("/Fields", new CosArray([.. fields, field])).With("/SigFlags", new CosNumber(FormFlags, true));
        update.Replace(firstPage, page.With("/Annots", new CosArray([.. revision.Items(page["/Annots"]), field])));
        update.Replace(revision.Trailer["/Root"], revision.Catalog.With("/AcroForm", form));
        return update.Write();
    }
}
