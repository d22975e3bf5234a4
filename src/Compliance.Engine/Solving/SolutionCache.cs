using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Solving;

/// <summary>The last few solutions, so that steps that take several outputs of one problem solve it once.</summary>
internal sealed class SolutionCache
{
    private const int Capacity = 8;

    private readonly List<(Recipe Recipe, double[] Arguments, Solution Solution)> _recent = [];

    public void Clear() => _recent.Clear();

    public Solution GetOrSolve(Recipe recipe, double[] arguments, Func<Solution> solve)
    {
        foreach (var (known, given, found) in _recent)
        {
            if (given.AsSpan().SequenceEqual(arguments) && PoseOneProblem(known, recipe))
                return found;
        }
        var solution = solve();
        if (_recent.Count == Capacity)
            _recent.RemoveAt(0);
        _recent.Add((recipe, arguments, solution));
        return solution;
    }

    private static bool PoseOneProblem(Recipe a, Recipe b) =>
        a.Solver!.Id == b.Solver!.Id && a.Tries.SequenceEqual(b.Tries) && a.Arguments.Keys.SequenceEqual(b.Arguments.Keys)
        && a.Arguments.Values.Select(r => r.Definition).SequenceEqual(b.Arguments.Values.Select(r => r.Definition));
}
