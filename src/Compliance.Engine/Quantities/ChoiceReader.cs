using System.Runtime.CompilerServices;
using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Quantities;

/// <summary>Reads a choice from its id, either label or an alias, in any width or letter case. The value is its index.</summary>
internal static class ChoiceReader
{
    private static readonly ConditionalWeakTable<IReadOnlyList<Choice>, string[][]> Keys = [];

    public static Reading Read(ReadOnlySpan<char> text, IReadOnlyList<Choice> choices)
    {
        text = text.Trim();
        for (var i = 0; i < choices.Count; i++)
        {
            if (text.SequenceEqual(choices[i].Id))
                return new Reading(i);
        }
        var typed = TerminalText.Excerpt(text);
        if (text.Length <= 200)
        {
            var key = Key(text);
            var keys = Keys.GetValue(choices, all => [.. all.Select(choice => Words(choice).Select(word => Key(word)).ToArray())]);
            var first = Array.FindIndex(keys, words => words.Contains(key));
            if (first >= 0 && first == Array.FindLastIndex(keys, words => words.Contains(key)))
                return new Reading(first);
        }
        // One kanji apart is another thing, not a slip: 粘質土 is no 砂質土.
        var nearest = Suggestion.Nearest(typed, choices.SelectMany(Words).Where(word => Ascii.IsValid(word) || typed.Contains(word, StringComparison.Ordinal)));
        var (ja, en) = nearest is null ? ("", "") : ($"「{nearest}」ではありませんか。", $"Did you mean '{nearest}'? ");
        return Reading.Failed(new Diagnostic(
            new($"「{typed}」は選択肢にありません。", $"'{typed}' is not one of the choices."),
            new($"{ja}次のいずれかを書いてください: {List(choices, Language.Japanese)}", $"{en}Write one of: {List(choices, Language.English)}.")));
    }

    /// <summary>The choices as a message or a comment lists them: <c>sand (砂質土), clay (粘性土)</c>.</summary>
    public static string List(IReadOnlyList<Choice> choices, Language language) =>
        string.Join(", ", choices.Select(c => Spelling.Key(c.Label.In(language)) == Spelling.Key(c.Id) ? c.Id : $"{c.Id} ({c.Label.In(language)})"));

    public static IEnumerable<string> Words(Choice choice) => [choice.Id, choice.Label.Ja, choice.Label.En, .. choice.Aliases];

    // A spreadsheet may write the choice 2 as 2.0.
    private static string Key(ReadOnlySpan<char> word)
    {
        var key = Spelling.Key(word);
        var isDecimal = key.Contains('.', StringComparison.Ordinal) && key.All(c => c == '.' || char.IsAsciiDigit(c));
        return isDecimal ? key.TrimEnd('0').TrimEnd('.') : key;
    }
}
