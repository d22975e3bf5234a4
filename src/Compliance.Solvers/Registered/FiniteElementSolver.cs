using Compliance.Engine.Solving;
using Compliance.Solvers.Tunnels;

namespace Compliance.Solvers.Registered;

/// <summary>K₀ by finite elements (<c>spring</c> and <c>lower_bound</c>), with each mesh's figures, the load increments and a drawing.</summary>
internal sealed class FiniteElementSolver : ISolver
{
    public const string Name = "antiplane-fem@1";

    private const int Increments = 20;

    public string Id => Name;

    public Solution Solve(SolverCall call)
    {
        var (section, soil) = (TunnelProblem.SectionOf(call), TunnelProblem.SoilOf(call));
        var meshes = BondedSpring.Solve(
            section, soil.Strata, call.List("modulus"), progress: mesh => call.Progress?.Report(1 - Math.Pow(0.7, mesh - 1)), cancellation: call.Cancellation);
        var finest = meshes[^1];

        var shares = new double[Increments - 1];
        for (var i = 0; i < shares.Length; i++)
            shares[i] = (i + 1.0) / Increments;
        var joints = new JointLoading(finest, soil, call["slip_resistance"]);
        var increments = joints.Load(shares, call.Cancellation);

        var series = MeshDrawing.Of(meshes);
        series["nodes"] = [.. meshes.ConvertAll(mesh => (double)mesh.Mesh.NodeCount)];
        series["elements"] = [.. meshes.ConvertAll(mesh => (double)mesh.Mesh.Elements.Count)];
        series["spring"] = [.. meshes.ConvertAll(mesh => mesh.Spring)];
        series["lower_bound"] = [.. meshes.ConvertAll(mesh => mesh.LowerBound)];
        series["error_bound"] = [.. meshes.ConvertAll(mesh => mesh.ErrorBound)];
        series["width"] = [finest.Mesh.Grid.X[^1] - finest.Mesh.Grid.X[0]];
        series["joints"] = [joints.Joints];
        series["load"] = [.. increments.ConvertAll(increment => increment.Load)];
        series["displacement"] = [.. increments.ConvertAll(increment => increment.Displacement)];
        call.Progress?.Report(1);
        return new Solution(new Dictionary<string, double> { ["spring"] = finest.Spring, ["lower_bound"] = finest.LowerBound }, finest.ErrorBound)
        {
            Series = series,
        };
    }
}
