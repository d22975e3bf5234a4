using NetTopologySuite.Geometries;

namespace Compliance.Networks.Geography;

/// <summary>
/// The system that a file's coordinates are in. Everything is joined and drawn in world longitude and latitude,
/// where JGD2000, JGD2011 and WGS 84 count as one.
/// </summary>
/// <param name="IsSupported">False for a system that is known only by its name, which a refusal can quote.</param>
internal sealed record CoordinateSystem(string Name, GaussKruger? Projection = null, bool IsTokyoDatum = false, bool IsSupported = true)
{
    public static CoordinateSystem World { get; } = new("WGS 84");

    public bool IsWorld => IsSupported && Projection is null && !IsTokyoDatum;

    public static CoordinateSystem Unsupported(string name) => new(name, IsSupported: false);

    public static bool CouldBeDegrees(Envelope box) => box.MinX >= -180 && box.MaxX <= 180 && box.MinY >= -90 && box.MaxY <= 90;

    public LonLat ToWorld(double x, double y)
    {
        var place = Projection?.ToLonLat(x, y) ?? new LonLat(x, y);
        return IsTokyoDatum ? TokyoDatum.ToWorld(place) : place;
    }

    public Geometry ToWorld(Geometry geometry)
    {
        if (IsWorld)
            return geometry;
        var copy = geometry.Copy();
        copy.Apply(new Conversion(this));
        return copy;
    }

    private sealed class Conversion(CoordinateSystem system) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            var place = system.ToWorld(seq.GetX(i), seq.GetY(i));
            // Nine decimals are a tenth of a millimetre; what follows is noise.
            seq.SetX(i, Math.Round(place.Longitude, 9));
            seq.SetY(i, Math.Round(place.Latitude, 9));
        }
    }
}
