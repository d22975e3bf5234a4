using System.Security.Cryptography.X509Certificates;
using Compliance.Books.Reading;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>Goes through a file's updates. Each must add one signature that covers all before it, and do nothing else.</summary>
internal sealed class SignatureHistory
{
    private readonly PdfFile _file;
    private readonly X509Certificate2Collection _trusted;

    public SignatureHistory(PdfFile file, X509Certificate2Collection trusted)
    {
        (_file, _trusted) = (file, trusted);
        // A file arranged for fast web view has two sections that are not an update; the accounting of bytes reports it.
        var revisions = file.Revisions.TrueForAll(revision => revision.End > 0) ? file.Revisions : [file.Latest];
        for (var i = 0; i < revisions.Count; i++)
            Follow(revisions[i], i > 0 ? revisions[i - 1] : null);
        if (Signatures.Count > 0 && file.Latest.End > 0 && file.Latest.End != file.Bytes.Length)
            Findings.Add(ChangedAfterSigning(Signatures.Count, []));
        if (trusted.Count > 0 && !Signatures.Exists(signature => signature.IsTrusted))
        {
            Findings.Add(new Finding(FindingKind.Trust, Signatures.Count == 0
                ? new("署名がありません。", "The book is not signed.")
                : new("指定した証明書につながる有効な署名がありません。", "No valid signature chains to the trusted certificate.")));
        }
    }

    public List<SignatureReport> Signatures { get; } = [];

    public List<Finding> Findings { get; } = [];

    private static Finding ChangedAfterSigning(int number, List<Finding> changes)
    {
        var what = new Localized("この署名の後にファイルが変更されています。", "the file was changed after this signature.");
        return Finding.OnSignature(number, what) with { Pages = [.. changes.SelectMany(change => change.Pages).Order()] };
    }

    private void Follow(Revision revision, Revision? previous)
    {
        var earlier = previous is null ? [] : SignatureFields.Of(previous);
        var added = SignatureFields.Of(revision).Take(100).Except(earlier).Where(field => revision.Dictionary(field)?.Has("/FT", "/Sig") == true).ToList();
        if (previous is not null)
            CheckUpdate(revision, previous, earlier, added);

        foreach (var field in added.Take(100 - Signatures.Count))
        {
            var report = SignatureCheck.Of(
                Signatures.Count + 1, revision.Dictionary(revision.Dictionary(field)!["/V"]), _file.Bytes, revision.End, _trusted);
            Signatures.Add(report);
            if (!report.IsValid)
            {
                Findings.Add(Finding.OnSignature(
                    report.Number, new("無効です。署名された内容か署名自体が変更されています。", "not valid. What was signed, or the signature itself, has been changed.")));
            }
        }
    }

    private void CheckUpdate(Revision revision, Revision previous, List<CosValue> earlier, List<CosValue> added)
    {
        var changes = new PdfComparison(revision, previous, tolerant: false).Findings();
        var fields = SignatureFields.Of(revision);
        var keepsEarlier = fields.Count == earlier.Count + 1 && fields.Take(earlier.Count).SequenceEqual(earlier)
            && new ObjectComparer(revision, previous, tolerant: false).Same(new CosArray(earlier), new CosArray(earlier));
        if (changes.Count == 0 && added.Count == 1 && keepsEarlier)
            return;
        var finding = Signatures.Count > 0
            ? ChangedAfterSigning(Signatures.Count, changes)
            : new Finding(FindingKind.Structure, new("署名以外の追記があります。", "The file has been updated by something other than a signature."));
        if (!Findings.Exists(known => known.Message == finding.Message))
            Findings.Add(finding);
    }
}
