using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Evaluation;

/// <summary>Words a limit that was met, with each {id} replaced by that value.</summary>
internal static class LimitMessage
{
    public static IEnumerable<string> Placeholders(string? text) =>
        text is null || !text.Contains('{') ? [] : text.Split('{').Skip(1).Where(part => part.Contains('}')).Select(part => part[..part.IndexOf('}')]);

    public static Diagnostic For(Limit limit, int item, Ruleset ruleset, Values values)
    {
        Localized Fill(Localized text) => new(FillIn(text.Ja, Language.Japanese), FillIn(text.En, Language.English));
        string FillIn(string text, Language language) => Placeholders(text).Aggregate(text, (filled, id) =>
            filled.Replace($"{{{id}}}", Presenter.Plainly(ruleset.Definitions[id], values, item)?.Text(language) ?? "–", StringComparison.Ordinal));

        var message = Fill(limit.Message);
        return new Diagnostic(limit.Per is null ? message : Faults.OfItem(limit.Per, item, message), limit.Cure is null ? null : Fill(limit.Cure))
        {
            Path = limit.At?.PathAt(item) ?? (limit.Per is null ? null : $"{limit.Per.Id}[{item}]"),
            Label = limit.At?.Label,
            IsWarning = !limit.Refuses,
            Code = limit.Id,
        };
    }
}
