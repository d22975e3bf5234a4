using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Expressions;

/// <summary>A term that goes through a list. It passes over items for which a step that it reads does not apply.</summary>
internal abstract class OverList(InputDefinition list, Term body) : Term
{
    private readonly Reference[] _conditional =
        [.. body.References().Where(r => r is ItemReference { Definition: StepDefinition { IsConditional: true } })];

    public InputDefinition List => list;

    public Term Body => body;

    public bool SkipsItems => _conditional.Length > 0;

    /// <summary>Whether the frame's item takes part.</summary>
    public bool Includes(Frame frame)
    {
        foreach (var reference in _conditional)
        {
            if (double.IsNaN(reference.Evaluate(frame)))
                return false;
        }
        return true;
    }

    /// <summary>Turns the frame to each item that takes part, and back afterwards.</summary>
    public void Visit(Frame frame, Action visit)
    {
        var outer = frame.Item;
        for (frame.Item = 0; frame.Item < frame.Values.Count(list.Slot); frame.Item++)
        {
            if (Includes(frame))
                visit();
        }
        frame.Item = outer;
    }
}

internal enum Fold
{
    Sum,
    Largest,
    Smallest,
}

internal sealed class Aggregate(Fold fold, InputDefinition list, Term body) : OverList(list, body)
{
    public Fold Fold => fold;

    public override IReadOnlyList<Term> Parts => [Body];

    public override double Evaluate(Frame frame)
    {
        var outer = frame.Item;
        var total = fold == Fold.Sum ? 0 : fold == Fold.Largest ? double.NegativeInfinity : double.PositiveInfinity;
        for (int item = 0, count = frame.Values.Count(List.Slot); item < count; item++)
        {
            frame.Item = item;
            if (!Includes(frame))
                continue;
            var value = Body.Evaluate(frame);
            total = fold == Fold.Sum ? Addition.Of(total, value) : fold == Fold.Largest ? Math.Max(total, value) : Math.Min(total, value);
        }
        frame.Item = outer;
        return Finite(total);
    }
}

/// <summary>The body at the first item that meets a condition, such as the layer that holds a depth.</summary>
internal sealed class First(InputDefinition list, Term body, Term condition) : OverList(list, body)
{
    public Term Condition => condition;

    public override IReadOnlyList<Term> Parts => [Body, condition];

    /// <summary>The item, or −1 if there is none or the condition has no value.</summary>
    public int Find(Frame frame)
    {
        var outer = frame.Item;
        var (found, holds) = (-1, 0.0);
        for (int item = 0, count = frame.Values.Count(List.Slot); item < count && holds == 0; item++)
        {
            frame.Item = found = item;
            holds = Includes(frame) ? condition.Evaluate(frame) : 0;
        }
        frame.Item = outer;
        return holds == 1 ? found : -1;
    }

    public override double Evaluate(Frame frame)
    {
        var (outer, item) = (frame.Item, Find(frame));
        if (item < 0)
            return double.NaN;
        frame.Item = item;
        var value = Body.Evaluate(frame);
        frame.Item = outer;
        return value;
    }
}
