using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;

namespace Compliance.Engine.Comparing;

/// <summary>
/// Finds the changes that moved a value. An operand passes its causes on only if it moved and, put into the other
/// revision, moves the step: so a branch not taken, the loser of a max() and what rounding swallowed pass on nothing.
/// </summary>
internal sealed class Causes
{
    private readonly List<Change> _all;
    private readonly ILookup<string, Change> _byPath;
    private readonly ILookup<string, Change> _inputs;
    private readonly WhatIf[] _sides;
    private readonly OrderedDictionary<string, ValuePair> _moved;
    private readonly Dictionary<string, Found> _found = [];

    public Causes(CaseResult old, CaseResult now, List<Change> changes)
    {
        _all = changes;
        _byPath = changes.Where(change => change.Kind != ChangeKind.Input).ToLookup(change => change.Path);
        _inputs = changes.Where(change => change.Kind == ChangeKind.Input).ToLookup(change => change.Path);
        _sides = [new(old, now), new(now, old)];
        _moved = ValuePair.Between(old, now, result => result.Inputs.Concat(result.Constants).Concat(result.Steps));
    }

    public List<Change> Of(ValuePair step) => InOrder(Find(step.Key.Path).Own);

    public List<Change> Of(CheckComparison check)
    {
        var definitions = _sides.Select(side => side.Result.Ruleset.Checks.FirstOrDefault(one => one.Id == check.Id)).ToList();
        var found = new HashSet<Change>(RuleMeaning.Of(definitions[0]) == RuleMeaning.Of(definitions[1]) ? [] : Rule(RuleSections.Checks, check.Id));
        if (check is { Old: not null, New: not null })
        {
            found.UnionWith(_byPath[CaseChanges.FactorPath(check.Id)]);
            found.UnionWith(definitions.SelectMany(one => (Definition[])[one!.Demand, one.Allowable]).SelectMany(read => Find(read.Id).Passed));
        }
        else if (!definitions.Contains(null))
            found.UnionWith(definitions.SelectMany(one => one!.When?.References() ?? []).SelectMany(read => Find(read.Definition.Id).Own));

        // Where only exact arithmetic fails, the ratio comes from values that no book prints.
        if (found.Count == 0 || (check.Old?.Disagreement ?? check.New?.Disagreement) is not null)
        {
            foreach (var (side, definition) in _sides.Zip(definitions))
                found.UnionWith(Upstream(side, definition?.Reads() ?? [], []));
        }
        return InOrder(found);
    }

    private List<Change> InOrder(HashSet<Change> found) => _all.FindAll(found.Contains);

    private Found Find(string path)
    {
        if (_found.TryGetValue(path, out var found))
            return found;
        // It is entered before it is filled, since two editions may order two steps oppositely.
        _found[path] = found = new Found([], []);
        if (!_moved.TryGetValue(path, out var pair))
            return found;
        found.Own.UnionWith(_inputs[path]);
        if (_sides.Any(side => side.Result.Ruleset.Find(pair.Key.Definition.Id) is ConstantDefinition))
            found.Own.UnionWith(Rule(RuleSections.Constants, path));
        var steps = Array.ConvertAll(_sides, side => side.Step(pair.Key.Definition.Id));
        if (steps is not [null, null])
            Explain(pair, steps, found);
        found.Passed.UnionWith(found.Own);
        return found;
    }

    private void Explain(ValuePair pair, StepDefinition?[] steps, Found found)
    {
        var (id, item) = (pair.Key.Definition.Id, pair.Key.Item ?? 0);
        var users = _sides.Zip(steps).Where(user => user.Second is not null).Select(user => (Side: user.First, Step: user.Second!)).ToList();
        var isOverridden = users.Exists(user => user.Side.IsOverridden(user.Step));
        var isInBoth = pair is { Old: not null, New: not null };
        var rules = StepRules(id);
        var isRuleIdle = rules.Count > 0 && isInBoth && users.Count == 2 && IsIdle(users, item);

        found.Passed.UnionWith(isOverridden
            ? _byPath[CaseChanges.OverridePath(id)]
            : users.SelectMany(user => Operands(user.Side, user.Step, item, isRuleIdle)));
        if (!isRuleIdle && !(isInBoth && isOverridden))
            found.Own.UnionWith(rules);
        if (isInBoth && !isOverridden
            && users.Exists(user => WhatIf.Differ(user.Side.Value(user.Step, item), user.Side.Replay.Values.Of(user.Step, item))))
            found.Own.UnionWith(_byPath[CaseChanges.ArithmeticPath]);

        if (isInBoth)
            found.Own.UnionWith(found.Passed);
        else if (users.Exists(user => !user.Side.Replay.Items(user.Step).Contains(item)))
            found.Own.UnionWith(_inputs[pair.Key.Definition.Per!.Id]);
        else if (users.Count == 2)
            found.Own.UnionWith(users.SelectMany(user => Moved(user.Side, user.Step, item).Where(key => user.Side.Switches(user.Step, item, key)))
                .ToList().SelectMany(key => Find(key.Path).Own));

        // Operands that matter only together.
        if (found.Own.Count == 0)
            found.Own.UnionWith(users.SelectMany(user => Upstream(user.Side, [user.Step], [])));
    }

