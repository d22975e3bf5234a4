using Compliance.Engine.Diagnostics;
using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Results;

/// <summary>An override has no plausible range, so its formula stands in for one: a tenfold gap is more often a wrong unit than a judgement.</summary>
internal static class OverrideSlips
{
    private const double Gap = 10;

    public static List<Diagnostic> Warnings(List<ValueResult> values)
    {
        var warnings = new List<Diagnostic>();
        foreach (var value in values)
        {
            if (value is not StepResult { Override: { } judgement, Step.Choices.Count: 0 } step)
                continue;
            for (var item = 0; item < step.Items.Count; item++)
            {
                if (step.Items[item] is { } given && step.Workings[item]?.Result is { } worked && AreFarApart(given.Si, worked.Si))
                    warnings.Add(Warning(given, worked) with { Path = $"overrides.{step.Id}", Label = step.Step.Label, Place = judgement.Place });
            }
        }
        return warnings;
    }

    // Zero is zero in any unit.
    private static bool AreFarApart(double given, double worked)
    {
        var (less, more) = (Math.Min(Math.Abs(given), Math.Abs(worked)), Math.Max(Math.Abs(given), Math.Abs(worked)));
        return less > 0 && (more > Gap * less || Rounding.AreEqual(more, Gap * less));
    }

    private static Diagnostic Warning(Shown given, Shown worked) => new(
        new($"指定値 {given.Text(Language.Japanese)} は、式による値 {worked.Text(Language.Japanese)} と 10 倍以上違います。",
            $"The override, {given.Text(Language.English)}, differs tenfold or more from the formula's {worked.Text(Language.English)}."),
        new("数値と単位を確かめてください。", "Check the number and its unit."))
    { IsWarning = true };
}
