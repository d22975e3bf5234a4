using Compliance.Engine.Solving;
using Compliance.Solvers.Tunnels;

namespace Compliance.Solvers.Registered;

/// <summary>A tunnel's <c>perimeter</c> and shear <c>resistance</c>, with a row for each face and the outline to draw.</summary>
internal sealed class PerimeterSolver : ISolver
{
    public const string Name = "perimeter-shear@1";

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var (section, soil) = (TunnelProblem.SectionOf(call), TunnelProblem.SoilOf(call));
        var faces = TunnelProblem.Blaming("thickness", () => PerimeterShear.Faces(section, soil));
        var outline = section.Within(96);
        var (across, down, resistance) = (new double[outline.Count], new double[outline.Count], 0.0);
        for (var i = 0; i < outline.Count; i++)
            (across[i], down[i]) = outline[i];
        foreach (var face in faces)
            resistance += face.Resistance;

        return new Solution(new Dictionary<string, double> { ["perimeter"] = section.Perimeter, ["resistance"] = resistance }, 0)
        {
            Series = new Dictionary<string, double[]>
            {
                ["outline_x"] = across,
                ["outline_z"] = down,
                ["from_x"] = Column(face => face.From.X),
                ["from_z"] = Column(face => face.From.Z),
                ["to_x"] = Column(face => face.To.X),
                ["to_z"] = Column(face => face.To.Z),
                ["layer"] = Column(face => face.Layer + 1),
                ["length"] = Column(face => face.Length),
                ["vertical_stress"] = Column(face => face.VerticalStress),
                ["normal_stress"] = Column(face => face.NormalStress),
                ["strength"] = Column(face => face.Strength),
                ["resistance"] = Column(face => face.Resistance),
            },
        };

        double[] Column(Converter<Face, double> value) => [.. faces.ConvertAll(value)];
    }
}
