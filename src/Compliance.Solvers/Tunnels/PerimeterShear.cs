using Compliance.Engine.Diagnostics;
using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>A stretch of the outline within one layer and on one side of the water table. Stresses are means over its length.</summary>
internal sealed record Face(Point From, Point To, double Length, int Layer, double VerticalStress, double NormalStress, double Strength)
{
    public double Resistance => Strength * Length;
}

/// <summary>T = ∮(c + σ_n·tan φ) ds, face by face. The stress is linear in depth on each face, so its mean is exact.</summary>
internal static class PerimeterShear
{
    public static List<Face> Faces(Section section, Soil soil)
    {
        soil.Strata.MustHold(section);
        foreach (var depth in (double[])[section.Top, .. soil.BreaksBetween(section.Top, section.Bottom), section.Bottom])
        {
            if (soil.VerticalStress(depth) < 0)
            {
                throw new InputException(
                    new($"深さ {depth:0.###} m で有効上載圧が負になります。", $"The effective vertical stress is negative at a depth of {depth:0.###} m."),
                    new("地下水位より下の層には、水中ではなく飽和単位体積重量を入力してください。", "Below the water table give the saturated unit weight, not the submerged one."));
            }
        }
        return section.Radius is null ? Faces(section.Within(0), soil) : Arcs(section, soil);
    }

    public static List<Face> Faces(Polygon outline, Soil soil)
    {
        var faces = new List<Face>();
        for (var i = 0; i < outline.Count; i++)
        {
            var (from, to) = (outline[i], outline[i + 1]);
            var breaks = soil.BreaksBetween(Math.Min(from.Z, to.Z), Math.Max(from.Z, to.Z));
            if (to.Z < from.Z)
                breaks.Reverse();
            var start = from;
            foreach (var depth in breaks)
            {
                var end = from.Toward(to, (depth - from.Z) / (to.Z - from.Z)) with { Z = depth };
                faces.Add(Straight(start, end, soil));
                start = end;
            }
            faces.Add(Straight(start, to, soil));
        }
        return faces;
    }

    private static Face Straight(Point from, Point to, Soil soil)
    {
        var (length, middle) = ((to - from).Length, (from.Z + to.Z) / 2);
        // A roof on a boundary touches the layer above it, and a floor the layer below.
        var isRoof = from.Z == to.Z && to.X > from.X;
        var layer = soil.Strata.LayerAt(isRoof ? Math.BitDecrement(middle) : middle);
        var vertical = soil.VerticalStress(middle);
        return Make(from, to, length, layer, vertical, vertical * soil.NormalShare((to.X - from.X) / length), soil);
    }

    private static List<Face> Arcs(Section circle, Soil soil)
    {
        var (radius, centre) = ((circle.Bottom - circle.Top) / 2, (circle.Top + circle.Bottom) / 2);
        double[] depths = [circle.Top, .. soil.BreaksBetween(circle.Top, circle.Bottom), circle.Bottom];
        var right = new List<Face>();
        for (var i = 1; i < depths.Length; i++)
        {
            var (upper, lower) = (depths[i - 1], depths[i]);
            var (from, to) = (AngleAt(upper), AngleAt(lower));

            // σ_v = p − q·cos ψ on this arc, with ψ measured from the crown.
            var gradient = (soil.VerticalStress(lower) - soil.VerticalStress(upper)) / (lower - upper);
            var (p, q) = (soil.VerticalStress(upper) + gradient * (centre - upper), gradient * radius);
            var (sinFrom, sinTo) = (Math.Sin(from), Math.Sin(to));
            var meanCos = (sinTo - sinFrom) / (to - from);
            var meanCos2 = 0.5 + (Math.Sin(2 * to) - Math.Sin(2 * from)) / (4 * (to - from));
            var meanCos3 = meanCos - (Math.Pow(sinTo, 3) - Math.Pow(sinFrom, 3)) / (3 * (to - from));
            var vertical = p - q * meanCos;
            var normal = soil.AtRest * vertical + (1 - soil.AtRest) * (p * meanCos2 - q * meanCos3);
            var layer = soil.Strata.LayerAt((upper + lower) / 2);
            var length = circle.Radius!.Value * (to - from);
            right.Add(Make(new(radius * sinFrom, upper), new(radius * sinTo, lower), length, layer, vertical, normal, soil));
        }

        var faces = new List<Face>(right);
        for (var i = right.Count - 1; i >= 0; i--)
            faces.Add(right[i] with { From = Mirrored(right[i].To), To = Mirrored(right[i].From) });
        return faces;

        double AngleAt(double depth) => depth == circle.Top ? 0 : depth == circle.Bottom ? Math.PI : Math.Acos((centre - depth) / radius);

        static Point Mirrored(Point point) => point with { X = -point.X };
    }

    private static Face Make(Point from, Point to, double length, int layer, double vertical, double normal, Soil soil) =>
        new(from, to, length, layer, vertical, normal, soil.Strength(layer, normal));
}
