using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Quantities;

internal readonly record struct UnitReading(Unit? Unit, Diagnostic? Error, Diagnostic? Warning);

/// <summary>Reads a unit as users type it. The expected dimension settles what a loose spelling means.</summary>
internal static class UnitReader
{
    private const int MostRemembered = 256;

    // Replaced whole and never changed, so that the threads of a batch read it without a lock.
    private static volatile Dictionary<string, UnitMeaning[]> _remembered = new(StringComparer.Ordinal);

    /// <summary>Reads a unit that stands alone, as in a column's heading. A dash there means a pure number.</summary>
    public static UnitReading Read(string text, Unit expected)
    {
        var folded = Spelling.Fold(text);
        return ReadFolded(folded is "-" or "無次元" ? "1" : folded, expected, number: "");
    }

    /// <param name="number">What stood before the unit, for the cure.</param>
    internal static UnitReading ReadFolded(ReadOnlySpan<char> text, Unit expected, ReadOnlySpan<char> number)
    {
        if (text.SequenceEqual(expected.Name))
            return new UnitReading(expected, null, null);
        var meanings = Meanings(text);
        UnitMeaning? best = null, rival = null;
        foreach (var meaning in meanings)
        {
            if (meaning.Unit.Dimension != expected.Dimension || meaning.Unit.AnglePower != expected.AnglePower)
                continue;
            if (best is null || meaning.Leniency < best.Leniency)
                (best, rival) = (meaning, null);
            else if (meaning.Leniency == best.Leniency && meaning.Unit.Factor != best.Unit.Factor)
                rival = meaning;
        }
        if (best is null)
            return new UnitReading(null, meanings.Length == 0
                ? QuantityFaults.UnknownUnit(text, number, expected)
                : QuantityFaults.WrongUnit(text, number, expected), null);
        if (rival is not null)
            return new UnitReading(null, QuantityFaults.AmbiguousUnit(text, best.Unit, rival.Unit), null);
        // One slip of the shift key would take a load away. No pressure of ours is in millipascals, though a force may be in millinewtons.
        if (text.Contains("mPa", StringComparison.Ordinal) && !expected.Name.Contains("mPa", StringComparison.Ordinal))
            return new UnitReading(null, QuantityFaults.Milli(text, "mPa", "MPa"), null);
        var warning = best.Leniency == Leniency.MassAsForce ? QuantityFaults.MassAsForce(text, best.Unit)
            : text.StartsWith("mN") && !expected.Name.StartsWith("mN", StringComparison.Ordinal)
                ? QuantityFaults.Milli(text, "mN", "MN") with { IsWarning = true }
            : null;
        return new UnitReading(best.Unit, null, warning);
    }

    /// <summary>Whether the text is a unit of any dimension, however loosely spelled.</summary>
    public static bool IsUnit(string text) => Meanings(Spelling.Fold(text)).Length > 0;

    private static UnitMeaning[] Meanings(ReadOnlySpan<char> text)
    {
        var remembered = _remembered;
        if (remembered.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var meanings))
            return meanings;
        meanings = UnitSyntax.Split(text) is { } terms ? Combine([.. terms.SelectMany(Unjoin)]) : [];
        if (meanings.Length > 0 && remembered.Count < MostRemembered)
            _remembered = new Dictionary<string, UnitMeaning[]>(remembered, StringComparer.Ordinal) { [text.ToString()] = meanings };
        return meanings;
    }

    // A moment is often written without its dot: kNm, kgfcm.
    private static UnitTerm[] Unjoin(UnitTerm term)
    {
        if (term.Power > 0 && UnitSymbols.Meanings(term.Symbol).Count == 0)
        {
            for (var cut = term.Symbol.Length - 1; cut > 0; cut--)
            {
                if (Is(term.Symbol[..cut], UnitSymbols.Force) && Is(term.Symbol[cut..], UnitSymbols.Length))
                    return [new UnitTerm(term.Symbol[..cut], 1), term with { Symbol = term.Symbol[cut..] }];
            }
        }
        return [term];

        static bool Is(string symbol, Dimension dimension) => UnitSymbols.Meanings(symbol).Exists(m => m.Unit.Dimension == dimension);
    }

    private static UnitMeaning[] Combine(List<UnitTerm> terms)
    {
        var options = terms.ConvertAll(t => t.Symbol == "10" ? [new UnitMeaning(Units.Symbol("10")!, Leniency.Exact)] : UnitSymbols.Meanings(t.Symbol));
        var count = 1L;
        foreach (var option in options)
            count *= option.Count;
        var combined = new UnitMeaning[count > 64 ? 0 : count];
        for (var index = 0; index < combined.Length; index++)
        {
            var symbols = new Unit[terms.Count];
            var leniency = Leniency.Exact;
            for (int i = 0, rest = index; i < symbols.Length; rest /= options[i++].Count)
            {
                var meaning = options[i][rest % options[i].Count];
                symbols[i] = meaning.Unit;
                leniency = meaning.Leniency > leniency ? meaning.Leniency : leniency;
            }
            combined[index] = new UnitMeaning(Units.Compose(terms, symbols), leniency);
        }
        return combined;
    }
}
