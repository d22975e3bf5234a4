using Compliance.Engine.Diagnostics;
using Compliance.Networks.Geography;

namespace Compliance.Networks.Boreholes;

/// <summary>Where a hole was drilled, as its log writes it.</summary>
/// <param name="DatumCode">0 for the Tokyo Datum, 1 for JGD2000, 2 for JGD2011; 4.00 logs may write 01.</param>
internal sealed record BoreholePosition(LonLat Place, string DatumCode)
{
    /// <summary>Null if the code is missing or unknown.</summary>
    public string? Datum =>
        DatumCode switch { "0" or "00" => "Tokyo", "1" or "01" => "JGD2000", "2" or "02" => "JGD2011", _ => null };

    public LonLat InWorld => Datum == "Tokyo" ? TokyoDatum.ToWorld(Place) : Place;
}

internal sealed record LoggedLayer(double Bottom, string Name, string Symbol);

/// <summary>A standard penetration test.</summary>
/// <param name="Penetration">In metres.</param>
internal sealed record PenetrationTest(double Depth, double? Blows, double? Penetration, string Remark)
{
    /// <summary>The sampler did not go in at all.</summary>
    public bool IsRefusal => !HasPenetrated && (Blows > 0 || Says("貫入不能") || Says("反発"));

    /// <summary>The blows for 30 cm, with no cap; null for a refusal, or if the record does not tell.</summary>
    public double? N => HasPenetrated ? (Blows >= 0 ? Math.Round(Blows.Value * 0.3 / Penetration!.Value, 9) : null) : !IsRefusal && Says("自沈") ? 0 : null;

    private bool HasPenetrated => Penetration > 0;

    private bool Says(string word) => Remark.Contains(word, StringComparison.Ordinal);
}

internal sealed record GeologicAge(double Top, double Bottom, string Name);

/// <summary>A borehole log as it was read, before any judgement. Depths are metres from the top of the hole.</summary>
/// <param name="WaterReadings">The usable ones, in the log's order. A negative one stands above the ground.</param>
internal sealed record BoreholeLog(
    string Name,
    string Version,
    BoreholePosition? Position,
    double? Elevation,
    IReadOnlyList<LoggedLayer> Layers,
    IReadOnlyList<PenetrationTest> Tests,
    IReadOnlyList<double> WaterReadings,
    IReadOnlyList<GeologicAge> Ages)
{
    public double? WaterTable => WaterReadings.Count > 0 ? WaterReadings[^1] : null;

    /// <summary>Records that were passed over because they could not be read.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];
}
