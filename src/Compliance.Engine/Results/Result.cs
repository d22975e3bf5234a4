using Compliance.Engine.Projects;

namespace Compliance.Engine.Results;

/// <summary>Everything that a project's calculation gave. Nothing after it calculates or rounds.</summary>
public sealed class Result
{
    internal Result(Project project, IReadOnlyList<CaseResult> cases)
    {
        Project = project;
        Cases = cases;
    }

    public Project Project { get; }

    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>Whether every check of every case is OK.</summary>
    public bool IsOk => Cases.All(c => c.IsOk);
}
