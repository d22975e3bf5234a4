using Compliance.Books.Layout.Display;

namespace Compliance.Books.Layout.Paging;

/// <summary>How firmly a slice holds on to the next.</summary>
internal enum Keep
{
    Free,

    /// <summary>Parted only if the whole is taller than a page.</summary>
    Together,

    /// <summary>Parted only if there is no other way.</summary>
    Glued,
}

/// <summary>A strip across the text that is never split: a line, a table's row, a figure.</summary>
internal sealed record Slice(Box Box, Keep Keep = Keep.Free)
{
    /// <summary>Of the spaces after one slice and before the next, the larger counts. Both vanish at a page's edge.</summary>
    public double Before { get; init; }

    public double After { get; init; }

    /// <summary>Drawn first if this slice starts a page: a table's head.</summary>
    public Box? Repeated { get; init; }

    /// <summary>Its share of a cover's spare height.</summary>
    public double Stretch { get; init; }

    /// <summary>One slice a line, with no line left alone at the foot or head of a page.</summary>
    public static List<Slice> OfLines(List<Box> lines, Keep between = Keep.Free) =>
        [.. lines.Select((line, i) => new Slice(line, i == lines.Count - 1 || (i > 0 && i < lines.Count - 2) ? between : Keep.Glued))];

    /// <summary>Gives the slices of one block their outer spaces, and says how the block holds on to the next.</summary>
    public static List<Slice> Spaced(List<Slice> slices, double before, double after, Keep keep = Keep.Free)
    {
        if (slices.Count > 0)
        {
            slices[0] = slices[0] with { Before = before };
            slices[^1] = slices[^1] with { After = after, Keep = keep };
        }

        return slices;
    }
}
