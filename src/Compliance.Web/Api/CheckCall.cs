using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>The checks of the form's project, with every figure already as it is printed.</summary>
internal static class CheckCall
{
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
                Ruleset = item.RulesetId,
                item.IsOk,
                Governing = item.Governing.Id,
                Checks = item.Checks.Select(check => Describe(check, item, call.Language)).ToList(),
                Overridden = item.Steps.Where(step => step.Override is not null).Select(step => step.Step.Label).ToList(),
            }).ToList(),
        };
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
