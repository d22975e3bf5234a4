using Compliance.Engine.Text;

namespace Compliance.Engine.Diagnostics;

/// <summary>An error or a warning: what is wrong, where, and what to write instead.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(Localized message, Localized? cure = null, Place place = default)
    {
        Message = message;
        Cure = cure;
        Place = place;
    }

    public Localized Message { get; internal init; }

    public Localized? Cure { get; internal init; }

    /// <summary>The input or step concerned, such as <c>ground.layers[0].n</c>.</summary>
    public string? Path { get; internal init; }

    public bool IsWarning { get; internal init; }

    internal Localized? Label { get; init; }

    internal Place Place { get; init; }

    /// <summary>The id of the ruleset's limit that raised it, if one did.</summary>
    internal string? Code { get; init; }
}
