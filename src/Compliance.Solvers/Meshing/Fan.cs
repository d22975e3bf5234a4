using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>Divides a convex piece into triangles from the corner that keeps the widest angle smallest: wide angles cost accuracy.</summary>
internal static class Fan
{
    public static List<int[]> Triangles(int[] piece, List<Point> points)
    {
        List<int[]> best = [];
        var bestWidest = double.PositiveInfinity;
        for (var apex = 0; apex < piece.Length; apex++)
        {
            var (fan, widest) = (new List<int[]>(), 0.0);
            for (var i = 1; i < piece.Length - 1; i++)
            {
                int[] triangle = [piece[apex], piece[(apex + i) % piece.Length], piece[(apex + i + 1) % piece.Length]];
                fan.Add(triangle);
                for (var corner = 0; corner < 3; corner++)
                {
                    var at = points[triangle[corner]];
                    var (one, other) = (points[triangle[(corner + 1) % 3]] - at, points[triangle[(corner + 2) % 3]] - at);
                    widest = Math.Max(widest, Math.Atan2(Math.Abs(one.Cross(other)), one.Dot(other)));
                }
            }
            if (widest < bestWidest - 1e-12)
                (best, bestWidest) = (fan, widest);
        }
        return best;
    }
}
