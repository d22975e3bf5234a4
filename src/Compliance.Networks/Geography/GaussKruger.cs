namespace Compliance.Networks.Geography;

/// <summary>
/// The transverse Mercator projection, from the plane back to the ellipsoid, by Krüger's series in the third flattening.
/// Four terms keep it within a tenth of a millimetre over a zone.
/// </summary>
internal sealed class GaussKruger
{
    private readonly double _centralMeridian;
    private readonly double _falseEasting;
    private readonly double _northingOfEquator;
    private readonly double _radius;
    private readonly double[] _toSphere;
    private readonly double[] _toLatitude;

    public GaussKruger(Ellipsoid ellipsoid, LonLat origin, double scale, double falseEasting = 0, double falseNorthing = 0)
    {
        var n = ellipsoid.Flattening / (2 - ellipsoid.Flattening);
        var (n2, n3, n4) = (n * n, n * n * n, n * n * n * n);
        _centralMeridian = origin.Longitude;
        _falseEasting = falseEasting;
        _radius = scale * ellipsoid.Radius / (1 + n) * (1 + n2 / 4 + n4 / 64);
        _toSphere = [n / 2 - 2 * n2 / 3 + 37 * n3 / 96 - n4 / 360, n2 / 48 + n3 / 15 - 437 * n4 / 1440, 17 * n3 / 480 - 37 * n4 / 840, 4397 * n4 / 161280];
        _toLatitude =
            [2 * n - 2 * n2 / 3 - 2 * n3 + 116 * n4 / 45, 7 * n2 / 3 - 8 * n3 / 5 - 227 * n4 / 45, 56 * n3 / 15 - 136 * n4 / 35, 4279 * n4 / 630];

        double[] toRectifying = [-3 * n / 2 + 9 * n3 / 16, 15 * n2 / 16 - 15 * n4 / 32, -35 * n3 / 48, 315 * n4 / 512];
        _northingOfEquator = falseNorthing - _radius * AddSines(double.DegreesToRadians(origin.Latitude), toRectifying);
    }

    public LonLat ToLonLat(double easting, double northing)
    {
        var (xi, eta) = ((northing - _northingOfEquator) / _radius, (easting - _falseEasting) / _radius);
        var (sphereXi, sphereEta) = (xi, eta);
        for (var term = 0; term < _toSphere.Length; term++)
        {
            var order = 2 * (term + 1);
            sphereXi -= _toSphere[term] * Math.Sin(order * xi) * Math.Cosh(order * eta);
            sphereEta -= _toSphere[term] * Math.Cos(order * xi) * Math.Sinh(order * eta);
        }
        var conformalLatitude = Math.Asin(Math.Sin(sphereXi) / Math.Cosh(sphereEta));
        return new LonLat(
            _centralMeridian + double.RadiansToDegrees(Math.Atan2(Math.Sinh(sphereEta), Math.Cos(sphereXi))),
            double.RadiansToDegrees(AddSines(conformalLatitude, _toLatitude)));
    }

    private static double AddSines(double angle, double[] coefficients)
    {
        var sum = angle;
        for (var term = 0; term < coefficients.Length; term++)
            sum += coefficients[term] * Math.Sin(2 * (term + 1) * angle);
        return sum;
    }
}
