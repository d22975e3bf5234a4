namespace Compliance.Networks.Geography;

/// <summary>Japan's datum until 2002. Its coordinates lie some 450 m from today's.</summary>
internal static class TokyoDatum
{
    // The geocentric shift to JGD2000 (EPSG:15483), good to about 9 m on the main islands.
    private const double ShiftX = -146.414, ShiftY = 507.337, ShiftZ = 680.507;

    public static LonLat ToWorld(LonLat tokyo)
    {
        var (longitude, latitude) = (double.DegreesToRadians(tokyo.Longitude), double.DegreesToRadians(tokyo.Latitude));
        var normal = Ellipsoid.Bessel.NormalRadius(latitude);
        var x = normal * Math.Cos(latitude) * Math.Cos(longitude) + ShiftX;
        var y = normal * Math.Cos(latitude) * Math.Sin(longitude) + ShiftY;
        var z = normal * (1 - Ellipsoid.Bessel.EccentricitySquared) * Math.Sin(latitude) + ShiftZ;

        // Each round gains two digits, from a start that is already within 500 m.
        for (var round = 0; round < 4; round++)
            latitude = Math.Atan2(
                z + Ellipsoid.Grs80.EccentricitySquared * Ellipsoid.Grs80.NormalRadius(latitude) * Math.Sin(latitude),
                double.Hypot(x, y));
        return new LonLat(double.RadiansToDegrees(Math.Atan2(y, x)), double.RadiansToDegrees(latitude));
    }
}
