using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;

namespace Compliance.Web.Api;

/// <summary>The checks of the form's project, with every figure already as it is printed.</summary>
internal static class CheckCall
{
    /// <summary>With more cases, listing every value of each would slow each key; the trace still has them.</summary>
    private const int MostCasesWithSteps = 20;

    public static object Check(Call call)
    {
        var result = call.CalculateForm();
        return new
        {
            result.IsOk,
            Warnings = call.Describe([.. result.Project.Warnings, .. result.Cases.SelectMany(item => item.Warnings)]),
            Cases = result.Cases.Select(item => new
            {
                item.Id,
                item.Case.Title,
                item.IsOk,
                Checks = item.Checks.Select(check => Describe(check, item, call.Language)).ToList(),
                Overridden = item.Steps.Where(step => step.Override is not null).Select(step => step.Step.Label).ToList(),
                Steps = item.Steps.Where(step => result.Cases.Count <= MostCasesWithSteps).Select(step => new
                {
                    step.Id,
                    Label = item.Ruleset.LabelOf(new ValueKey(step.Step)),
                    step.Step.Symbol,
                    Value = TextOf(step.Items, call.Language),
                    IsOverridden = step.Override is not null,
                }).ToList(),
            }).ToList(),
        };
    }

    /// <summary>One value, or one for each item with the unit at the end: 1.0, 2.3, 4.9 m.</summary>
    public static string TextOf(IReadOnlyList<Shown?> values, Language language)
    {
        var last = values.ToList().FindLastIndex(value => value is not null);
        return string.Join(", ", values.Select((value, index) => (index == last ? value!.Text(language) : value?.Bare(language)) ?? "—"));
    }

    private static object Describe(CheckResult check, CaseResult owner, Language language) => new
    {
        check.Id,
        check.Label,
        Load = check.Check.Load is { } load ? owner.Ruleset.Loads[load] : null,
        check.IsOk,
        Demand = check.Demand.Bare(language),
        Allowable = check.Allowable.Text(language),
        Factor = check.RequiredFactor.Value == 1 ? null : check.RequiredFactor.ToString(),
        Ratio = Math.Min(check.Ratio, double.MaxValue),
        ShownRatio = check.ShownRatio.ToString(),
        Note = check.Disagreement,
    };
}
