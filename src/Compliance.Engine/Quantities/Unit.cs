namespace Compliance.Engine.Quantities;

/// <summary>A unit of measure.</summary>
/// <param name="Name">The plain spelling of files and JSON, such as <c>N/mm2</c>; <c>1</c> for a pure number.</param>
/// <param name="Display">The spelling of books, such as <c>N/mm²</c> or <c>°</c>; empty for a pure number.</param>
/// <param name="Factor">One of it in m, kg, s, K and rad.</param>
/// <param name="IsAngle">An angle has no dimension, yet must never be read without its unit.</param>
internal sealed record Unit(string Name, string Display, double Factor, Dimension Dimension, bool IsAngle = false)
{
    public static Unit One { get; } = new("1", "", 1, Dimension.None);

    /// <summary>1 in <c>rad/s</c>, −1 in <c>kN*m/rad</c>: it tells a moment from a rotational stiffness in what users type.</summary>
    public double AnglePower { get; init; } = IsAngle ? 1 : 0;

    public bool IsDegree => IsAngle && Math.Abs(Factor - Math.PI / 180) < 1e-15;
}
