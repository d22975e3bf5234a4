using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// Runs a ruleset on a set of inputs and gives each check's ratio. Rounding never passes a design: printed
/// arithmetic is always run beside exact. One instance serves one thread, run after run, without allocating.
/// </summary>
internal sealed class Evaluator
{
    private readonly Ruleset _ruleset;
    private readonly StepDefinition[] _steps;
    private readonly Limit[] _inputLimits;
    private readonly CheckDefinition[] _checks;
    private readonly int[] _scalarInputs;
    private readonly int[] _columnInputs;
    private readonly double[] _ratios;
    private readonly List<(Limit Limit, int Item)> _met = [];
    private readonly List<Diagnostic> _errors = [];
    private readonly List<Diagnostic> _warnings = [];
    private readonly bool _hasOverrides;
    private HashSet<(string, int)>? _warned;
    private bool _isWhole;

    /// <param name="source">Gives the ruleset, arithmetic, overrides and safety factors. Its inputs are not read.</param>
    public Evaluator(ProjectCase source, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        _ruleset = source.Ruleset;
        (_steps, _inputLimits, _checks) = ([.. _ruleset.Steps], [.. _ruleset.InputLimits], [.. _ruleset.Checks]);
        (_scalarInputs, _columnInputs) = (SlotsOf(_ruleset, perItem: false), SlotsOf(_ruleset, perItem: true));
        _hasOverrides = source.Overrides.Count > 0;
        _ratios = new double[_checks.Length];
        Setting = new Setting(source, progress, cancellation);
        Exact = new Pass(Setting, rounds: false);
        Carried = source.Arithmetic == Arithmetic.Printed ? new Pass(Setting, rounds: true) : Exact;
        foreach (var constant in _ruleset.Constants)
            Carried.Frame.Scalars[constant.Slot] = Exact.Frame.Scalars[constant.Slot] = constant.Value;
    }

    public Setting Setting { get; }

    /// <summary>The pass in the project's arithmetic: the one that books print.</summary>
    public Pass Carried { get; }

    public Pass Exact { get; }

    /// <summary>By check, in the ruleset's order: above 1 is NG, and NaN does not apply.</summary>
    public ReadOnlySpan<double> Ratios => _ratios;

    /// <summary>The index of the check with the largest ratio.</summary>
    public int Governing { get; private set; }

    public bool IsOk => _ratios[Governing] <= 1;

    /// <summary>Why the last run gave no verdict. They carry paths, but no places.</summary>
    public IReadOnlyList<Diagnostic> Errors => _errors;

    public IReadOnlyList<Diagnostic> Warnings => _warnings;

    /// <summary>False if the case gets no verdict. The inputs are left as they are.</summary>
    public bool Run(Values inputs)
    {
        _errors.Clear();
        _warnings.Clear();
        _warned?.Clear();
        // After a run that stopped half-way, by an error or a cancellation, no step's value can be kept.
        var wasWhole = _isWhole;
        _isWhole = false;
        var changed = Changes.Take(inputs, Carried.Values, _scalarInputs, _columnInputs);
        if (Carried != Exact)
            ShareInputs();
        var felt = wasWhole ? _ruleset.Felt : null;
        _isWhole = Run(Carried, felt, changed) && (Carried == Exact || Run(Exact, felt, changed));
        return _isWhole && Judge();
    }

    // Inputs hold the first slots. No step writes to their columns, so both passes can read the same ones.
    private void ShareInputs()
    {
        Array.Copy(Carried.Frame.Scalars, Exact.Frame.Scalars, _scalarInputs.Length + _columnInputs.Length);
        foreach (var slot in _columnInputs)
        {
            if (Exact.Frame.Columns[slot] != Carried.Frame.Columns[slot])
                Exact.Frame.Columns[slot] = Carried.Frame.Columns[slot];
        }
    }

    private static int[] SlotsOf(Ruleset ruleset, bool perItem)
    {
        var slots = new List<int>();
        foreach (var input in ruleset.Inputs.Where(input => input.Per is not null == perItem))
            slots.Add(input.Slot);
        return slots.ToArray();
    }

    /// <param name="felt">Null to evaluate every step, whatever has changed.</param>
    private bool Run(Pass pass, ulong[]? felt, ulong changed)
    {
        var code = felt is null || _hasOverrides ? null : pass == Exact ? _ruleset.ExactCode : _ruleset.PrintedCode;
        return code?.Run(pass.Frame, changed) switch
        {
            null => Walk(pass, felt, changed),
            Incidents.None => true,
            Incidents.LimitMet => Walk(pass, felt, changed: 0),
            _ => Walk(pass, felt: null, changed),
        };
    }

    private bool Walk(Pass pass, ulong[]? felt, ulong changed)
    {
        pass.Forget();
        if (pass == Carried && !Holds(_inputLimits, pass))
            return false;
        var overrides = Setting.Overrides;
        foreach (var step in _steps)
        {
            if ((felt is null || (felt[step.Slot] & changed) != 0) && !pass.Evaluate(step, overrides[step.Slot]))
            {
                _errors.AddRange(pass.Failure);
                return false;
            }
            if (step.Limits.Length > 0 && !Holds(step.Limits, pass))
                return false;
        }
        if (pass == Carried && pass.Solved.Count > 0)
            _warnings.AddRange(pass.Solved.SelectMany(s => s.Value.Warnings).Distinct().Select(text => new Diagnostic(text) { IsWarning = true }));
        return true;
    }

    private bool Holds(Limit[] limits, Pass pass)
    {
        _met.Clear();
        foreach (var limit in limits)
            InputLimits.Judge(limit, pass.Frame, _met);
        foreach (var (limit, item) in _met)
        {
            if (limit.Refuses || (_warned ??= []).Add((limit.Id, item)))
                (limit.Refuses ? _errors : _warnings).Add(LimitMessage.For(limit, item, _ruleset, pass.Values));
        }
        return _errors.Count == 0;
    }

    private bool Judge()
    {
        Governing = -1;
        foreach (var check in _checks)
        {
            var carried = Carried.Ratio(check);
            var exact = Carried == Exact ? carried : Exact.Ratio(check);
            if (double.IsInfinity(carried) || double.IsInfinity(exact))
                _errors.Add(Faults.Unjudged(check, (double.IsInfinity(carried) ? Carried : Exact).Frame));
            var ratio = _ratios[check.Index] = exact > 1 && !(carried > 1) ? exact : carried;
            if (!double.IsNaN(ratio) && (Governing < 0 || ratio > _ratios[Governing]))
                Governing = check.Index;
        }
        if (Governing < 0)
            _errors.Add(Faults.NothingChecked());
        return _errors.Count == 0;
    }
}
