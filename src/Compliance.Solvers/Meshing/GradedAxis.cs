using Compliance.Solvers.Sections;

namespace Compliance.Solvers.Meshing;

/// <summary>
/// The grid lines along one axis. Some are required; between them the spacing is the growth rate times the local scale,
/// which is the least, over the required lines, of a line's own scale plus the distance to it.
/// </summary>
internal sealed class GradedAxis
{
    private readonly List<Station> _required = [];

    public void Require(double position, double scale = double.PositiveInfinity) => _required.Add(new Station(Point.Snap(position), scale));

    public double[] Lines(double growth)
    {
        var stations = Stations();
        var lines = new List<double> { stations[0].Position };
        for (var i = 1; i < stations.Count; i++)
        {
            var (from, to) = (stations[i - 1], stations[i]);
            // The scale rises from both ends to a peak; equal steps in its logarithm give the spacing.
            var peak = (from.Scale + to.Scale + to.Position - from.Position) / 2;
            var (rise, fall) = (Math.Log(peak / from.Scale), Math.Log(peak / to.Scale));
            var cells = (int)Math.Ceiling((rise + fall) / growth - 1e-6);
            for (var cell = 1; cell < cells; cell++)
            {
                var along = (rise + fall) * cell / cells;
                var line = Point.Snap(along <= rise
                    ? from.Position + from.Scale * (Math.Exp(along) - 1)
                    : to.Position - to.Scale * (Math.Exp(rise + fall - along) - 1));
                if (line > lines[^1] && line < to.Position)
                    lines.Add(line);
            }
            lines.Add(to.Position);
        }
        return [.. lines];
    }

    private List<Station> Stations()
    {
        _required.Sort((a, b) => a.Position != b.Position ? a.Position.CompareTo(b.Position) : a.Scale.CompareTo(b.Scale));
        var stations = new List<Station>();
        foreach (var station in _required)
        {
            if (stations.Count == 0 || stations[^1].Position != station.Position)
                stations.Add(stations.Count == 0 ? station : station.Near(stations[^1]));
        }
        for (var i = stations.Count - 2; i >= 0; i--)
            stations[i] = stations[i].Near(stations[i + 1]);
        return stations;
    }

    private sealed record Station(double Position, double Scale)
    {
        public Station Near(Station other) => this with { Scale = Math.Min(Scale, other.Scale + Math.Abs(Position - other.Position)) };
    }
}
