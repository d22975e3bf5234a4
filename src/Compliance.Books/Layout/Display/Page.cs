namespace Compliance.Books.Layout.Display;

/// <summary>A document as pages, which is all that a PDF is written from.</summary>
/// <param name="Pages">Made as they are read, and to be read once.</param>
internal sealed record PagedDocument(
    IEnumerable<Page> Pages, IReadOnlyDictionary<string, Destination> Destinations, IReadOnlyList<OutlineEntry> Outline);

/// <param name="Page">Counted from 0.</param>
internal sealed record Destination(int Page, double Y);

internal sealed record OutlineEntry(int Level, string Title, string Anchor);

internal sealed record Page(double Width, double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>Every mark of one kind with its place on the page and its scale. Turned groups are left out.</summary>
    public List<Found> Find<T>()
        where T : Mark
    {
        var found = new List<Found>();
        Search(Marks, 0, 0, 1);
        return found;

        void Search(IReadOnlyList<Mark> marks, double x, double y, double scale)
        {
            foreach (var mark in marks)
            {
                if (mark is T)
                    found.Add(new Found(mark, x + (scale * mark.X), y + (scale * mark.Y), scale));
                if (mark is GroupMark { Rotation: 0 } group)
                    Search(group.Marks, x + (scale * mark.X), y + (scale * mark.Y), scale * group.Scale);
            }
        }
    }
}

internal sealed record Found(Mark Mark, double X, double Y, double Scale);
