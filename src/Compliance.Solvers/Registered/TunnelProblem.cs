using Compliance.Engine.Diagnostics;
using Compliance.Engine.Solving;
using Compliance.Solvers.Sections;
using Compliance.Solvers.Tunnels;

namespace Compliance.Solvers.Registered;

/// <summary>Reads the parameters that the tunnel's solvers share.</summary>
internal static class TunnelProblem
{
    public static Section SectionOf(SolverCall call)
    {
        var cover = call["cover"];
        if (call.Optional("diameter") is { } diameter)
            return Blaming("diameter", () => Section.Circle(diameter, cover));
        if (call.Optional("width") is { } width)
            return Blaming("width", () => Section.Rectangle(width, call["height"], cover));
        return Blaming("x", () => Section.Outline([.. call.List("x").Zip(call.List("y"))], cover));
    }

    public static Soil SoilOf(SolverCall call) => new(
        new Strata(call.List("thickness")), call.List("unit_weight"), call.List("cohesion"), call.List("friction_angle"),
        call.Optional("water_table") ?? double.PositiveInfinity, call["water_weight"], call["at_rest"]);

    /// <summary>Points a refusal at the input that a parameter stands for.</summary>
    public static T Blaming<T>(string parameter, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Diagnostics.Select(diagnostic => diagnostic with { Path = diagnostic.Path ?? parameter })]);
        }
    }
}
