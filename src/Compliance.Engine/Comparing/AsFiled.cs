using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Schemas;

namespace Compliance.Engine.Comparing;

/// <summary>Reads the old side of a comparison. A --set on both sides could hide a change, so this one takes only what it cannot be read without.</summary>
internal static class AsFiled
{
    /// <param name="load">Reads the project with the given --set options.</param>
    public static (Project Project, IReadOnlyList<string> Supplied) Load(Func<IReadOnlyList<string>, Project> load, IReadOnlyList<string> sets)
    {
        try
        {
            return (load([]), []);
        }
        catch (InputException fault) when (sets.Where(set => Cures(set, fault)).ToList() is { Count: > 0 } supplied)
        {
            return (load(supplied), supplied);
        }
    }

    private static bool Cures(string set, InputException fault) =>
        SetOption.Parse([set], new DiagnosticBag()) is [{ Path: [{ Key: "inputs" }, ..] steps }] && NodePath.Write(steps.Skip(1)) is var path
        && fault.Diagnostics.Any(error =>
            error.Code == StructureFaults.MissingCode && (error.Path == path || error.Path?.StartsWith(path + ".", StringComparison.Ordinal) == true));
}
