using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tracing;

/// <summary>Checks or values of one case, each followed back to the inputs. What several share is set out once.</summary>
internal sealed class Trace
{
    private readonly Replay _replay;

    private Trace(CaseResult result, IReadOnlyList<TraceNode> roots)
    {
        (_replay, Roots) = (new Replay(result), roots);
        var seen = new HashSet<string>();
        foreach (var (node, _, _) in Walk())
        {
            node.IsRepeat = !seen.Add(node.Id);
            if (!node.IsRepeat)
                node.Children = [.. Children(node).DistinctBy(child => child.Id)];
        }
    }

    public CaseResult Case => _replay.Result;

    public IReadOnlyList<TraceNode> Roots { get; }

    /// <param name="id">A check, a step, a constant or an input; one item of either; a group of inputs; or a symbol.</param>
    /// <returns>Null if the case has no such value; <see cref="TraceIds.Unknown"/> says why.</returns>
    public static Trace? Of(CaseResult result, string id) => TraceIds.Find(result, id) is { Count: > 0 } roots ? new Trace(result, roots) : null;

    /// <summary>Every step in order, and then every check.</summary>
    public static Trace OfAll(CaseResult result) => new(
        result, [.. result.Steps.Select(step => new ValueNode(new ValueKey(step.Step), result)),
            .. result.Checks.Select(check => new CheckNode(check, result.Ruleset))]);

    /// <summary>Each node before its children. It does not recurse, as a chain through many layers is deep.</summary>
    public IEnumerable<(TraceNode Node, int Depth, bool IsLast)> Walk()
    {
        var pending = new Stack<(TraceNode Node, int Depth, bool IsLast)>();
        Push(Roots, 0);
        while (pending.TryPop(out var next))
        {
            yield return next;
            Push(next.Node.Children, next.Depth + 1);
        }

        void Push(IReadOnlyList<TraceNode> nodes, int depth)
        {
            for (var index = nodes.Count - 1; index >= 0; index--)
                pending.Push((nodes[index], depth, index == nodes.Count - 1));
        }
    }

    private IEnumerable<TraceNode> Children(TraceNode node) => node switch
    {
        CheckNode check => Nodes(check.Check.Check.Reads().Select(read => new ValueKey(read))),
        ValueNode { Key.IsColumn: true } column => Nodes(_replay.Each(column.Key)),
        ValueNode { Definition: StepDefinition step, Override: null, Key.Item: var item } =>
            [.. Nodes(_replay.Read(step, item ?? 0)), .. Tried(step, item ?? 0)],
        _ => [],
    };

    private IEnumerable<TraceNode> Nodes(IEnumerable<ValueKey> keys) => keys.Where(_replay.Has).Select(key => new ValueNode(key, Case));

    // What exists only during a trial has no value to show, so what it reads stands in for it.
    private IEnumerable<TraceNode> Tried(StepDefinition step, int item)
    {
        var pending = new Queue<Definition>((_replay.RecipeOf(step, item)?.Tries ?? []).SelectMany(target => target.Reads()));
        var seen = new HashSet<Definition> { step };
        while (pending.TryDequeue(out var next))
        {
            if (!seen.Add(next))
                continue;
            if (_replay.Has(new ValueKey(next)))
                yield return new ValueNode(new ValueKey(next), Case) { IsTried = true };
            else if (next is StepDefinition { IsPlotOnly: true } unseen)
                unseen.Reads().ToList().ForEach(pending.Enqueue);
        }
    }
}
