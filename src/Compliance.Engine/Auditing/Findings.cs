using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Auditing;

/// <summary>What is found on the way through one project's cases.</summary>
internal sealed class Findings
{
    private readonly OrderedDictionary<Localized, List<string?>> _notes = [];

    /// <summary>The case in hand, if there are several.</summary>
    public string? Case { get; set; }

    public List<Diagnostic> Missing { get; } = [];

    public List<Diagnostic> Errors { get; } = [];

    public bool NeedsReview { get; private set; }

    public void AskForReview(Localized text)
    {
        NeedsReview = true;
        Note(text);
    }

    public void Note(Localized text)
    {
        if (!_notes.TryAdd(text, [Case]))
            _notes[text].Add(Case);
    }

    /// <summary>Each note once, naming its cases unless it holds for all.</summary>
    public List<Localized> Notes(List<CaseAudit> cases) => [.. _notes.Select(note =>
        note.Value.Contains(null) || note.Value.Distinct().Count() == cases.Count(item => item.Applies)
            ? note.Key
            : InCases(note.Key, AuditText.Few(note.Value.Distinct()!)))];

    public CaseResult? Attempt(Func<Project> read)
    {
        try
        {
            return Calculator.Calculate(read()).Cases[0];
        }
        catch (InputException fault)
        {
            foreach (var error in fault.Diagnostics.Where(d => !d.IsWarning))
            {
                if (error.Code == StructureFaults.MissingCode)
                    Missing.Add(error);
                else
                    Errors.Add(Case is null || error.Place.Source?.Name == SetOption.SourceName ? error : Calculator.InCase(error, Case));
            }
            return null;
        }
    }

    private static Localized InCases(Localized text, string ids) => new($"ケース {ids}: {text.Ja}", $"Case {ids}: {text.En}");
}
