using System.Text.RegularExpressions;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Web.Api;

/// <summary>A ruleset's cures name inputs by their keys in a file. Whoever fills in a form sees only their labels.</summary>
internal static partial class FormWords
{
    public static Diagnostic Reworded(Diagnostic diagnostic, Ruleset ruleset)
    {
        if (diagnostic.Cure is not { } cure)
            return diagnostic;
        var path = diagnostic.Path?.Split('[') is [var list, _, ..] ? list + "[]" : diagnostic.Path ?? "";
        string[] prefixes = [path + ".", path[..(path.LastIndexOf('.') + 1)], ""];
        Localized? LabelOf(string key) => prefixes.Select(prefix => prefix + key)
            .Select(id => (ruleset.Find(id) as InputDefinition)?.Label ?? ruleset.Groups.FirstOrDefault(group => group.Path == id)?.Label)
            .FirstOrDefault(label => label is not null);

        // In English a plain word such as "width" reads well as it is, and may not be meant as a key at all.
        return diagnostic with
        {
            Cure = new(
                Key().Replace(cure.Ja, found => LabelOf(found.Value.Trim()) is { } label ? $"「{label.Ja}」" : found.Value),
                Key().Replace(cure.En, found => found.Value.AsSpan().ContainsAny('.', '_') && LabelOf(found.Value.Trim()) is { } label
                    ? found.Value.Replace(found.Value.Trim(), $"'{label.En}'", StringComparison.Ordinal)
                    : found.Value)),
        };
    }

    [GeneratedRegex(@" ?(?<![A-Za-z0-9_./])[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)* ?")]
    private static partial Regex Key();
}
