using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Compliance.Engine.Text;

namespace Compliance.Engine.Diagnostics;

/// <summary>Writes a diagnostic as a compiler would: the place, the fault, the line with a marker, and the cure.</summary>
internal static class DiagnosticText
{
    private const int Context = 70;

    private static readonly ConditionalWeakTable<SourceText, LineMap> Lines = [];

    /// <summary>Several lines, with no line end after the last.</summary>
    public static string Render(Diagnostic diagnostic, Language language)
    {
        var japanese = language == Language.Japanese;
        var text = new StringBuilder();
        if (diagnostic.Place.Source is not null)
            text.Append(TerminalText.Harmless(diagnostic.Place.ToString())).Append(": ");
        text.Append(diagnostic.IsWarning ? japanese ? "警告" : "warning" : japanese ? "エラー" : "error").Append(": ");
        text.Append(TerminalText.Harmless(Fault(diagnostic, language)));
        AppendLine(text, diagnostic.Place);
        if (diagnostic.Cure is { } cure)
            text.Append(japanese ? "\n  対処: " : "\n  help: ").Append(TerminalText.Harmless(cure.In(language)));
        return text.ToString();
    }

    /// <summary>The fault and its cure on one line, without the place: for a table's cell or a form's field.</summary>
    public static string Brief(Diagnostic diagnostic, Language language) =>
        TerminalText.Harmless($"{Fault(diagnostic, language)} {diagnostic.Cure?.In(language)}".TrimEnd());

    private static string Fault(Diagnostic diagnostic, Language language)
    {
        var (label, path) = (diagnostic.Label?.In(language), diagnostic.Path);
        var subject = label is null ? path : path is null ? label : $"{label} ({path})";
        return string.IsNullOrEmpty(subject) ? diagnostic.Message.In(language) : $"{subject}: {diagnostic.Message.In(language)}";
    }

    private static void AppendLine(StringBuilder text, Place place)
    {
        if (place.Source is null || place.Line <= 0)
            return;
        var line = Lines.GetValue(place.Source, source => new LineMap(source)).Line(place.Line).TrimEnd(' ');
        if (line.IsEmpty)
            return;
        var start = Math.Clamp(place.Column - 1, 0, line.Length);
        var end = Math.Min(line.Length, start + Math.Clamp(place.Length, 0, Context));
        var before = start > Context ? $"…{line[(start - Context)..start]}" : line[..start].ToString();
        var after = line.Length - end > Context ? $"{line.Slice(end, Context)}…" : line[end..].ToString();
        var marked = TerminalText.Harmless(line[start..end].ToString());
        before = TerminalText.Harmless(before);

        var number = place.Line.ToString(CultureInfo.InvariantCulture).PadLeft(4);
        text.Append('\n').Append(number).Append(" | ").Append(before).Append(marked).Append(TerminalText.Harmless(after));
        if (place.Column > 0)
            text.Append('\n').Append(' ', number.Length).Append(" | ").Append(' ', TerminalText.Width(before))
                .Append('^', Math.Max(1, TerminalText.Width(marked)));
    }
}
