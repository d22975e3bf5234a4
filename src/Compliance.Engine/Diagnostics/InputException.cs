using Compliance.Engine.Text;

namespace Compliance.Engine.Diagnostics;

/// <summary>Input that cannot be used, with every fault that was found in it.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Diagnostic> diagnostics) => Diagnostics = diagnostics;

    internal InputException(Localized message, Localized? cure = null, Place place = default)
        : this([new Diagnostic(message, cure, place)])
    {
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public override string Message => string.Join("\n", Diagnostics.Select(d => $"{d.Place} {d.Path} {d.Message.En} {d.Cure?.En}".Trim()));
}
