using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Auditing;

/// <summary>The --set options of an audit, which belong to the calculation under the new ruleset.</summary>
internal sealed class AuditSets
{
    private readonly List<(string Text, string? Input, bool OnlySupplies)> _sets;

    /// <exception cref="InputException">One is malformed, or sets what an audit does not calculate with.</exception>
    public AuditSets(IReadOnlyList<string> sets, Ruleset against, RulesetCatalog catalog)
    {
        var bag = new DiagnosticBag();
        var parsed = SetOption.Parse(sets, bag);
        foreach (var set in parsed.Where(set => set.Path[0].Key is not ("inputs" or "overrides" or "safety_factors" or "arithmetic")))
        {
            bag.Add(set.Fault(
                new("audit の --set では指定できません。", "An audit's --set cannot give this."),
                new("指定できるのは、入力、overrides、safety_factors、arithmetic です。", "It takes inputs, overrides, safety_factors and arithmetic.")));
        }
        // An unknown name is said once, here. Which items a list has is known only to each project.
        var blank = new MapNode([new Entry("ruleset", new ScalarNode(against.Id))]);
        SetOptions.Apply(blank, parsed.Where(set => set.Path.All(step => step.Key is not null)), _ => against, bag);
        bag.ThrowIfErrors();

        var known = parsed.Count == 0 ? [] : catalog.Ids;
        var ancestors = against.Ancestors.Select(name => name.ToString()).Where(known.Contains).Select(id => catalog.Get(id)).ToList();
        _sets = [.. sets.Zip(parsed, (text, set) =>
        {
            var input = set.Path[0].Key == "inputs" ? NodePath.Write(set.Path.Skip(1)) : null;
            var id = string.Concat(set.Path.Skip(1).Select(step => step.Key is null ? "[]" : "." + step.Key)).TrimStart('.');
            return (text, input, input is not null && against.Find(id) is not null
                && ancestors.Exists(older => older.Find(id) is null or InputDefinition { IsCarried: true }));
        })];
    }

    public IReadOnlyList<string> All => [.. _sets.Select(set => set.Text)];

    /// <summary>
    /// Those for one case. An input that the edition added is only supplied: were a blanket value to replace the one
    /// that a project chose for its own site, it could hide that project's NG.
    /// </summary>
    public List<string> For(ProjectCase source, Action<Localized> note)
    {
        var sets = new List<string>();
        foreach (var (text, input, onlySupplies) in _sets)
        {
            var own = onlySupplies ? source.Given.GetValueOrDefault(input!) : null;
            if (own is not { Origin: Origin.File or Origin.Join } || text.EndsWith("=" + own.Text, StringComparison.Ordinal))
                sets.Add(text);
            else
                note(new($"{input} は、与えた値ではなくプロジェクト自身の値 {own.Text} を用いた。", $"It keeps its own {input} of {own.Text}, not the value given."));
        }
        return sets;
    }
}
