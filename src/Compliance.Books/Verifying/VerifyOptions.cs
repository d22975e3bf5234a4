using System.Security.Cryptography.X509Certificates;
using Compliance.Books.Templates;
using Compliance.Engine.Rulesets;

namespace Compliance.Books.Verifying;

/// <summary>What the verifier brings along and vouches for.</summary>
/// <param name="Rulesets">The released rulesets, with any of a firm's own.</param>
internal sealed record VerifyOptions(RulesetCatalog Rulesets)
{
    /// <summary>A firm's own template.</summary>
    public TemplateSet? Template { get; init; }

    /// <summary>Takes the book's own ruleset and template as they are, although they could calculate or print anything.</summary>
    public bool AcceptUnreleased { get; init; }

    /// <summary>If there are any, a valid signature must chain to one of them.</summary>
    public IReadOnlyList<X509Certificate2> Trusted { get; init; } = [];
}
