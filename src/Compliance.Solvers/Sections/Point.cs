namespace Compliance.Solvers.Sections;

/// <summary>A place in the cross-section, in m: across the tunnel, and down from the ground surface.</summary>
internal readonly record struct Point(double X, double Z)
{
    /// <summary>Lengths are held to a micrometre, so that a roof at 0.1 + 0.2 m lies on a boundary at 0.3 m.</summary>
    public static double Snap(double length) => Math.Round(length, 6) + 0.0;

    public Point Snapped => new(Snap(X), Snap(Z));

    public double Length => Math.Sqrt(Dot(this));

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Z - b.Z);

    public double Dot(Point other) => X * other.X + Z * other.Z;

    public double Cross(Point other) => X * other.Z - Z * other.X;

    public Point Toward(Point other, double share) => new(X + (other.X - X) * share, Z + (other.Z - Z) * share);

    /// <summary>How far along a segment its nearest point lies, from 0 to 1.</summary>
    public double ShareAlong(Point from, Point to) =>
        from == to ? 0 : Math.Clamp((this - from).Dot(to - from) / (to - from).Dot(to - from), 0, 1);

    public double DistanceTo(Point from, Point to) => (this - from.Toward(to, ShareAlong(from, to))).Length;
}
