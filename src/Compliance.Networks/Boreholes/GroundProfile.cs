namespace Compliance.Networks.Boreholes;

/// <summary>A layer as a project needs it. What the log does not tell is null.</summary>
/// <param name="Tests">Those that start in the layer.</param>
/// <param name="Nearest">The usable test nearest to the layer's middle, for one that has none of its own.</param>
internal sealed record ProfileLayer(
    double Top, double Bottom, string Name, string? AgeName, IReadOnlyList<PenetrationTest> Tests, PenetrationTest? Nearest)
{
    /// <summary>Design takes no N above this, and one stone must not lift a layer's mean.</summary>
    public const double LargestN = 50;

    public double Thickness => Math.Round(Bottom - Top, 6);

    public SoilClass Soil { get; } = SoilNames.Classify(Name);

    public string? Age =>
        (Says("完新") || Says("沖積"), Says("更新") || Says("洪積")) switch { (true, false) => "alluvial", (false, true) => "diluvial", _ => null };

    public double? N => Tests.Select(DesignN).Average() is { } mean ? Math.Round(mean, 1, MidpointRounding.AwayFromZero) : null;

    /// <summary>A test's N as the mean takes it; null if the record does not tell.</summary>
    public static double? DesignN(PenetrationTest test) => test.IsRefusal ? LargestN : test.N is { } n ? Math.Round(Math.Min(n, LargestN), 2) : null;

    private bool Says(string word) => AgeName?.Contains(word, StringComparison.Ordinal) == true;
}

/// <summary>The judgements that turn a log into layers.</summary>
internal static class GroundProfile
{
    public static List<ProfileLayer> Of(BoreholeLog log)
    {
        var layers = new List<ProfileLayer>();
        foreach (var layer in log.Layers.OrderBy(layer => layer.Bottom))
        {
            var (top, bottom) = (layers.Count == 0 ? 0 : layers[^1].Bottom, layer.Bottom);
            if (bottom <= top)
                continue;
            var middle = (top + bottom) / 2;
            layers.Add(new ProfileLayer(
                top,
                bottom,
                layer.Name,
                log.Ages.FirstOrDefault(age => age.Top <= middle && middle < age.Bottom)?.Name,
                [.. log.Tests.Where(test => top <= test.Depth && test.Depth < bottom)],
                log.Tests.Where(test => ProfileLayer.DesignN(test) is not null).MinBy(test => Math.Abs(test.Depth - middle))));
        }
        return layers;
    }

    /// <summary>How many layers lie above the depth from which the log shows only rock, or an N of at least the one given.</summary>
    public static int CountAboveBase(List<ProfileLayer> layers, double baseN) =>
        layers.FindLastIndex(layer => !(layer.N >= baseN || (layer.N is null && layer.Soil == SoilClass.Rock))) + 1;
}
