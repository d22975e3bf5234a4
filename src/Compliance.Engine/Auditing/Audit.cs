using System.Collections.Concurrent;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Auditing;

/// <summary>How an audit reads files. The engine itself knows no book.</summary>
internal interface IProjectFiles
{
    /// <exception cref="InputException">The file cannot be read as a project.</exception>
    Project Load(string path, IReadOnlyList<string> sets);

    /// <summary>Whether a file that could not be read is something else, and not a broken project.</summary>
    bool IsOtherFile(string path);
}

/// <summary>Many projects under one ruleset, beside their own.</summary>
/// <param name="Rows">The newly failing first, and the highest ratio first among equals.</param>
/// <param name="Skipped">Files in folders that could have been projects, and are not.</param>
internal sealed record Audit(Ruleset Against, IReadOnlyList<string> Sets, IReadOnlyList<AuditRow> Rows, IReadOnlyList<string> Skipped)
{
    public bool IsComplete => Rows.All(row => row.IsComplete);

    public bool HasFailures => Rows.Any(row => row.New is { IsOk: false });

    /// <summary>Each input that some project lacks, with how many do.</summary>
    public IEnumerable<(Diagnostic Input, int Projects)> MissingInputs =>
        Rows.SelectMany(row => row.Missing).GroupBy(missing => missing.Path).Select(group => (group.First(), group.Count()));

    /// <exception cref="InputException">A --set is malformed.</exception>
    public static Audit Run(IReadOnlyList<string> paths, Ruleset against, RulesetCatalog catalog, IReadOnlyList<string> sets, IProjectFiles files)
    {
        var auditor = new ProjectAuditor(against, catalog, new AuditSets(sets, against, catalog), files);
        var found = FileSearch.In(paths);
        var rows = new AuditRow?[found.Count];
        // From a shared queue, as one tunnel takes as long as a thousand pipes.
        var queue = Partitioner.Create(found, loadBalance: true);
        Parallel.ForEach(queue, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, (file, _, index) =>
            rows[index] = auditor.Run(file));
        return new Audit(
            against, sets,
            [.. rows.OfType<AuditRow>().OrderBy(row => row.Status).ThenByDescending(row => row.New?.Ratio ?? 0)],
            [.. found.Where((_, index) => rows[index] is null).Select(file => file.Path)]);
    }

    public int Count(AuditStatus status) => Rows.Count(row => row.Status == status);
}
