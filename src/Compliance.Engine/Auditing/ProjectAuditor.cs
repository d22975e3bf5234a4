using Compliance.Engine.Comparing;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Auditing;

/// <summary>Audits one file at a time, on any thread.</summary>
internal sealed class ProjectAuditor(Ruleset against, RulesetCatalog catalog, AuditSets sets, IProjectFiles files)
{
    /// <summary>Null for a file in a folder that is no project.</summary>
    public AuditRow? Run(FoundFile file)
    {
        try
        {
            return file.Fault is null ? Run(file.Path) : new AuditRow(file.Path) { Errors = file.Fault.Diagnostics };
        }
        catch (InputException fault)
        {
            return !file.IsNamed && files.IsOtherFile(file.Path)
                ? null
                : new AuditRow(file.Path) { Errors = [.. fault.Diagnostics.Where(d => !d.IsWarning)] };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // One file must not cost an auditor the other thousand.
            var said = new Localized($"処理を完了できませんでした: {fault.Message}", $"It could not be audited: {fault.Message}");
            return new AuditRow(file.Path) { Errors = Files.FileFaults.About(file.Path, said).Diagnostics };
        }
    }

    private AuditRow Run(string path)
    {
        var found = new Findings();
        var (project, supplied) = AsFiled.Load(given => files.Load(path, given), sets.All);
        if (supplied.Count > 0)
            found.Note(new($"旧の判定にも、与えた値 {string.Join("、", supplied)} を用いた。", $"The old verdict too rests on the given {string.Join(", ", supplied)}."));
        var cases = new List<CaseAudit>();
        for (var index = 0; index < project.Cases.Count; index++)
        {
            var source = project.Cases[index];
            found.Case = project.Cases.Count > 1 ? source.Id : null;
            cases.Add(source.Ruleset.Family == against.Family ? Run(project, index, found) : new CaseAudit(source.Id, source.Ruleset.Id, Applies: false));
        }
        return new AuditRow(path)
        {
            Info = project.Info,
            Cases = cases,
            Missing = [.. found.Missing.DistinctBy(missing => missing.Path)],
            Errors = found.Errors,
            Notes = found.Notes(cases),
            NeedsReview = found.NeedsReview,
        };
    }

    private CaseAudit Run(Project project, int index, Findings found)
    {
        var source = project.Cases[index];
        var old = found.Attempt(() => new Project(project.Document, project.Info, [source]));
        var now = found.Attempt(() => ProjectReader.Read(
            new CaseTransfer(against, found.Note).Document(project, index), catalog, new ProjectOptions { Sets = sets.For(source, found.Note) }));
        foreach (var warning in now?.Warnings ?? [])
            found.Note(new(DiagnosticText.Brief(warning with { Cure = null }, Language.Japanese),
                DiagnosticText.Brief(warning with { Cure = null }, Language.English)));
        if (old is not null && now is not null)
            NoteWhatEscapes(old, now, found);
        return new CaseAudit(source.Id, source.Ruleset.Id, Applies: true)
        {
            Old = old is null ? null : Outcome.Of(source.Id, old),
            New = now is null ? null : Outcome.Of(source.Id, now),
            NewlyFailing = [.. (now?.Checks ?? [])
                .Where(check => !check.IsOk && old?.Checks.Any(had => had.Id == check.Id && !had.IsOk) != true).Select(check => check.Id)],
        };
    }

    private static void NoteWhatEscapes(CaseResult old, CaseResult now, Findings found)
    {
        // An override stands in a step's place under any edition, so it can hide just what the edition changed.
        foreach (var step in now.Steps.Where(step => step.Override is not null))
        {
            if (old.Find(step.Id) is not StepResult before || old.Ruleset.Hash == now.Ruleset.Hash)
                continue;
            var (had, has) = (before.Workings.Select(w => w?.Result).ToList(), step.Workings.Select(w => w?.Result).ToList());
            var isUnknown = has.TrueForAll(value => value is null);
            if (isUnknown)
                found.AskForReview(
                    new($"要確認：{step.Id} は指定値のままで、版による違いは反映されない。", $"Review the override of {step.Id}: no change of the edition reaches it."));
            else if (had.Count != has.Count || had.Zip(has).Any(pair => !ValuePair.AreSame(pair.First, pair.Second)))
            {
                found.AskForReview(new(
                    $"要確認：{step.Id} は指定値のままだが、式による値は {List(had, Language.Japanese)} から {List(has, Language.Japanese)} に変わる。",
                    $"Review the override of {step.Id}: it is kept, but its formula's value goes from {List(had, Language.English)} to {List(has, Language.English)}."));
            }
        }
        foreach (var check in old.Checks.Where(check => !check.IsOk && now.Checks.All(other => other.Id != check.Id)))
            found.Note(new($"NG だった {check.Id} は、照査の対象でなくなる。", $"{check.Id}, which failed, is no longer checked."));

        static string List(List<Shown?> values, Language language) => string.Join(", ", values.Select(value => value?.Text(language) ?? "–"));
    }
}
