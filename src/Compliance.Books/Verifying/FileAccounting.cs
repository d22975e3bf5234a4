using System.Text;
using Compliance.Books.Reading;

namespace Compliance.Books.Verifying;

/// <summary>
/// Accounts for every byte and every object of a file. Viewers that repair files, or that read them from the front, would find an
/// object hidden between the others, and could show it in place of the one that was checked.
/// </summary>
internal static class FileAccounting
{
    private const int LongestComment = 200;

    private static readonly string[] TrailerKeys = ["/Size", "/Root", "/Info", "/ID", "/Prev"];
    private static readonly string[] IndexStreamKeys = ["/Type", "/Length", "/Filter", "/DecodeParms", "/W", "/Index"];

    public static Finding? Check(PdfFile file)
    {
        if (file.Latest.End > 0 && !file.Bytes.AsSpan(file.Latest.End).Trim("\0\t\r\n "u8).IsEmpty)
        {
            return new(FindingKind.Structure, new(
                "PDF の終わりの後にデータがあります。追記の途中で切れたか、何かが付け足されています。",
                "There are bytes after the PDF's end: an update was cut short, or something was appended."));
        }

        return file.Revisions.TrueForAll(revision => revision.End > 0 && HasPlainTrailer(revision) && UsesEveryObject(revision)) && IsTiled(file) ? null
            : new(FindingKind.Structure, new(
                "ページに属さないデータがあり、ビューアによって表示が変わるおそれがあります（Web 表示用の最適化など）。保存し直す前のファイルを使ってください。",
                "The file holds data that belong to no page, so viewers may show different things (fast web view does this too). Use the file as it was written."));
    }

    private static bool HasPlainTrailer(Revision revision) =>
        revision.Trailer.Entries.Keys.All(key => TrailerKeys.Contains(key) || (revision.Trailer.Data is not null && IndexStreamKeys.Contains(key)))
        && revision.Trailer["/Size"] is CosNumber { IsInteger: true } size
        && size.Value >= ((revision.Previous?.Trailer["/Size"] as CosNumber)?.Value ?? 0)
        && revision.Section.Locations.TrueForAll(location => location.Number >= 0 && location.Number < size.Value)
        && revision.Trailer["/Prev"] == (revision.Previous is { } previous ? new CosNumber(previous.Section.Start, true) : null)
        && revision.Section.Start > (revision.Previous?.Section.Start ?? 0);

    private static bool UsesEveryObject(Revision revision)
    {
        var used = new HashSet<int>();
        var pending = new Stack<CosValue?>([revision.Trailer["/Root"], revision.Trailer["/Info"]]);
        while (pending.TryPop(out var value))
        {
            if (value is CosReference reference && used.Add(reference.Number))
            {
                used.Add(revision.Find(reference.Number)?.Container ?? 0);
                pending.Push(revision.Resolve(reference));
            }

            foreach (var inner in (value as CosArray)?.Items ?? [.. (value as CosDictionary)?.Entries.Values.AsEnumerable() ?? []])
                pending.Push(inner);
        }

        return revision.Section.Locations.TrueForAll(location => location switch
        {
            { Offset: 0, Container: 0 } => true,
            { Container: not 0 } => used.Contains(location.Number),
            _ when location.Offset == revision.Section.Start => true,
            _ => used.Contains(location.Number) && HidesNothing(revision, revision.File.Stored(location, revision)),
        });
    }

    /// <summary>An object stream may hold only objects that the index places in it.</summary>
    private static bool HidesNothing(Revision revision, StoredObject stored) =>
        stored.Value is not CosDictionary stream || !stream.Has("/Type", "/ObjStm")
        || revision.File.Contained(stored).Keys.All(number => revision.Find(number)?.Container == stored.Number);

    private static bool IsTiled(PdfFile file)
    {
        var at = 0;
        foreach (var revision in file.Revisions)
        {
            var objects = revision.Section.Locations.FindAll(location => location.Offset != 0 && location.Offset != revision.Section.Start);
            objects.Sort((a, b) => a.Offset.CompareTo(b.Offset));
            foreach (var stored in objects.Select(location => file.Stored(location, revision)))
            {
                if (!IsBlank(file.Bytes, at, stored.Start))
                    return false;
                at = stored.End;
            }

            if (!IsBlank(file.Bytes, at, revision.Section.Start))
                return false;
            at = revision.End;
        }

        return true;
    }

    /// <summary>Only white space, and short comments in which no viewer could find an object.</summary>
    private static bool IsBlank(byte[] bytes, int start, int end) => end >= start
        && Encoding.Latin1.GetString(bytes, start, end - start).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .All(line => line[0] == '%' && line.Length <= LongestComment
                && !line.Replace("object", "").Contains("obj") && !line.Contains("xref") && !line.Contains("trailer"));
}
