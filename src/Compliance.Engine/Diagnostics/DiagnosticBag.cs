using Compliance.Engine.Text;

namespace Compliance.Engine.Diagnostics;

/// <summary>Collects faults, so that one run reports them all.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> _all = [];
    private readonly HashSet<Diagnostic> _seen = [];

    public IReadOnlyList<Diagnostic> All => _all;

    public bool HasErrors { get; private set; }

    public void Add(Diagnostic diagnostic)
    {
        if (_seen.Add(diagnostic))
            _all.Add(diagnostic);
        HasErrors |= !diagnostic.IsWarning;
    }

    public void Error(Place place, Localized message, Localized? cure = null) => Add(new Diagnostic(message, cure, place));

    public void ThrowIfErrors()
    {
        if (HasErrors)
            throw new InputException(_all);
    }
}
