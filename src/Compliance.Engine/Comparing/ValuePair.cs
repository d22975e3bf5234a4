using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Engine.Tracing;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Comparing;

/// <summary>A value that two revisions do not share. Null stands for a revision in which it has none.</summary>
/// <param name="Key">Of the new revision, if it has the value.</param>
internal sealed record ValuePair(ValueKey Key, Localized Label, Shown? Old, Shown? New)
{
    private const int MostDigits = 15;

    public MathNode? Symbol => Key.Definition.Symbol is { } symbol ? MathSymbol.Parse(symbol) : null;

    /// <summary>As in +12.5%; empty where no share can be given.</summary>
    public string Growth
    {
        get
        {
            var percent = (Old, New) is ({ Words: null, Si: > 0 and var old }, { Words: null, Si: var now }) ? 100 * (now - old) / old : double.NaN;
            var size = Math.Abs(percent);
            return size < 1e6 ? $"{(percent < 0 ? "−" : "+")}{(size < 0.05 ? Numeral.Shortest(size, digits: 1) : Numeral.Fixed(size, 1))}%" : "";
        }
    }

    /// <summary>The values of one kind that differ, by path, in the order of the calculation.</summary>
    public static OrderedDictionary<string, ValuePair> Between(CaseResult old, CaseResult now, Func<CaseResult, IEnumerable<ValueResult>> values)
    {
        var (before, after) = (Flat(values(old)), Flat(values(now)));
        var pairs = new OrderedDictionary<string, ValuePair>();
        foreach (var path in after.Keys.Union(before.Keys))
        {
            var (had, has) = (before.GetValueOrDefault(path), after.GetValueOrDefault(path));
            if (AreSame(had.Shown, has.Shown))
                continue;
            var (key, ruleset) = has.Shown is null ? (had.Key, old.Ruleset) : (has.Key, now.Ruleset);
            var (left, right) = Apart(had.Shown, has.Shown);
            pairs[path] = new ValuePair(key, ruleset.LabelOf(key), left, right);
        }
        return pairs;
    }

    /// <summary>By what is carried forward, so neither the unit nor the spelling that it came in counts.</summary>
    public static bool AreSame(Shown? old, Shown? now) => (old, now) switch
    {
        (null, _) or (_, null) => old is null && now is null,
        ({ Choice: not null }, _) or (_, { Choice: not null }) => old.Choice?.Id == now.Choice?.Id,
        _ => old.Words == now.Words && old.Unit.Dimension == now.Unit.Dimension && Rounding.AreEqual(old.Si, now.Si),
    };

    /// <summary>Two values, with more digits if they differ and yet would look alike.</summary>
    public static (Shown? Old, Shown? New) Apart(Shown? old, Shown? now)
    {
        if (old is not { Words: null } || now is not { Words: null } || old.Unit.Factor != now.Unit.Factor || AreSame(old, now))
            return (old, now);
        for (var digits = Numeral.SignificantDigits(old.Numeral.Value) + 1; old.Numeral.Value == now.Numeral.Value && digits <= MostDigits; digits++)
            (old, now) = (With(old, digits), With(now, digits));
        return (old, now);

        static Shown With(Shown shown, int digits) => shown with { Numeral = Numeral.Shortest(shown.Si / shown.Unit.Factor, digits: digits) };
    }

    private static OrderedDictionary<string, (ValueKey Key, Shown? Shown)> Flat(IEnumerable<ValueResult> values)
    {
        var flat = new OrderedDictionary<string, (ValueKey, Shown?)>();
        // A list's inputs are set out item by item, as a project writes them.
        var ordered = values.SelectMany(value => value.Items.Select((shown, item) => (Key: ValueKey.At(value.Definition, item), Shown: shown)))
            .OrderBy(one => one.Key.Definition is InputDefinition { Per: { } list } ? (list.Slot, one.Key.Item + 1) : (one.Key.Definition.Slot, 0));
        foreach (var (key, shown) in ordered.Where(one => one.Shown is not null))
            flat[key.Path] = (key, shown);
        return flat;
    }
}
