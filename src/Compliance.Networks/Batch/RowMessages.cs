using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Networks.Batch;

/// <summary>The errors and warnings of the row in hand, as its <c>message</c> cell.</summary>
internal sealed class RowMessages(Language language)
{
    private const int MostShown = 10;

    private readonly List<string> _errors = [];
    private readonly List<string> _warnings = [];

    public bool HasErrors => _errors.Count > 0;

    public void Clear()
    {
        _errors.Clear();
        _warnings.Clear();
    }

    public void Error(Localized message) => Add(new Diagnostic(message));

    /// <summary>Puts before the errors what they have in common.</summary>
    public void Lead(Localized message) => _errors.Insert(0, message.In(language));

    public void Add(Diagnostic diagnostic)
    {
        var (list, text) = (diagnostic.IsWarning ? _warnings : _errors, DiagnosticText.Brief(diagnostic, language));
        if (list.Count <= MostShown && !list.Contains(text))
            list.Add(list.Count < MostShown ? text : "…");
    }

    public void Add(IReadOnlyList<Diagnostic> diagnostics)
    {
        for (var index = 0; index < diagnostics.Count; index++)
            Add(diagnostics[index]);
    }

    /// <summary>The errors if there are any, and else the warnings.</summary>
    public override string ToString() =>
        HasErrors
            ? string.Join(" | ", _errors)
            : _warnings.Count == 0 ? "" : (language == Language.Japanese ? "警告: " : "warning: ") + string.Join(" | ", _warnings);
}
