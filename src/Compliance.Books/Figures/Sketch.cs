using Compliance.Books.Model;

namespace Compliance.Books.Figures;

/// <summary>A figure in world coordinates, scaled to fit the given size in millimetres. Labels may reach beyond that size.</summary>
/// <param name="Downwards">Whether y grows downwards, as a depth does.</param>
/// <param name="Stretch">Whether x and y are scaled apart to fill the size.</param>
internal sealed record Sketch(double Width, double Height, bool Downwards = false, bool Stretch = false)
{
    public List<Element> Elements { get; } = [];

    public Drawing Draw()
    {
        var world = Box.Around(Elements.SelectMany(element => element.Extent));
        var (across, down) = (Width / world.Width, Height / world.Height);
        if (!Stretch || !double.IsFinite(across + down))
            across = down = double.IsFinite(Math.Min(across, down)) ? Math.Min(across, down) : 1;

        var canvas = new Canvas();
        foreach (var element in Elements)
            element.Draw(canvas, point => new((point.X - world.Left) * across, (Downwards ? point.Y - world.Top : world.Bottom - point.Y) * down));
        return canvas.Finish();
    }
}
