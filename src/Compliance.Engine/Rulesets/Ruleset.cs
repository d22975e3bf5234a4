using System.Collections.Concurrent;
using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Formulas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>One revision of a method, compiled. It is immutable and safe on any thread.</summary>
internal sealed class Ruleset
{
    public required RulesetName Name { get; init; }

    /// <summary>The full reference, such as <c>ductile-iron@1997.1</c>.</summary>
    public string Id => field ??= Name.ToString();

    /// <summary>It came with the tool, and not from a firm's folder or a book.</summary>
    public required bool IsBuiltIn { get; init; }

    /// <summary>The revisions that it extends, nearest first.</summary>
    public required IReadOnlyList<RulesetName> Ancestors { get; init; }

    /// <summary>The name of its first ancestor, or its own: rulesets of one family can be audited against each other.</summary>
    public string Family => Ancestors.Count > 0 ? Ancestors[^1].Method : Name.Method;

    public required Localized Title { get; init; }

    /// <summary>What it was written from, and what it was not checked against: paragraphs by id, in order.</summary>
    public required IReadOnlyDictionary<string, Localized> Basis { get; init; }

    /// <summary>The labels of load cases, by id, in order.</summary>
    public required IReadOnlyDictionary<string, Localized> Loads { get; init; }

    /// <summary>The headings of a default book's chapters, by id.</summary>
    public required IReadOnlyDictionary<string, Localized> Sections { get; init; }

    public required IReadOnlyList<InputGroup> Groups { get; init; }

    /// <summary>In order; a list comes before its fields.</summary>
    public required IReadOnlyList<InputDefinition> Inputs { get; init; }

    public required IReadOnlyList<ConstantDefinition> Constants { get; init; }

    /// <summary>In order of evaluation, without those that only curves need.</summary>
    public required IReadOnlyList<StepDefinition> Steps { get; init; }

    public required IReadOnlyList<CheckDefinition> Checks { get; init; }

    /// <summary>The limits that read inputs alone. The others hang on the last step that they read.</summary>
    public required IReadOnlyList<Limit> InputLimits { get; init; }

    public required IReadOnlyList<Note> Notes { get; init; }

    public required IReadOnlyList<CurveDefinition> Curves { get; init; }

    /// <summary>Everything that has a value, by id, in the order of slots.</summary>
    public required IReadOnlyDictionary<string, Definition> Definitions { get; init; }

    public required IReadOnlyList<Formula> Formulas { get; init; }

    /// <summary>The file with its parents, parts and formulas merged in: it needs no other file.</summary>
    public required MapNode Document { get; init; }

    public int SlotCount => Definitions.Count;

    /// <summary>The <c>project</c> and <c>inputs</c> of a design that passes, for <c>init</c>; empty if the file gives none.</summary>
    public MapNode Example => Document["starter"] as MapNode ?? new MapNode([]);

    /// <summary>The resolved ruleset as JSON, without its examples: the text that is hashed, and that a book carries.</summary>
    public string Canonical => field ??= CanonicalForm.Write(Document);

    /// <summary>The SHA-256 of <see cref="Canonical"/>, in hexadecimal.</summary>
    public string Hash => field ??= CanonicalForm.Hash(Canonical);

    /// <summary>Which steps each kind of trial must evaluate again.</summary>
    public ConcurrentDictionary<string, TrialPlan> Plans => field ??= new();

    /// <summary>By slot, the changes of input that move each value.</summary>
    public ulong[] Felt => field ??= Changes.Felt(this);

    public PassCode PrintedCode => field ??= new PassCode(this, rounds: true);

    public PassCode ExactCode => field ??= new PassCode(this, rounds: false);

    public Definition? Find(string id) => Definitions.GetValueOrDefault(id);
}
