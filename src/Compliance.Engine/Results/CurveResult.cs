using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Results;

/// <summary>One line of a plot: a step's value in SI, or a check's ratio. NaN where it has none.</summary>
internal sealed record CurveSeries(Target Of, IReadOnlyList<double> Values);

/// <summary>What the ruleset's own formulas give, exactly, as one value is varied.</summary>
/// <param name="Abscissas">In SI, rising.</param>
internal sealed record CurveResult(string Id, Definition Varied, IReadOnlyList<double> Abscissas, IReadOnlyList<CurveSeries> Series);
