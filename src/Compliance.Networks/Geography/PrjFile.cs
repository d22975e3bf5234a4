using System.Globalization;
using System.Text.RegularExpressions;

namespace Compliance.Networks.Geography;

/// <summary>Reads the well-known text of a .prj, as Esri and GDAL write it. Its parameters decide, not its name.</summary>
internal static partial class PrjFile
{
    public static CoordinateSystem Read(string text)
    {
        var items = Item().Matches(text)
            .Select(m => (Keyword: m.Groups[1].Value.ToUpperInvariant(), Name: m.Groups[2].Value, Number: NumberIn(m.Groups[3]))).ToList();
        if (items.Count == 0)
            return CoordinateSystem.Unsupported("?");
        var unsupported = CoordinateSystem.Unsupported(items[0].Name);
        if (items[0].Keyword is "PROJCRS" or "GEOGCRS")
            return items[^1] is ("ID", "EPSG", { } code) ? EpsgCodes.Find(code.ToString(CultureInfo.InvariantCulture)) : unsupported;

        // Heights play no part.
        items = [.. items.TakeWhile(item => item.Keyword is not ("VERTCS" or "VERT_CS"))];
        var datum = Letters(items.Find(item => item.Keyword == "DATUM").Name ?? "");
        var isTokyo = datum.Contains("tokyo", StringComparison.Ordinal);
        if (!(isTokyo || WorldDatum().IsMatch(datum)) || items.Exists(item => item is ("PRIMEM", _, not 0)))
            return unsupported;
        var unit = items.FindLast(item => item.Keyword == "UNIT").Number ?? 0;
        if (!items.Exists(item => item.Keyword == "PROJCS"))
            return Math.Abs(unit - Math.PI / 180) < 1e-9 ? new CoordinateSystem(items[0].Name, IsTokyoDatum: isTokyo) : unsupported;

        double? Parameter(string name) => items.Find(item => item.Keyword == "PARAMETER" && Letters(item.Name) == name).Number;
        if (unit != 1 || !items.Exists(item => item.Keyword == "PROJECTION" && Letters(item.Name) is "transversemercator" or "gausskruger")
            || (Parameter("centralmeridian"), Parameter("latitudeoforigin"), Parameter("scalefactor")) is not ({ } east, { } north, { } scale and > 0))
            return unsupported;
        var ellipsoid = isTokyo ? Ellipsoid.Bessel : Ellipsoid.Grs80;
        var projection = new GaussKruger(ellipsoid, new LonLat(east, north), scale, Parameter("falseeasting") ?? 0, Parameter("falsenorthing") ?? 0);
        return new CoordinateSystem(items[0].Name, projection, isTokyo);
    }

    private static double? NumberIn(Group group) =>
        double.TryParse(group.ValueSpan, NumberStyles.Float, CultureInfo.InvariantCulture, out var n) ? n : null;

    private static string Letters(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex("""\b([A-Za-z_]+)\s*\[\s*"([^"]*)"(?:\s*,\s*([-+0-9.eE]+))?""")]
    private static partial Regex Item();

    [GeneratedRegex("jgd20|japanesegeodeticdatum20|wgs(19)?84|worldgeodeticsystem1984|itrf")]
    private static partial Regex WorldDatum();
}
