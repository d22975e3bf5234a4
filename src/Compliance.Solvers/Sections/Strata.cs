using Compliance.Engine.Diagnostics;

namespace Compliance.Solvers.Sections;

/// <summary>The depths of level layers, from the surface down.</summary>
internal sealed class Strata
{
    private readonly double[] _bottoms;

    public Strata(IReadOnlyList<double> thicknesses)
    {
        _bottoms = new double[thicknesses.Count];
        var depth = 0.0;
        for (var i = 0; i < _bottoms.Length; i++)
            _bottoms[i] = Point.Snap(depth += thicknesses[i]);
    }

    public IReadOnlyList<double> Bottoms => _bottoms;

    public double Depth => _bottoms.Length == 0 ? 0 : _bottoms[^1];

    public double TopOf(int layer) => layer == 0 ? 0 : _bottoms[layer - 1];

    /// <summary>A depth on a boundary belongs to the lower layer.</summary>
    public int LayerAt(double depth)
    {
        var layer = 0;
        while (layer < _bottoms.Length - 1 && depth >= _bottoms[layer])
            layer++;
        return layer;
    }

    /// <summary>Refuses a tunnel that does not have soil all round it.</summary>
    public void MustHold(Section section)
    {
        if (section.Top <= 0)
        {
            throw new InputException(
                new("洞道の上端が地表面に達しているか、地表面より上にあります。", "The tunnel reaches the ground surface or stands above it."),
                new("土被りを 0 より大きくしてください。", "Give a cover greater than zero."));
        }
        if (section.Bottom >= Depth)
        {
            throw new InputException(
                new($"洞道の下端（深さ {section.Bottom:0.###} m）が最下層の下面（深さ {Depth:0.###} m）に達しているか、それより下にあります。",
                    $"The tunnel's floor, {section.Bottom:0.###} m deep, is at or below the bottom of the last layer, {Depth:0.###} m deep."),
                new("洞道より下の地層を追加するか、土被りと寸法を確認してください。", "Add the layers under the tunnel, or check its cover and size."));
        }
    }
}
