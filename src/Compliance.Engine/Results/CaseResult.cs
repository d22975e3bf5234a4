using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Results;

/// <summary>The calculation of one case.</summary>
public sealed class CaseResult
{
    private readonly Dictionary<string, ValueResult> _byId;
    private readonly Lazy<IReadOnlyList<CurveResult>> _curves;

    internal CaseResult(ProjectCase source, IReadOnlyList<ValueResult> values, Lazy<IReadOnlyList<CurveResult>> curves)
    {
        Case = source;
        Inputs = [.. values.Where(v => v.Definition is InputDefinition)];
        Constants = [.. values.Where(v => v.Definition is ConstantDefinition)];
        Steps = [.. values.OfType<StepResult>()];
        _byId = values.ToDictionary(v => v.Id);
        _curves = curves;
    }

    public string Id => Case.Id;

    /// <summary>The revision that was used, such as <c>ductile-iron@1997.1</c>.</summary>
    public string RulesetId => Ruleset.Id;

    public bool IsOk => Checks.All(c => c.IsOk);

    /// <summary>The checks that apply, in the ruleset's order; never none.</summary>
    public IReadOnlyList<CheckResult> Checks { get; internal init; } = [];

    /// <summary>The check with the largest ratio.</summary>
    public CheckResult Governing => Checks.MaxBy(c => c.Ratio)!;

    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    internal ProjectCase Case { get; }

    internal Ruleset Ruleset => Case.Ruleset;

    /// <summary>The inputs that have a value, carried ones included. A list's own value is its number of items.</summary>
    internal IReadOnlyList<ValueResult> Inputs { get; }

    internal IReadOnlyList<ValueResult> Constants { get; }

    /// <summary>The steps that apply, in order.</summary>
    internal IReadOnlyList<StepResult> Steps { get; }

    /// <summary>The ruleset's remarks that apply to this case.</summary>
    internal IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>Drawn on first use, since only books need them.</summary>
    internal IReadOnlyList<CurveResult> Curves => _curves.Value;

    /// <summary>The value of an input or step in m, kg, s, K and rad; null if it has none here.</summary>
    /// <param name="id">A step's id or an input's path, such as <c>ground.layers[].n</c>.</param>
    /// <param name="item">For a per-layer value, the layer, counted from 0.</param>
    public double? ValueOf(string id, int item = 0) => Find(id)?.Items.ElementAtOrDefault(item)?.Si;

    /// <summary>An input, constant or step by id; null if it has no value in this case.</summary>
    internal ValueResult? Find(string id) => _byId.GetValueOrDefault(id);
}
