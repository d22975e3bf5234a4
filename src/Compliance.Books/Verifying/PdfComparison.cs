using Compliance.Books.Reading;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>Finds all in which one PDF differs from another, apart from its signatures.</summary>
internal sealed class PdfComparison(Revision actual, Revision expected, bool tolerant)
{
    private readonly ObjectComparer _comparer = new(actual, expected, tolerant);

    /// <summary>The attachment that is compared as a result, by its numbers, rather than as bytes.</summary>
    public string? NumericAttachment { get; init; }

    public List<Finding> Findings()
    {
        var pages = new PageComparison(actual, expected, _comparer);
        var findings = pages.Findings();
        findings.AddRange(Attachments());
        if (!pages.PagesMoved)
            findings.AddRange(Settings().Distinct().Select(what => new Finding(FindingKind.Document, new($"{what.Ja}が変更されています。", $"{what.En} changed."))));
        return findings;
    }

    private static Localized Describe(string key) => key switch
    {
        "/Outlines" => new("しおり", "The bookmarks have been"),
        "/Metadata" or "/Info" => new("文書のプロパティ", "The document's properties have been"),
        "/OpenAction" or "/AA" or "/JavaScript" => new("文書を開いたときの動作（アクション、スクリプト）", "The document's actions or scripts have been"),
        "/OCProperties" => new("レイヤー（表示を切り替えられる内容）", "The document's layers (optional content) have been"),
        "/AcroForm" => new("フォーム", "The document's form has been"),
        _ => new($"文書の設定 {TerminalText.Harmless(key)} ", $"The document's setting {TerminalText.Harmless(key)} has been"),
    };

    private IEnumerable<Localized> Settings()
    {
        CosDictionary? Names(Revision revision) => revision.Dictionary(revision.Catalog["/Names"]);
        CosDictionary? Files(Revision revision) => revision.Dictionary(Names(revision)?["/EmbeddedFiles"]);
        var keys = Differing(actual.Catalog, expected.Catalog, "/Pages", "/Names", "/AcroForm")
            .Concat(Differing(actual.PageTree, expected.PageTree, "/Kids"))
            .Concat(Differing(Names(actual), Names(expected), "/EmbeddedFiles"))
            .Concat(Differing(Files(actual), Files(expected), "/Names"));
        if (!_comparer.Same(actual.Trailer["/Info"], expected.Trailer["/Info"]))
            keys = keys.Append("/Info");
        if (!SignatureFields.FormHoldsOnlySignatures(actual))
            keys = keys.Append("/AcroForm");
        return keys.Take(20).Select(Describe);
    }

    private IEnumerable<string> Differing(CosDictionary? found, CosDictionary? wanted, params string[] except) =>
        (found?.Entries ?? []).Keys.Union((wanted?.Entries ?? []).Keys).Except(except).Where(key => !_comparer.Same(found?[key], wanted?[key]));

    private IEnumerable<Finding> Attachments()
    {
        var (found, wanted) = (new AttachedFiles(actual), new AttachedFiles(expected));
        foreach (var name in wanted.Specifications.Keys.Union(found.Specifications.Keys.Take(wanted.Specifications.Count + 20)))
        {
            Localized? what = !found.Specifications.ContainsKey(name) ? new("削除されています", "has been removed")
                : !wanted.Specifications.ContainsKey(name) ? new("追加されています", "has been added")
                : SameFile(name, found, wanted) ? null : Finding.Changed;
            if (what is not null)
                yield return Finding.OnAttachment(name, what);
        }
    }

    private bool SameFile(string name, AttachedFiles found, AttachedFiles wanted)
    {
        if (name != NumericAttachment)
            return _comparer.Same(found.Specifications[name], wanted.Specifications[name]);
        var (left, right) = (actual.Dictionary(found.Specifications[name]), expected.Dictionary(wanted.Specifications[name]));
        return found.Stream(name) is { } data && wanted.Stream(name) is { } original
            && !Differing(left, right, "/EF").Any() && actual.Dictionary(left!["/EF"])!.Entries.Count == 1
            && _comparer.Same(ObjectComparer.Description(data), ObjectComparer.Description(original))
            && _comparer.SameData(data, original, ResultComparer.Same);
    }
}
