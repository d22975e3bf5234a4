using Compliance.Engine.Expressions;

namespace Compliance.Engine.Results;

/// <summary>Breaks a condition down into the simple statements, all true, that gave it its value.</summary>
internal static class Reasons
{
    public static IEnumerable<Term> For(Term condition, Frame frame)
    {
        var value = condition.Evaluate(frame);
        return condition switch
        {
            Not not => For(not.Inner, frame),
            Junction junction when value == junction.Deciding => For(junction.Left.Evaluate(frame) == value ? junction.Left : junction.Right, frame),
            Junction junction => [.. For(junction.Left, frame), .. For(junction.Right, frame)],
            // What a choice is says more than what it is not.
            Comparison { IsOfChoice: true, Left: Reference choice } when choice.Evaluate(frame) is var index && !double.IsNaN(index) =>
                [new Comparison(Relation.Equal, choice, new OptionLiteral(choice.Definition.Choices[(int)index], (int)index))],
            _ when value == 1 => [condition],
            _ when value != 0 => [],
            Comparison comparison => [comparison.Opposite()],
            _ => [new Not(condition)],
        };
    }

    public static bool IsNumeric(Term reason) => reason is Comparison { IsOfChoice: false };

    /// <summary>Why the alternative at an index was taken. Of earlier ones only failed thresholds matter, unless it is the "otherwise".</summary>
    public static IEnumerable<Term> ForTaking(IReadOnlyList<Term?> conditions, int taken, Frame frame)
    {
        var passedOver = conditions.Take(taken).SelectMany(condition => For(condition!, frame));
        return conditions[taken] is { } own
            ? [.. passedOver.Where(reason => reason is Comparison { IsOfChoice: false, Relation: not Relation.Unequal }), .. For(own, frame)]
            : [.. passedOver];
    }
}
