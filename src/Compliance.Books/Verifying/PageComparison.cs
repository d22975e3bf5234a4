using Compliance.Books.Reading;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>Finds the pages of a PDF that do not show what those of another show.</summary>
internal sealed class PageComparison(Revision actual, Revision expected, ObjectComparer comparer)
{
    private static readonly Localized Content = new(
        "印字内容が計算と一致しません（書換え、差替え、重ね書き）。", "what is printed is not what was computed (edited, swapped or overlaid).");

    private static readonly Localized Resources = new("書体または画像が変更されています。", "a font or an image has been changed.");
    private static readonly Localized Annotations = new("注釈またはリンクが追加、変更、削除されています。", "an annotation or link has been added, changed or removed.");
    private static readonly Localized Settings = new(
        "ページの設定（大きさ、切抜き、回転、動作など）が変更されています。", "the page's settings (size, crop, rotation or actions) have been changed.");

    private readonly List<CosValue> _found = actual.Pages;
    private readonly List<CosValue> _wanted = expected.Pages;
    private readonly Dictionary<string, bool> _sameResource = [];

    /// <summary>Whether a page has come, gone or been replaced. Links and bookmarks then lead astray, and listing them would bury that finding.</summary>
    public bool PagesMoved { get; private set; }

    public List<Finding> Findings()
    {
        PagesMoved = _found.Count != _wanted.Count;
        if (PagesMoved)
            return AddedOrRemoved();
        var faults = Enumerable.Range(0, _found.Count).Select(index => SameContent(index, index) ? null : Content).ToList();
        PagesMoved = faults.Contains(Content);
        for (var i = 0; i < faults.Count; i++)
            faults[i] ??= FaultAroundContent(i);
        return
        [
            .. faults.OfType<Localized>().Distinct()
                .Select(fault => Finding.OnPages([.. Enumerable.Range(1, faults.Count).Where(page => faults[page - 1] == fault)], fault)),
        ];
    }

    private static CosDictionary Page(Revision revision, CosValue page) => revision.Dictionary(page) ?? new CosDictionary([]);

    private static CosDictionary OwnSettings(CosDictionary page) =>
        page.With("/Contents", null).With("/Resources", null).With("/Annots", null).With("/Parent", null);

    private static CosArray Shown(Revision revision, CosDictionary page) =>
        new(revision.Items(page["/Annots"]).FindAll(annotation => !SignatureFields.IsField(revision, annotation)));

    private Localized? FaultAroundContent(int index)
    {
        var (found, wanted) = (Page(actual, _found[index]), Page(expected, _wanted[index]));
        var (shown, links) = (Shown(actual, found), Shown(expected, wanted));
        return !SameResources(found, wanted) ? Resources
            : (PagesMoved ? shown.Items.Count > links.Items.Count : !comparer.Same(shown, links)) ? Annotations
            : !comparer.Same(OwnSettings(found), OwnSettings(wanted)) || found["/Parent"] != actual.Catalog["/Pages"] ? Settings
            : null;
    }

    private bool SameContent(int foundIndex, int wantedIndex) =>
        ContentStream(actual, _found[foundIndex]) is { } found && ContentStream(expected, _wanted[wantedIndex]) is { } wanted
        && comparer.Same(ObjectComparer.Description(found), ObjectComparer.Description(wanted))
        && comparer.SameData(found, wanted, ContentComparer.Same);

    private static CosDictionary? ContentStream(Revision revision, CosValue page) =>
        revision.Resolve(Page(revision, page)["/Contents"]) is var contents && contents is CosArray { Items: [var only] }
            ? revision.Dictionary(only)
            : contents as CosDictionary;

    /// <summary>Programs drop from a page the fonts and images that it does not use, which changes nothing.</summary>
    private bool SameResources(CosDictionary foundPage, CosDictionary wantedPage)
    {
        var (found, wanted) = (actual.Dictionary(foundPage["/Resources"]), expected.Dictionary(wantedPage["/Resources"]));
        if (found is null || wanted is null || !found.Entries.Keys.All(wanted.Entries.ContainsKey))
            return false;
        foreach (var (kind, listed) in wanted.Entries)
        {
            var (have, need) = (actual.Dictionary(found[kind])?.Entries ?? [], expected.Dictionary(listed)?.Entries ?? []);
            if (!have.All(entry => need.TryGetValue(entry.Key, out var original) && SameResource(entry.Value, original)))
                return false;
            if (have.Count < need.Count && UsedNames(wantedPage).Any(name => need.ContainsKey(name) && !have.ContainsKey(name)))
                return false;
        }

        return true;
    }

    private bool SameResource(CosValue found, CosValue wanted)
    {
        if (found is not CosReference a || wanted is not CosReference b)
            return comparer.Same(found, wanted);
        var pair = $"{a.Number} {b.Number}";
        return _sameResource.TryGetValue(pair, out var same) ? same : _sameResource[pair] = comparer.Same(found, wanted);
    }

    private IEnumerable<string> UsedNames(CosDictionary wantedPage)
    {
        var content = StreamData.Unpack(ContentStream(expected, wantedPage)!, 64 << 20) ?? throw DamagedPdfException.Malformed();
        for (var parser = new CosParser(content); !parser.AtEnd();)
        {
            if (parser.Value() is CosName name)
                yield return name.Name;
        }
    }

    /// <summary>Walks both books together, taking a page that does not match as one of those that are missing or extra.</summary>
    private List<Finding> AddedOrRemoved()
    {
        List<int> missing = [], added = [], changed = [];
        for (int found = 0, wanted = 0; found < _found.Count || wanted < _wanted.Count;)
        {
            var surplus = _found.Count - found - (_wanted.Count - wanted);
            var same = found < _found.Count && wanted < _wanted.Count && SameContent(found, wanted);
            found += same || surplus >= 0 ? 1 : 0;
            wanted += same || surplus <= 0 ? 1 : 0;
            if (!same)
                (surplus > 0 ? added : surplus < 0 ? missing : changed).Add(surplus < 0 ? wanted : found);
        }

        var count = new Localized($"（{_wanted.Count} ページのはずが {_found.Count} ページ）。", $" (the file has {_found.Count} pages in place of {_wanted.Count}).");
        Finding[] findings =
        [
            Finding.OnPages(missing, new("抜き取られています" + count.Ja, "removed" + count.En)),
            Finding.OnPages(added, new("追加されています" + count.Ja, "added" + count.En)),
            Finding.OnPages(changed, Content),
        ];
        return [.. findings.Where(finding => finding.Pages.Count > 0)];
    }
}