    private List<ValueKey> Moved(WhatIf side, StepDefinition step, int item) =>
        side.Replay.Items(step).Contains(item)
            ? [.. side.Replay.Readable(step, item).SelectMany(side.Replay.Each).Distinct().Where(key => _moved.ContainsKey(key.Path))]
            : [];

    private List<Change> Operands(WhatIf side, StepDefinition step, int item, bool isRuleIdle)
    {
        var moved = Moved(side, step, item).Where(key => !isRuleIdle || IsInBothRulesets(key)).ToList();
        var varied = moved.Where(key => side.Varies(step, item, key)).Select(key => key.Definition);
        var tried = (side.Replay.RecipeOf(step, item)?.Tries ?? []).ToList();
        return
        [
            .. moved.FindAll(key => side.Moves(step, item, key)).SelectMany(key => Find(key.Path).Passed),
            .. Upstream(side, tried.SelectMany(target => target.Reads()), [step, .. varied]),
            .. tried.SelectMany(Judged),
        ];
    }

    private bool IsInBothRulesets(ValueKey key) => Array.TrueForAll(_sides, side => side.Result.Ruleset.Find(key.Definition.Id) is not null);

    // Each edition's formula gives the other's value from the other's operands, as a new factor of 1.0 does.
    private bool IsIdle(List<(WhatIf Side, StepDefinition Step)> users, int item) =>
        RuleMeaning.RoundingOf(users[0].Step) == RuleMeaning.RoundingOf(users[1].Step) && users.Zip(users.AsEnumerable().Reverse()).All(both =>
            both.Second.Side.Value(both.Second.Step, item) is var expected && !double.IsNaN(expected)
            && !WhatIf.Differ(
                expected, both.First.Side.Value(both.First.Step, item, Moved(both.First.Side, both.First.Step, item).FindAll(IsInBothRulesets))));

    /// <summary>Every change that these values can rest on, by any branch.</summary>
    private HashSet<Change> Upstream(WhatIf side, IEnumerable<Definition> from, HashSet<Definition> passed)
    {
        var (found, pending) = (new HashSet<Change>(), new Stack<Definition>(from));
        while (pending.TryPop(out var next))
        {
            if (!passed.Add(next))
                continue;
            if (next is not StepDefinition step)
            {
                found.UnionWith(
                    side.Replay.Each(new ValueKey(next)).SelectMany(key => Find(key.Path).Own).Concat(next.Per is null ? [] : _inputs[next.Per.Id]));
                continue;
            }
            found.UnionWith(_byPath[CaseChanges.OverridePath(step.Id)]);
            if (side.IsOverridden(step))
                continue;
            var tried = step.Recipes.SelectMany(recipe => recipe.Tries).ToList();
            found.UnionWith([.. StepRules(step.Id), .. _byPath[CaseChanges.ArithmeticPath], .. tried.SelectMany(Judged)]);
            foreach (var read in step.Reads().Concat(tried.SelectMany(target => target.Reads())))
                pending.Push(read);
        }
        return found;
    }

    private IEnumerable<Change> Judged(Target target) =>
        target.Check is null ? [] : _byPath[CaseChanges.FactorPath(target.Id)].Concat(_byPath[$"{RuleSections.Checks}.{target.Id}"]);

    private List<Change> StepRules(string id)
    {
        var (old, now) = (_sides[0].Result.Ruleset, _sides[1].Result.Ruleset);
        if (!_byPath.Contains(CaseChanges.RulesetPath) || RuleMeaning.Of(old, id) == RuleMeaning.Of(now, id))
            return [];
        var formulas = _sides.SelectMany(side => side.Step(id)?.Recipes ?? [])
            .SelectMany(recipe => _byPath[$"{RuleSections.Formulas}.{recipe.Formula.Id}"]).ToList();
        return formulas.Count == 0 ? [.. Rule(RuleSections.Steps, id)] : [.. formulas, .. _byPath[$"{RuleSections.Steps}.{id}"]];
    }

    // A renamed symbol can tie a formula to another value without touching its step.
    private IEnumerable<Change> Rule(string section, string id) =>
        _byPath.Contains($"{section}.{id}") ? _byPath[$"{section}.{id}"] : _byPath[CaseChanges.RulesetPath];

    /// <param name="Own">Why it differs. For a value of one revision only, that is why it came or went.</param>
    /// <param name="Passed">That, and whatever else shaped its value: what a step that reads it inherits.</param>
    private sealed record Found(HashSet<Change> Own, HashSet<Change> Passed);
}
