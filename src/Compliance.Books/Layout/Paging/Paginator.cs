using Compliance.Books.Layout.Display;

namespace Compliance.Books.Layout.Paging;

/// <summary>Deals slices out to pages. Each slice is looked at a fixed number of times, so the work is linear.</summary>
internal sealed class Paginator
{
    private readonly List<Slice> _slices;
    private readonly double _height;
    private readonly List<Box> _pages = [];
    private Box? _page;

    private Paginator(List<Slice> slices, double height)
    {
        _slices = slices;
        _height = height;
    }

    /// <summary>The text area of each page.</summary>
    public static List<Box> Pages(List<Slice> slices, double height)
    {
        var paginator = new Paginator(slices, height);
        paginator.Deal(0, slices.Count, Keep.Together);
        return paginator._pages;
    }

    /// <summary>All the slices on one page, stretched or scaled down to fill it.</summary>
    public static Box OnePage(List<Slice> slices, double width, double height)
    {
        var paginator = new Paginator(slices, height);
        var spare = Math.Max(0, height - paginator.Extent(0, slices.Count));
        var stretch = slices.Sum(slice => slice.Stretch);
        var page = new Box { Width = width };
        for (var i = 0; i < slices.Count; i++)
            page.Below(slices[i].Box, gap: (i > 0 ? paginator.GapBefore(i) : 0) + (stretch > 0 ? spare * slices[i].Stretch / stretch : 0));
        return Centred(page, width, height);
    }

    private static Box Centred(Box box, double width, double height)
    {
        var fitted = box.Within(double.MaxValue, height);
        return fitted == box ? box : new Box().Place(fitted, (width - fitted.Width) / 2, 0);
    }

    /// <summary>Places each run of slices that hold together at least this firmly; one that no page can take is dealt out by firmer runs.</summary>
    private void Deal(int from, int to, Keep firmness)
    {
        for (int start = from, end = from + 1; start < to; start = end++)
        {
            while (end < to && _slices[end - 1].Keep >= firmness)
                end++;

            var extent = Extent(start, end);
            if (end - start > 1 && extent + (_slices[start].Repeated?.Height ?? 0) > _height)
            {
                Deal(start, end, firmness + 1);
                continue;
            }

            if (_page is not null && _page.Descent + GapBefore(start) + extent > _height)
                _page = null;
            for (var i = start; i < end; i++)
                Put(i);
        }
    }

    private void Put(int index)
    {
        var slice = _slices[index];
        if (_page is not null)
        {
            _page.Below(slice.Box, gap: GapBefore(index));
            return;
        }

        _pages.Add(_page = new Box());
        if (slice.Repeated is { } head && head.Height + slice.Box.Height <= _height)
            _page.Below(head);
        _page.Below(Centred(slice.Box, slice.Box.Width, _height));
    }

    private double GapBefore(int index) => Math.Max(_slices[index - 1].After, _slices[index].Before);

    private double Extent(int start, int end)
    {
        var extent = 0.0;
        for (var i = start; i < end; i++)
            extent += (i > start ? GapBefore(i) : 0) + _slices[i].Box.Height;
        return extent;
    }
}
