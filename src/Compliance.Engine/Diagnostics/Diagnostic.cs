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

    /// <summary>The file or option that holds the fault, if one does.</summary>
    public string? File => Place.Source?.Name;

    /// <summary>Counted from 1; 0 if the fault is of the file as a whole.</summary>
    public int Line => Place.Line;

    /// <summary>Counted from 1, in UTF-16 code units; 0 if there is no line.</summary>
    public int Column => Place.Column;

    internal Localized? Label { get; init; }

    internal Place Place { get; init; }

    /// <summary>The id of the ruleset's limit that raised it, if one did.</summary>
    internal string? Code { get; init; }

    /// <summary>As a compiler would write it: the place, the fault, the line with a marker, and the cure.</summary>
    public string ToString(Language language) => DiagnosticText.Render(this, language);

    /// <summary>The same in English.</summary>
    public override string ToString() => ToString(Language.English);
}
