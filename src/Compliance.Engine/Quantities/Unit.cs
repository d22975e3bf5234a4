namespace Compliance.Engine.Quantities;

/// <summary>A unit of measure.</summary>
/// <param name="Name">The plain spelling of files and JSON, such as <c>N/mm2</c>; <c>1</c> for a pure number.</param>
/// <param name="Display">The spelling of books, such as <c>N/mm²</c> or <c>°</c>; empty for a pure number.</param>
/// <param name="Factor">One of it in m, kg, s, K and rad.</param>
/// <param name="IsAngle">An angle has no dimension, yet must never be read without its unit.</param>
internal sealed record Unit(string Name, string Display, double Factor, Dimension Dimension, bool IsAngle = false)
{
    public static Unit One { get; } = new("1", "", 1, Dimension.None);

    public bool IsDegree => IsAngle && Math.Abs(Factor - Math.PI / 180) < 1e-15;
}
