using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;

namespace Compliance.Engine.Typesetting;

/// <summary>Sets a term as the line that a reviewer keys into a calculator.</summary>
/// <param name="numeralOf">The digits to put in for a value at an item.</param>
internal sealed class NumberTypesetter(Frame frame, Func<Reference, int, Numeral> numeralOf) : Typesetter
{
    // Where degrees are turned into radians by a printed factor, a degree sign would ask for that twice.
    private bool _marksDegrees = true;

    protected override Phrase Leaf(Term term) => term switch
    {
        Reference { Definition.Choices: { Count: > 0 } choices } choice => new Phrase(new MathText(choices[(int)choice.Evaluate(frame)].Label), Hold.Atom),
        Reference reference =>
            Phrase.Of(numeralOf(reference, reference.ItemFor(frame.Item)), reference.Definition.Id, _marksDegrees && reference.Unit.IsDegree),
        Literal literal => Phrase.Of(
            literal.Value == literal.Written.Value ? SymbolTypesetter.NumeralOf(literal.Written) : Numeral.Shortest(literal.Value, digits: 15),
            inDegrees: _marksDegrees && literal.InDegrees),
        Scaled scaled => Multiplied(Marking(false, scaled.Inner), Factor(scaled.Factor)),
        Aggregate aggregate => Expanded(aggregate),
        First first => Selected(first),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    protected override Phrase Multiplied(Phrase left, Phrase right) => Multiplied(left, Phrase.Times, right);

    // An angle shows a degree sign exactly when the function takes it in degrees.
    protected override Phrase Applied(Call call)
    {
        var argument = Marking(call.InDegrees, call.Argument);
        if (call.InDegrees && !PlainMath.Write(argument.Node, default).Contains('°'))
            argument = new Phrase(Phrase.Row(new MathFence(argument.Node), new MathNumber("°")), Hold.Product);
        return Phrase.Applied(call.Shown, [argument]);
    }

    private Phrase Marking(bool marksDegrees, Term term)
    {
        var outer = _marksDegrees;
        _marksDegrees = marksDegrees;
        var phrase = Set(term);
        _marksDegrees = outer;
        return phrase;
    }

    private Phrase Factor(double factor)
    {
        if (Rounding.ExponentOf(factor) is { } exponent)
            return new Phrase(Numeral.PowerOfTen(exponent), Hold.Stacked);
        var (pi, half) = (Set(new Pi()), Phrase.Of(Numeral.Shortest(180)));
        if (Rounding.AreEqual(factor, 180 / Math.PI))
            return Divided(half, pi);
        if (Rounding.AreEqual(factor, Math.PI / 180))
            return Divided(pi, half);
        return Numeral.SignificantDigits(1 / factor) < Math.Min(Numeral.SignificantDigits(factor), 12)
            ? Divided(Phrase.Of(Numeral.Shortest(1)), Phrase.Of(Numeral.Shortest(1 / factor)))
            : Phrase.Of(Numeral.Shortest(factor));
    }

    private Phrase Expanded(Aggregate aggregate)
    {
        var terms = new List<Phrase>();
        aggregate.Visit(frame, () => terms.Add(Set(aggregate.Body)));
        if (terms.Count <= 1)
            return terms.Count == 1 ? terms[0] : Phrase.Of(Numeral.Shortest(0));
        if (aggregate.Fold != Fold.Sum)
            return Phrase.Applied(aggregate.Fold == Fold.Largest ? "max" : "min", terms);
        var plus = new MathOperator("+", OperatorKind.Additive);
        return new Phrase(Phrase.Row(terms.SelectMany(term => new[] { plus, term.Needing(Hold.Loose) }).Skip(1)), Hold.Sum);
    }

    private Phrase Selected(First first)
    {
        var outer = frame.Item;
        frame.Item = first.Find(frame);
        var phrase = Set(first.Body);
        frame.Item = outer;
        return phrase;
    }
}
