using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Auditing;

/// <summary>In the order of a report.</summary>
internal enum AuditStatus
{
    NewlyFailing,
    StillFailing,
    MissingInput,
    Error,
    NewlyPassing,
    Passing,
    NotApplicable,
}

/// <summary>The governing check of a case, which also gives the case's verdict.</summary>
internal sealed record Outcome(string Case, string Check, Localized Label, bool IsOk, double Ratio, Numeral ShownRatio)
{
    public static Outcome Of(string caseId, CaseResult result) =>
        new(caseId, result.Governing.Id, result.Ruleset.LabelOf(result.Governing.Check), result.IsOk, result.Governing.Ratio, result.Governing.ShownRatio);
}

/// <summary>One case under its own ruleset and under the audit's. An outcome is null where there is none.</summary>
internal sealed record CaseAudit(string Id, string Ruleset, bool Applies)
{
    public Outcome? Old { get; init; }

    public Outcome? New { get; init; }

    /// <summary>The checks that fail now, and did not.</summary>
    public IReadOnlyList<string> NewlyFailing { get; init; } = [];
}

/// <summary>What an audit found of one file.</summary>
internal sealed record AuditRow(string Path)
{
    /// <summary>Null if the file could not be read.</summary>
    public Projects.ProjectInfo? Info { get; init; }

    public IReadOnlyList<CaseAudit> Cases { get; init; } = [];

    /// <summary>An error for each input that the audit's ruleset needs and the project lacks.</summary>
    public IReadOnlyList<Diagnostic> Missing { get; init; } = [];

    public IReadOnlyList<Diagnostic> Errors { get; init; } = [];

    /// <summary>What an auditor must know to trust the new verdict.</summary>
    public IReadOnlyList<Localized> Notes { get; init; } = [];

    /// <summary>An override stands where the two editions may differ; a note says which.</summary>
    public bool NeedsReview { get; init; }

    public Outcome? Old => Governing(item => item.Old);

    public Outcome? New => Governing(item => item.New);

    public bool IsComplete => Missing.Count == 0 && Errors.Count == 0;

    /// <summary>The rulesets of the cases that were audited, or of all if none was.</summary>
    public IEnumerable<string> Rulesets =>
        (Cases.Any(item => item.Applies) ? Cases.Where(item => item.Applies) : Cases).Select(item => item.Ruleset).Distinct();

    /// <summary>A known NG outranks a fault elsewhere in the project, so that it is never listed among mere errors.</summary>
    public AuditStatus Status => (Old?.IsOk, New?.IsOk) switch
    {
        (false, false) => AuditStatus.StillFailing,
        (_, false) => AuditStatus.NewlyFailing,
        _ when Errors.Count > 0 => AuditStatus.Error,
        _ when Missing.Count > 0 => AuditStatus.MissingInput,
        (false, true) => AuditStatus.NewlyPassing,
        (_, true) => AuditStatus.Passing,
        _ => AuditStatus.NotApplicable,
    };

    // One failing case fails a project, but it passes only if every case has a verdict.
    private Outcome? Governing(Func<CaseAudit, Outcome?> side)
    {
        var outcomes = Cases.Where(item => item.Applies).Select(side).ToList();
        var worst = outcomes.OfType<Outcome>().MaxBy(outcome => outcome.Ratio);
        return worst is { IsOk: true } && outcomes.Contains(null) ? null : worst;
    }
}
