using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using Compliance.Engine.Text;

namespace Compliance.Engine.Quantities;

/// <summary>Units as rulesets write them, such as <c>N/mm2</c> or <c>kgf*cm/rad</c>. Letter case counts.</summary>
internal static class Units
{
    private static readonly Dictionary<string, Unit> Parsed = [];

    public static Unit Parse(string text) => TryParse(text, out var unit) ? unit : throw new FormatException($"'{text}' is not a unit.");

    public static bool TryParse(string text, [NotNullWhen(true)] out Unit? unit)
    {
        lock (Parsed)
        {
            if (Parsed.TryGetValue(text, out unit))
                return true;
            if (UnitSyntax.Split(Spelling.Fold(text)) is not { } terms)
                return false;
            var symbols = new Unit[terms.Count];
            for (var i = 0; i < symbols.Length; i++)
            {
                if (Symbol(terms[i].Symbol) is not { } symbol)
                    return false;
                symbols[i] = symbol;
            }
            unit = Parsed[text] = Compose(terms, symbols);
            return true;
        }
    }

    /// <summary>A number of this unit in SI. The same quantity gives the same double, whichever unit it came in.</summary>
    public static double ToSI(double number, Unit unit) =>
        unit.IsAngle && unit.Name is "deg" or "arcmin" or "arcsec"
            ? Significant.Round(number * (unit.Factor / UnitSymbols.Degree)) * UnitSymbols.Degree
            : Significant.Round(number * unit.Factor);

    /// <summary>An SI value as a project file would give it: <c>169 mm</c>.</summary>
    public static string Write(double si, Unit unit)
    {
        var number = Significant.Round(si / unit.Factor).ToString(CultureInfo.InvariantCulture)
            .Replace("E+", "e", StringComparison.Ordinal).Replace('E', 'e');
        return unit.Name == "1" ? number : $"{number} {unit.Name}";
    }

    internal static Unit? Symbol(string spelling) => spelling == "10" ? new Unit("10", "×10", 10, Dimension.None) : UnitSymbols.Exact(spelling);

    internal static Unit Compose(List<UnitTerm> terms, Unit[] symbols)
    {
        if (terms.Count == 0)
            return Unit.One;
        if (terms is [{ Power: 1 }] && symbols[0].Name != "10")
            return symbols[0];
        var (factor, dimension, anglePower) = (1.0, Dimension.None, 0.0);
        for (var i = 0; i < symbols.Length; i++)
        {
            factor *= Math.Pow(symbols[i].Factor, terms[i].Power);
            dimension *= symbols[i].Dimension.Power(terms[i].Power);
            anglePower += symbols[i].AnglePower * terms[i].Power;
        }
        return new Unit(
            Spell(terms, symbols, forBook: false), Spell(terms, symbols, forBook: true),
            Significant.Round(factor), dimension)
        { AnglePower = anglePower };
    }

    private static string Spell(List<UnitTerm> terms, Unit[] symbols, bool forBook)
    {
        StringBuilder above = new(), below = new();
        var divisors = 0;
        // After a number, 1/m would read as one more digit.
        var hasNoSlash = forBook && terms.TrueForAll(term => term.Power < 0);
        for (var i = 0; i < symbols.Length; i++)
        {
            var isScale = symbols[i].Name == "10";
            var side = terms[i].Power > 0 || isScale || hasNoSlash ? above : below;
            var power = side == above ? terms[i].Power : Math.Abs(terms[i].Power);
            divisors += side == below ? 1 : 0;
            if (side.Length > 0)
                side.Append(!forBook ? '*' : symbols[i - 1].Name == "10" ? ' ' : '·');
            side.Append(forBook ? symbols[i].Display : symbols[i].Name);
            if (power == 1 && !isScale)
                continue;
            var digits = power.ToString(CultureInfo.InvariantCulture);
            if (forBook && double.IsInteger(power))
            {
                foreach (var digit in digits)
                    side.Append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']);
            }
            else
                side.Append(isScale || digits.Length > 1 ? "^" : "").Append(digits);
        }
        var numerator = above.Length == 0 ? "1" : above.ToString();
        return divisors == 0 ? numerator : divisors == 1 ? $"{numerator}/{below}" : $"{numerator}/({below})";
    }
}
