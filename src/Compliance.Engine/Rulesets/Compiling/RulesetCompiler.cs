using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Formulas;
using Compliance.Engine.Solving;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>Checks a resolved ruleset's names, order and dimensions once, so that evaluation runs on plain numbers.</summary>
internal static class RulesetCompiler
{
    /// <exception cref="InputException">Every fault in it, with file and line.</exception>
    public static Ruleset Compile(RulesetName name, MapNode document, bool isBuiltIn, Func<string, ISolver?> solvers, DiagnosticBag bag)
    {
        var file = new Fields(document, RulesetKeys.File, bag).Requiring("title", "basis", "checks");
        var (loads, sections) = (Labels(file, "loads"), Labels(file, "sections"));
        var formulas = file.Entries("formulas").ToDictionary(f => f.Key, f => FormulaReader.Read(f.Key, f.Value, bag));
        var stepFields = Entries(file, "steps", RulesetKeys.Step);
        var scope = new Scope(stepFields.ConvertAll(step => step.Text("id") ?? ""), bag);

        var inputs = InputCompiler.Inputs(file, scope);
        var constants = InputCompiler.Constants(file, scope);
        InputCompiler.Variables(file, scope);
        var stepCompiler = new StepCompiler(scope, formulas, solvers);
        var steps = stepFields.ConvertAll(step => stepCompiler.Compile(step, loads, sections));

        var rules = new RuleCompiler(scope);
        foreach (var check in Entries(file, "checks", RulesetKeys.Check))
            rules.AddCheck(check, loads);
        foreach (var (recipe, fields) in stepCompiler.Trying)
            recipe.Tries = rules.Targets(fields, "tries");

        var ruleset = new Ruleset
        {
            Name = name,
            IsBuiltIn = isBuiltIn,
            Ancestors = [.. file.Items("ancestors").Select(node => RulesetName.Parse(file.TextOf(node) ?? "")).OfType<RulesetName>()],
            Title = file.Words("title") ?? new("", ""),
            Basis = Labels(file, "basis"),
            Loads = loads,
            Sections = sections,
            Groups = InputCompiler.Groups(file),
            Inputs = inputs,
            Constants = constants,
            Steps = steps.FindAll(step => !step.IsPlotOnly),
            Checks = rules.Checks,
            InputLimits = Schedule(Entries(file, "limits", RulesetKeys.Limit).Select(rules.Limit).OfType<Limit>()),
            Notes = Entries(file, "notes", RulesetKeys.Note).ConvertAll(rules.Note),
            Curves = [.. Entries(file, "curves", RulesetKeys.Curve).Select(rules.Curve).OfType<CurveDefinition>()],
            Definitions = scope.Definitions,
            Formulas = [.. formulas.Values],
            Document = document,
        };
        bag.ThrowIfErrors();
        return ruleset;
    }

    private static List<Fields> Entries(Fields file, string key, string[] keys) => [.. file.Items(key).Select(item => file.Inner(item, keys))];

    private static OrderedDictionary<string, Localized> Labels(Fields file, string key)
    {
        var labels = new OrderedDictionary<string, Localized>();
        foreach (var entry in file.Entries(key))
            labels[entry.Key] = file.WordsOf(entry.Value) ?? new("", "");
        return labels;
    }

    /// <summary>Hangs each limit on the last step that it reads, so that it speaks before a later step fails; returns the rest.</summary>
    private static List<Limit> Schedule(IEnumerable<Limit> limits)
    {
        var onInputs = new List<Limit>();
        foreach (var limit in limits)
        {
            if (limit.Condition.References().Select(r => r.Definition).OfType<StepDefinition>().MaxBy(step => step.Slot) is { } last)
                last.Limits = [.. last.Limits, limit];
            else
                onInputs.Add(limit);
        }
        return onInputs;
    }
}
