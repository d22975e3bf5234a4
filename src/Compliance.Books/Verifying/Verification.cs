using Compliance.Engine.Results;

namespace Compliance.Books.Verifying;

/// <summary>Who vouches for a ruleset or template.</summary>
internal enum Standing
{
    Released,

    /// <summary>The verifier gave the same one.</summary>
    Supplied,

    /// <summary>Nobody, but the verifier chose to go on.</summary>
    Accepted,
    Unreleased,
}

/// <summary>A ruleset or template with which a book was made.</summary>
internal sealed record Ingredient(string Name, string Hash, Standing Standing);

/// <summary>What verifying a book found.</summary>
internal sealed record Verification(IReadOnlyList<Finding> Findings)
{
    public bool IsVerified => Findings.Count == 0;

    /// <summary>Computed afresh from the attached project; null if that could not be done. A book of an NG design can verify.</summary>
    public Result? Result { get; init; }

    public int PageCount { get; init; }

    public IReadOnlyList<Ingredient> Rulesets { get; init; } = [];

    /// <summary>The edition, and then any of a firm's own.</summary>
    public IReadOnlyList<Ingredient> Templates { get; init; } = [];

    public IReadOnlyList<SignatureReport> Signatures { get; init; } = [];
}
