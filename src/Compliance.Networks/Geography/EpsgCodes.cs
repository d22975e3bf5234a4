using System.Globalization;
using Compliance.Engine.Text;

namespace Compliance.Networks.Geography;

/// <summary>The systems used in Japan, by their EPSG codes.</summary>
internal static class EpsgCodes
{
    // Origins of the plane rectangular zones I to XIX: degrees north, then degrees and minutes east.
    private static readonly (int North, int East, int Minutes)[] Origins =
    [
        (33, 129, 30), (33, 131, 0), (36, 132, 10), (33, 133, 30), (36, 134, 20), (36, 136, 0), (36, 137, 10), (36, 138, 30), (36, 139, 50), (40, 140, 50),
        (44, 140, 15), (44, 142, 15), (44, 144, 15), (26, 142, 0), (26, 127, 30), (26, 124, 0), (26, 131, 0), (20, 136, 0), (26, 154, 0),
    ];

    /// <summary>Reads <c>EPSG:6677</c>, <c>6677</c>, or a URN or URL that ends in the code.</summary>
    public static CoordinateSystem Find(string name)
    {
        name = Spelling.Fold(name);
        if (name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
            return CoordinateSystem.World;
        var start = name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1;
        var isCode = start == 0 || name.Contains("EPSG", StringComparison.OrdinalIgnoreCase);
        return isCode && int.TryParse(name.AsSpan(start), CultureInfo.InvariantCulture, out var code) ? Find(code) : CoordinateSystem.Unsupported(name);
    }

    private static CoordinateSystem Find(int code)
    {
        var name = $"EPSG:{code}";
        return code switch
        {
            4326 or 4612 or 6668 or 6697 or 4979 => new CoordinateSystem(name),
            4301 => new CoordinateSystem(name, IsTokyoDatum: true),
            >= 2443 and <= 2461 => new CoordinateSystem(name, Zone(code - 2443, Ellipsoid.Grs80)),
            >= 6669 and <= 6687 => new CoordinateSystem(name, Zone(code - 6669, Ellipsoid.Grs80)),
            >= 30161 and <= 30179 => new CoordinateSystem(name, Zone(code - 30161, Ellipsoid.Bessel), IsTokyoDatum: true),
            >= 3097 and <= 3101 => new CoordinateSystem(name, Utm(code - 3097 + 51)),
            >= 6688 and <= 6692 => new CoordinateSystem(name, Utm(code - 6688 + 51)),
            >= 32601 and <= 32660 => new CoordinateSystem(name, Utm(code - 32600)),
            _ => CoordinateSystem.Unsupported(name),
        };
    }

    private static GaussKruger Zone(int index, Ellipsoid ellipsoid) =>
        new(ellipsoid, new LonLat(Origins[index].East + Origins[index].Minutes / 60.0, Origins[index].North), 0.9999);

    private static GaussKruger Utm(int zone) => new(Ellipsoid.Grs80, new LonLat(6 * zone - 183, 0), 0.9996, falseEasting: 500_000);
}
