using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Schemas;

namespace Compliance.Engine.Projects;

/// <summary>Reads one case against its ruleset.</summary>
internal static class CaseReader
{
    /// <param name="found">Receives its errors and warnings. With an error there, the case is incomplete.</param>
    public static ProjectCase Read(CaseSource source, MapNode document, Arithmetic arithmetic, ProjectOptions options, List<Diagnostic> found)
    {
        var inputs = source.Merged(document, "inputs");
        var structure = StructureCheck.Run(inputs, InputShapes.Of(source.Ruleset), "", source.InputsPlace(document));
        found.AddRange(structure.Faults);
        // Where 'inputs' is itself misspelt or no map, that one fault stands for all that it should hold.
        if (!options.DeferMissing && !(inputs.IsBlank && source.Inherits && document["inputs"] is { IsBlank: false }))
            found.AddRange(structure.Missing.Select(missing => Joined(NotInherited(missing, source, document), document["joins"] as MapNode)));

        var binder = new InputBinder(source.Ruleset, structure, source.Merged(document, "provenance"), found);
        binder.Bind(inputs);
        var factors = JudgementReader.SafetyFactors(source.Merged(document, "safety_factors"), source.Ruleset, found);
        var read = new ProjectCase
        {
            Id = source.Id,
            Title = source.Own.Scalar("title")?.Text,
            Ruleset = source.Ruleset,
            Arithmetic = arithmetic,
            Inputs = binder.Values,
            Given = binder.Given,
            Overrides = JudgementReader.Overrides(source.Merged(document, "overrides"), source.Ruleset, found),
            SafetyFactors = factors.ToDictionary(f => f.Check.Id, f => f.Value),
            Missing = structure.Missing,
            Place = source.Index < 0 ? new Place(document.Place.Source) : source.Own.Scalar("id")?.Place ?? source.Own.Place,
        };
        found.AddRange(CaseRules.Faults(new CaseDraft(read, inputs, factors, binder.Unread, options.DeferMissing)));
        return read with { Warnings = found.FindAll(d => d.IsWarning) };
    }

    // The value stands in plain sight in the project's own inputs, so "missing" alone would be a riddle.
    private static Diagnostic NotInherited(Diagnostic missing, CaseSource source, MapNode document) =>
        !source.Inherits && missing.Path!.Split('.').Aggregate(document["inputs"], (node, key) => (node as MapNode)?[key]) is not null
            ? missing with
            {
                Cure = new("別のルールセットを指定したケースは、プロジェクトの inputs を引き継ぎません。このケースの inputs に書いてください。",
                    "A case that names another ruleset inherits no inputs: write it under the case's own 'inputs'."),
            }
            : missing;

    private static Diagnostic Joined(Diagnostic missing, MapNode? joins) =>
        joins?.Entries.Any(join => missing.Path == join.Key || missing.Path!.StartsWith(join.Key + ".", StringComparison.Ordinal)) == true
            ? missing with { Cure = new("この値は joins から取ります。batch で実行するか、--set で与えてください。", "It comes from a join: run 'batch', or give it with --set.") }
            : missing;
}
