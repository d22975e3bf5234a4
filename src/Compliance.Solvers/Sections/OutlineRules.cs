using Compliance.Engine.Diagnostics;

namespace Compliance.Solvers.Sections;

/// <summary>Refuses an outline that is not a simple polygon, naming its corners as the user counted them.</summary>
internal static class OutlineRules
{
    public const double LeastSize = 1e-3;
    private const double Touching = 5e-7;

    public static void Check(Point[] corners)
    {
        // A corner that repeats the one before it, as a closing point does, starts no side.
        var sides = new List<(int From, int To)>();
        for (var i = 0; i < corners.Length; i++)
        {
            if (corners[i] != corners[(i + 1) % corners.Length])
                sides.Add((i, (i + 1) % corners.Length));
        }
        if (sides.Count < 3)
            throw NoArea();

        var first = sides[0];
        if (Array.TrueForAll(corners, corner => Math.Abs(Side(corners[first.From], corners[first.To], corner)) < Touching))
            throw NoArea();
        for (var i = 0; i < sides.Count; i++)
        {
            for (var j = i + 1; j < sides.Count; j++)
            {
                var (a, b, c, d) = (corners[sides[i].From], corners[sides[i].To], corners[sides[j].From], corners[sides[j].To]);
                var meet = j == i + 1 ? FoldsBack(a, b, d) : i == 0 && j == sides.Count - 1 ? FoldsBack(c, a, b) : Meet(a, b, c, d);
                if (meet)
                    throw Crossing(sides[i], sides[j]);
            }
        }
        if (new Polygon(corners).Area < LeastSize * LeastSize)
            throw NoArea();
    }

    public static InputException NoArea() => new(
        new("洞道の断面に面積がありません。", "The tunnel's section encloses no area."),
        new("寸法を確認してください。外形には、一直線上にない3点以上が必要です。", "Check its size. An outline needs three or more corners that are not in one line."));

    private static InputException Crossing((int From, int To) one, (int From, int To) other) => new(
        new($"洞道の外形が自己交差しています。頂点 {one.From + 1}–{one.To + 1} の辺と頂点 {other.From + 1}–{other.To + 1} の辺が交わるか接しています。",
            $"The tunnel's outline crosses itself: the side between corners {one.From + 1} and {one.To + 1} meets the side between " +
            $"corners {other.From + 1} and {other.To + 1}."),
        new("頂点を外周に沿った順に並べてください。", "List the corners in order round the outline."));

    private static bool FoldsBack(Point before, Point corner, Point after) =>
        after.DistanceTo(before, corner) < Touching || before.DistanceTo(corner, after) < Touching;

    private static bool Meet(Point a, Point b, Point c, Point d) =>
        (Straddle(a, b, c, d) && Straddle(c, d, a, b))
        || Math.Min(Math.Min(a.DistanceTo(c, d), b.DistanceTo(c, d)), Math.Min(c.DistanceTo(a, b), d.DistanceTo(a, b))) < Touching;

    // The margin keeps rounding from setting two sides of one straight line across each other.
    private static bool Straddle(Point from, Point to, Point one, Point other) =>
        Math.Min(Side(from, to, one), Side(from, to, other)) < -1e-9 && Math.Max(Side(from, to, one), Side(from, to, other)) > 1e-9;

    private static double Side(Point from, Point to, Point point) => (to - from).Cross(point - from) / (to - from).Length;
}
