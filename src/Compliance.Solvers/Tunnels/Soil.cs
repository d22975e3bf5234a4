using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Tunnels;

/// <summary>What the strength of the ground depends on, layer by layer, in SI.</summary>
/// <param name="WaterTable">Its depth; infinite where there is none.</param>
/// <param name="AtRest">Horizontal over vertical stress.</param>
internal sealed record Soil(
    Strata Strata, double[] UnitWeights, double[] Cohesions, double[] FrictionAngles, double WaterTable, double WaterWeight, double AtRest)
{
    /// <summary>Effective below the water table.</summary>
    public double VerticalStress(double depth)
    {
        var stress = 0.0;
        for (var layer = 0; layer < UnitWeights.Length && Strata.TopOf(layer) < depth; layer++)
            stress += UnitWeights[layer] * (Math.Min(depth, Strata.Bottoms[layer]) - Strata.TopOf(layer));
        return stress - WaterWeight * Math.Max(0, depth - WaterTable);
    }

    /// <summary>Normal over vertical stress on a face whose normal is ψ from the vertical.</summary>
    public double NormalShare(double cosine) => cosine * cosine + AtRest * (1 - cosine * cosine);

    public double Strength(int layer, double normalStress) => Cohesions[layer] + normalStress * Math.Tan(FrictionAngles[layer]);

    /// <summary>The depths strictly between two at which the strength changes its law, from the top down.</summary>
    public List<double> BreaksBetween(double top, double bottom)
    {
        var breaks = new List<double>();
        foreach (var depth in (double[])[.. Strata.Bottoms, Point.Snap(WaterTable)])
        {
            if (depth > top && depth < bottom && !breaks.Contains(depth))
                breaks.Add(depth);
        }
        breaks.Sort();
        return breaks;
    }
}
