using Compliance.Engine.Diagnostics;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>A ruleset's cross-field rules, judged while a project is still being validated.</summary>
internal static class InputLimits
{
    /// <param name="unreadSlots">Inputs that are already at fault, or still to come; a rule that reads one stays silent.</param>
    public static IReadOnlyList<Diagnostic> Refusals(Ruleset ruleset, Values inputs, IReadOnlySet<int> unreadSlots)
    {
        var frame = new Frame(inputs.Clone());
        foreach (var constant in ruleset.Constants)
            frame.Scalars[constant.Slot] = constant.Value;
        var met = new List<(Limit Limit, int Item)>();
        foreach (var limit in ruleset.InputLimits)
        {
            if (limit.Refuses && (unreadSlots.Count == 0 || !limit.Condition.References().Exists(r => unreadSlots.Contains(r.Definition.Slot))))
                Judge(limit, frame, met);
        }
        return met.ConvertAll(m => LimitMessage.For(m.Limit, m.Item, ruleset, frame.Values));
    }

    /// <summary>Adds the items that meet the limit. A limit that reads an absent value is not met.</summary>
    public static void Judge(Limit limit, Frame frame, List<(Limit Limit, int Item)> met)
    {
        var count = limit.Per is null ? 1 : frame.Values.Count(limit.Per.Slot);
        var code = limit.Hot.Get();
        for (var item = 0; item < count; item++)
        {
            frame.Item = item;
            if ((code is null ? limit.Condition.Evaluate(frame) : code(frame)) == 1)
                met.Add((limit, item));
        }
    }
}
