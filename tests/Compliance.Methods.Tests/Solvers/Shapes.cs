using Compliance.Solvers.Sections;
using CsCheck;

namespace Compliance.Methods.Tests.Solvers;

internal static class Shapes
{
    /// <summary>Star-shaped and so simple, but as jagged and concave as chance makes it; at most 4 m across.</summary>
    public static Gen<double[]> Jagged { get; } = Gen.Select(Gen.Double[0.3, 2], Gen.Double[0, 0.8]).Array[5, 12].Select(spokes =>
        spokes.SelectMany((spoke, i) =>
        {
            var (sin, cos) = Math.SinCos(2 * Math.PI * (i + spoke.Item2) / spokes.Length);
            return new[] { Math.Round(spoke.Item1 * cos, 2), Math.Round(spoke.Item1 * sin, 2) };
        }).ToArray());

    public static Section Outline(double cover, params double[] corners) => Section.Outline([.. corners.Chunk(2).Select(c => (c[0], c[1]))], cover);
}
