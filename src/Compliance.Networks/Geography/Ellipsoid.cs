namespace Compliance.Networks.Geography;

/// <summary>A place, in degrees east and north.</summary>
internal readonly record struct LonLat(double Longitude, double Latitude);

/// <summary>A figure of the earth, by its equatorial radius in metres.</summary>
internal sealed record Ellipsoid(double Radius, double Flattening)
{
    /// <summary>That of JGD2000 and JGD2011. WGS 84 differs from it by a tenth of a millimetre.</summary>
    public static Ellipsoid Grs80 { get; } = new(6_378_137, 1 / 298.257222101);

    /// <summary>That of the Tokyo Datum.</summary>
    public static Ellipsoid Bessel { get; } = new(6_377_397.155, 1 / 299.1528128);

    public double EccentricitySquared => Flattening * (2 - Flattening);

    /// <summary>The radius of curvature across the meridian, at a latitude in radians.</summary>
    public double NormalRadius(double latitude) => Radius / Math.Sqrt(1 - EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));

    /// <summary>The metres in one degree eastward and northward, at a latitude in degrees.</summary>
    public (double East, double North) MetresPerDegree(double latitude)
    {
        var radians = double.DegreesToRadians(latitude);
        var normal = NormalRadius(radians);
        var meridian = normal * normal * normal * (1 - EccentricitySquared) / (Radius * Radius);
        return (double.DegreesToRadians(normal * Math.Cos(radians)), double.DegreesToRadians(meridian));
    }

    /// <summary>The distance in metres, within a few centimetres up to 20 km.</summary>
    public double Distance(LonLat a, LonLat b)
    {
        var (east, north) = MetresPerDegree((a.Latitude + b.Latitude) / 2);
        return double.Hypot((a.Longitude - b.Longitude) * east, (a.Latitude - b.Latitude) * north);
    }
}
