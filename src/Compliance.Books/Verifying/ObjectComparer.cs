using Compliance.Books.Reading;

namespace Compliance.Books.Verifying;

/// <summary>
/// Compares objects of two PDFs with all that they refer to. Every entry counts, known or not; only the numbers of objects and the
/// way that streams are compressed do not. The work is bounded by the size of the expected side.
/// </summary>
/// <param name="tolerant">Whether compression, and a position in its last decimal, may differ as they do between platforms.</param>
internal sealed class ObjectComparer(Revision actual, Revision expected, bool tolerant)
{
    private readonly Dictionary<int, int> _actualPages = PageNumbers(actual);
    private readonly Dictionary<int, int> _expectedPages = PageNumbers(expected);

    public bool Same(CosValue? found, CosValue? wanted)
    {
        var pending = new Stack<Pair>();
        var seen = new HashSet<string>();
        pending.Push(new Pair(found, wanted, 0));
        while (pending.TryPop(out var pair))
        {
            // A link's page is compared by its place in the book, and on its own otherwise.
            var (foundPage, wantedPage) = (PageOf(pair.Found, _actualPages), PageOf(pair.Wanted, _expectedPages));
            if (foundPage != wantedPage)
                return false;
            if (wantedPage > 0 || (pair is { Found: CosReference a, Wanted: CosReference b } && !seen.Add($"{a.Number} {b.Number}")))
                continue;
            if (!SameOnTop(actual.Resolve(pair.Found), expected.Resolve(pair.Wanted), pair.Tolerance, pending))
                return false;
        }

        return true;
    }

    /// <param name="sameData">Decides on unpacked data that are not equal byte for byte.</param>
    public bool SameData(CosDictionary found, CosDictionary wanted, Func<byte[], byte[], bool>? sameData = null)
    {
        if (found.Data is not { } stored || wanted.Data is not { } original)
            return found.Data is null && wanted.Data is null;
        if (found["/Filter"] == wanted["/Filter"] && stored.Span.SequenceEqual(original.Span))
            return true;
        if (!tolerant || !StreamData.CanUnpack(found) || !StreamData.CanUnpack(wanted))
            return false;
        try
        {
            return StreamData.Unpack(wanted, 1L << 30) is { } right && StreamData.Unpack(found, (2L * right.Length) + 1024) is { } data
                && (data.AsSpan().SequenceEqual(right) || sameData?.Invoke(data, right) == true);
        }
        catch (DamagedPdfException)
        {
            return false;
        }
    }

    /// <summary>The dictionary without what only says how its stream is stored.</summary>
    public static CosDictionary Description(CosDictionary dictionary) =>
        dictionary.Data is null ? dictionary : dictionary.With("/Length", null).With("/Filter", null) with { Data = null };

    private static Dictionary<int, int> PageNumbers(Revision revision)
    {
        var (numbers, pages) = (new Dictionary<int, int>(), revision.Pages);
        for (var i = 0; i < pages.Count; i++)
        {
            if (pages[i] is CosReference page)
                numbers.TryAdd(page.Number, i + 1);
        }

        return numbers;
    }

    private static int PageOf(CosValue? value, Dictionary<int, int> pages) =>
        value is CosReference reference ? pages.GetValueOrDefault(reference.Number) : 0;

    private bool SameOnTop(CosValue? found, CosValue? wanted, double tolerance, Stack<Pair> pending)
    {
        switch (found, wanted)
        {
            case (CosNumber a, CosNumber b):
                return tolerance > 0 ? Math.Abs(a.Value - b.Value) <= tolerance : a == b;
            case (CosString a, CosString b):
                return a.Bytes.AsSpan().SequenceEqual(b.Bytes);
            case (CosArray a, CosArray b):
                for (var i = 0; a.Items.Count == b.Items.Count && i < a.Items.Count; i++)
                    pending.Push(new Pair(a.Items[i], b.Items[i], tolerance));
                return a.Items.Count == b.Items.Count;
            case (CosDictionary a, CosDictionary b):
                var (left, right) = (Description(a), Description(b));
                foreach (var (key, value) in right.Entries)
                    pending.Push(new Pair(left[key], value, tolerant && key is ("/Rect" or "/Dest") ? ContentComparer.Position : 0));
                return left.Entries.Count == right.Entries.Count && SameData(a, b);
            default:
                return found == wanted;
        }
    }

    private sealed record Pair(CosValue? Found, CosValue? Wanted, double Tolerance);
}
