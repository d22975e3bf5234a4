using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Results;

/// <summary>Calculates a project.</summary>
public static class Calculator
{
    /// <param name="project">The project to check.</param>
    /// <param name="progress">Takes the share of a slow solver's work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops a slow solver.</param>
    /// <exception cref="InputException">A case gets no verdict; it holds the reasons of all such cases.</exception>
    public static Result Calculate(Project project, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(project);
        var (cases, errors) = (new List<CaseResult>(), new List<Diagnostic>());
        foreach (var source in project.Cases)
        {
            cancellation.ThrowIfCancellationRequested();
            var evaluator = new Evaluator(source, progress, cancellation);
            if (evaluator.Run(source.Inputs))
                cases.Add(Collect(source, evaluator));
            else
                errors.AddRange(evaluator.Errors.Select(error => Placed(project.Cases.Count > 1 ? InCase(error, source.Id) : error, source)));
        }
        return errors.Count == 0 ? new Result(project, cases) : throw new InputException(errors);
    }

    internal static Diagnostic InCase(Diagnostic diagnostic, string id) =>
        diagnostic with { Message = new($"ケース {id}: {diagnostic.Message.Ja}", $"Case {id}: {diagnostic.Message.En}") };

    private static CaseResult Collect(ProjectCase source, Evaluator evaluator)
    {
        var (ruleset, pass) = (source.Ruleset, evaluator.Carried);
        var presenter = new Presenter(source, evaluator.Setting);
        var workings = new WorkingBuilder(pass, presenter);
        var values = new List<ValueResult>();
        foreach (var definition in ruleset.Definitions.Values)
        {
            var items = new Shown?[definition.Per is null ? 1 : pass.Values.Count(definition.Per.Slot)];
            for (var item = 0; item < items.Length; item++)
                items[item] = presenter.Show(definition, pass.Values, item);
            if (Array.TrueForAll(items, item => item is null))
                continue;
            values.Add(definition is StepDefinition step
                ? new StepResult(step, items, new(() => workings.Build(step, items.Length))) { Override = evaluator.Setting.Overrides[step.Slot] }
                : new ValueResult(definition, items));
        }
        return new CaseResult(source, values, new(() => CurveBuilder.Build(evaluator.Exact)))
        {
            Checks = [.. ruleset.Checks.Where(check => !double.IsNaN(evaluator.Ratios[check.Index]))
                .Select(check => CheckBuilder.Build(check, evaluator, presenter))],
            Warnings = [.. source.Warnings, .. evaluator.Warnings.Select(warning => Placed(warning, source)), .. OverrideSlips.Warnings(values)],
            Notes = [.. ruleset.Notes.Where(note => (note.When?.Evaluate(pass.Frame) ?? 1) == 1)],
        };
    }

    /// <summary>Points a diagnostic at the input or override that its path names, at what holds that, or else at the case.</summary>
    private static Diagnostic Placed(Diagnostic diagnostic, ProjectCase source)
    {
        if (diagnostic.Place.Source is not null)
            return diagnostic;
        var place = source.Overrides.FirstOrDefault(o => o.Step.Id == diagnostic.Path)?.Place;
        for (var path = diagnostic.Path ?? ""; place?.Source is null && path.Length > 0; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
            place = (source.Given.GetValueOrDefault(path) ?? source.Given.FirstOrDefault(given => IsWithin(given.Key, path)).Value)?.Place;
        return diagnostic with { Place = place?.Source is null ? source.Place : place.Value };
    }

    private static bool IsWithin(string path, string holder) =>
        path.Length > holder.Length && path.StartsWith(holder, StringComparison.Ordinal) && path[holder.Length] is '.' or '[';
}
