using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>One demand held against its allowable.</summary>
public sealed class CheckResult
{
    internal CheckResult(CheckDefinition check, Shown demand, Shown allowable)
    {
        Check = check;
        Demand = demand;
        Allowable = allowable;
    }

    public string Id => Check.Id;

    public Localized Label => Check.Label;

    /// <summary>It holds in the project's arithmetic and in exact arithmetic.</summary>
    public bool IsOk { get; internal init; }

    /// <summary>Demand × required safety factor ÷ allowable. Where only exact arithmetic fails, it is that arithmetic's.</summary>
    public double Ratio { get; internal init; }

    internal CheckDefinition Check { get; }

    /// <summary>In the same unit as the allowable, with enough digits to bear the verdict out.</summary>
    internal Shown Demand { get; }

    internal Shown Allowable { get; }

    /// <summary>Never 1.000 for a check that fails.</summary>
    internal Numeral ShownRatio { get; init; }

    /// <summary>The ruleset's factor, or the project's higher one.</summary>
    internal Numeral RequiredFactor { get; init; }

    internal bool IsFactorRaised { get; init; }

    /// <summary>Allowable ÷ demand, of the same arithmetic as the ratio; null if there is no demand.</summary>
    internal Numeral? AchievedFactor { get; init; }

    /// <summary>Set where printed and exact arithmetic give different verdicts: the sentence that says so, with the figures.</summary>
    internal Localized? Disagreement { get; init; }
}
