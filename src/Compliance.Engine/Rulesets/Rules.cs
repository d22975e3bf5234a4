using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>OK where demand × safety factor ≤ allowable. It applies where its condition holds, or always.</summary>
internal sealed record CheckDefinition(string Id, Localized Label, Definition Demand, Definition Allowable, double SafetyFactor, Place Place)
{
    /// <summary>Its position among the ruleset's checks.</summary>
    public int Index { get; init; }

    public string? Load { get; init; }

    public Term? When { get; init; }

    public IEnumerable<Definition> Reads() => [Demand, Allowable, .. (When?.References() ?? []).Select(r => r.Definition)];
}

/// <summary>The edge of a method's range: where its condition holds, the case is refused or warned of.</summary>
/// <param name="At">The input or step that the message points to.</param>
internal sealed record Limit(string Id, Term Condition, bool Refuses, Localized Message, Localized? Cure, Definition? At, InputDefinition? Per)
{
    public HotCode Hot { get; } = new(() => Emitter.Compile(Condition));
}

/// <summary>A remark for the book, printed where its condition holds, or always.</summary>
internal sealed record Note(string Id, Localized Text, Term? When);

/// <summary>What a trial reads: a value, or a check's ratio.</summary>
internal sealed record Target(Definition? Value, CheckDefinition? Check)
{
    public string Id => Value?.Id ?? Check!.Id;

    public Localized Label => Value?.Label ?? Check!.Label;

    public IEnumerable<Definition> Reads() => Check?.Reads() ?? [Value!];
}

/// <summary>A plot's data: the targets as one value runs between two ends. The terms give SI.</summary>
/// <param name="Through">Abscissas that must be met exactly, such as a kink.</param>
internal sealed record CurveDefinition(string Id, Definition Varied, Term From, Term To, IReadOnlyList<Target> Of)
{
    public Term? When { get; init; }

    public int Points { get; init; }

    public bool IsLogarithmic { get; init; }

    public IReadOnlyList<Term> Through { get; init; } = [];
}
