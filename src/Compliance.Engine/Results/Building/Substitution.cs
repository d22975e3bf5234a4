using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>
/// Puts numbers into a term. Where a value is carried with more digits than it shows, it gets more digits here
/// until the line, worked on a calculator, gives what is printed after it.
/// </summary>
internal sealed class Substitution(Values values, Presenter presenter)
{
    private readonly Frame _carried = new(values);
    private readonly Frame _keyed = new(values.Clone());
    private readonly List<(Reference Reference, int Item, double Si)> _put = [];

    /// <param name="agrees">Whether the value of the line is the one that is printed.</param>
    public MathNode Line(Term term, int item, Func<double, bool> agrees)
    {
        for (var extra = 0; ; extra++)
        {
            _put.Clear();
            _carried.Item = item;
            var line = new NumberTypesetter(_carried, (reference, at) => Put(reference, at, extra)).Line(term);
            if (extra == Presenter.MostExtraDigits || agrees(Keyed(term, item)))
                return line;
        }
    }

    private Numeral Put(Reference reference, int item, int extra)
    {
        if (item < 0)
            return Numeral.Shortest(0);
        var numeral = presenter.In(reference.Unit, reference.Definition, values.Of(reference.Definition, item), extra).Numeral;
        _put.Add((reference, item, numeral.Value * reference.Unit.Factor));
        return numeral;
    }

    private double Keyed(Term term, int item)
    {
        foreach (var (reference, at, si) in _put)
            Slot(reference, at) = si;
        _keyed.Item = item;
        var value = term.Evaluate(_keyed);
        foreach (var (reference, at, _) in _put)
            Slot(reference, at) = values.Of(reference.Definition, at);
        return value;
    }

    private ref double Slot(Reference reference, int item) =>
        ref reference.Definition.Per is null ? ref _keyed.Scalars[reference.Definition.Slot] : ref _keyed.Columns[reference.Definition.Slot][item];
}
