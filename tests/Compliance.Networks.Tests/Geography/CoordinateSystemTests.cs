using Compliance.Networks.Geography;

namespace Compliance.Networks.Tests.Geography;

/// <summary>The expected values are those of PROJ 9.1.1 (cs2cs and geod).</summary>
public class CoordinateSystemTests
{
    public const string EsriZone9 = """
        PROJCS["JGD_2011_Japan_Zone_9",GEOGCS["GCS_JGD_2011",DATUM["D_JGD_2011",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",139.833333333333],PARAMETER["Scale_Factor",0.9999],PARAMETER["Latitude_Of_Origin",36.0],UNIT["Meter",1.0]]
        """;

    private const string OgcZone9 = """
        PROJCS["JGD2000 / Japan Plane Rectangular CS IX",GEOGCS["JGD2000",DATUM["Japanese_Geodetic_Datum_2000",SPHEROID["GRS 1980",6378137,298.257222101]],
        PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",36],
        PARAMETER["central_meridian",139.833333333333],PARAMETER["scale_factor",0.9999],UNIT["metre",1],AXIS["Northing",NORTH],AXIS["Easting",EAST]]
        """;

    // About 0.2 mm.
    private const double Tolerance = 2e-9;

    [Theory]
    [InlineData(1, 32.2027307932, 130.8094864919)]
    [InlineData(2, 32.2027307932, 132.3094864919)]
    [InlineData(3, 35.2023072103, 133.5224901109)]
    [InlineData(4, 32.2027307932, 134.8094864919)]
    [InlineData(5, 35.2023072103, 135.6891567776)]
    [InlineData(6, 35.2023072103, 137.3558234443)]
    [InlineData(7, 35.2023072103, 138.5224901109)]
    [InlineData(8, 35.2023072103, 139.8558234443)]
    [InlineData(9, 35.2023072103, 141.1891567776)]
    [InlineData(10, 39.2016660221, 142.2626756114)]
    [InlineData(11, 43.2008984571, 141.7691448353)]
    [InlineData(12, 43.2008984571, 143.7691448353)]
    [InlineData(13, 43.2008984571, 145.7691448353)]
    [InlineData(14, 25.2036136337, 143.2250378580)]
    [InlineData(15, 25.2036136337, 128.7250378580)]
    [InlineData(16, 25.2036136337, 125.2250378580)]
    [InlineData(17, 25.2036136337, 132.2250378580)]
    [InlineData(18, 19.2043385910, 137.1740111401)]
    [InlineData(19, 25.2036136337, 155.2250378580)]
    public void Each_plane_rectangular_zone_converts_as_PROJ_does(int zone, double latitude, double longitude)
    {
        AssertNear(longitude, latitude, EpsgCodes.Find($"EPSG:{6668 + zone}").ToWorld(123456.789, -87654.321));
        AssertNear(longitude, latitude, EpsgCodes.Find($"urn:ogc:def:crs:EPSG::{2442 + zone}").ToWorld(123456.789, -87654.321));
    }

    [Theory]
    [InlineData(EsriZone9)]
    [InlineData(OgcZone9)]
    [InlineData("""PROJCRS["JGD2011 / IX",BASEGEOGCRS["JGD2011",ID["EPSG",6668]],ID["EPSG",6677]]""")]
    public void A_prj_gives_its_zone(string prj) => AssertNear(141.1891567776, 35.2023072103, PrjFile.Read(prj).ToWorld(123456.789, -87654.321));

    [Theory]
    [InlineData("D_JGD_2011", "D_North_American_1927")]
    [InlineData("Transverse_Mercator", "Lambert_Conformal_Conic")]
    [InlineData("\"Meter\",1.0", "\"Foot_US\",0.3048006096012192")]
    [InlineData("\"Greenwich\",0.0", "\"Paris\",2.337229")]
    public void Another_datum_projection_or_unit_is_known_only_by_name(string from, string to) =>
        Assert.Equal(CoordinateSystem.Unsupported("JGD_2011_Japan_Zone_9"), PrjFile.Read(EsriZone9.Replace(from, to, StringComparison.Ordinal)));

    [Fact]
    public void UTM_converts_as_PROJ_does() => AssertNear(139.7622129974, 35.6875509039, EpsgCodes.Find("6691").ToWorld(388000, 3950000));

    [Fact]
    public void A_code_may_be_typed_in_full_width() => Assert.Equal("EPSG:6677", EpsgCodes.Find("ＥＰＳＧ：６６７７").Name);

    [Fact]
    public void The_Tokyo_Datum_is_projected_on_Bessel_and_shifted()
    {
        AssertNear(139.7670361803, 35.6844765745, EpsgCodes.Find("EPSG:30169").Projection!.ToLonLat(-6000, -35000));
        AssertNear(136.2562208900, 36.0892136462, EpsgCodes.Find("EPSG:4301").ToWorld(136.2591667, 36.0861111));
    }

    [Fact]
    public void A_distance_is_the_geodesic_within_centimetres() =>
        Assert.Equal(17539.418, Ellipsoid.Grs80.Distance(new LonLat(139.7, 35.6), new LonLat(139.85, 35.7)), 0.02);

    private static void AssertNear(double longitude, double latitude, LonLat actual)
    {
        Assert.Equal(longitude, actual.Longitude, Tolerance);
        Assert.Equal(latitude, actual.Latitude, Tolerance);
    }
}
