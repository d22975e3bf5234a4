namespace Compliance.Solvers.Algebra;

/// <summary>
/// Sparse LDLᵀ factorisation in nested-dissection order. The grid is halved again and again; on the way back each part becomes one
/// dense front, from which the unknowns that no other part touches are eliminated. Work grows as n^1.5 and memory as n·log n.
/// </summary>
internal sealed class Multifrontal
{
    private const int LeafElements = 12;
    private const int Most = IElementSystem.MostPerElement;

    private readonly IElementSystem _system;
    private readonly CancellationToken _cancellation;
    private readonly int[] _order, _columns, _rows, _uses, _usesMet, _position;
    private readonly List<Factor>? _factors;

    /// <param name="keepFactors">Needed only for <see cref="Expand"/>.</param>
    public Multifrontal(IElementSystem system, bool keepFactors, CancellationToken cancellation = default)
    {
        (_system, _cancellation, _factors) = (system, cancellation, keepFactors ? [] : null);
        (_order, _columns, _rows) = (new int[system.Elements], new int[system.Elements], new int[system.Elements]);
        (_uses, _usesMet, _position) = (new int[system.Unknowns], new int[system.Unknowns], new int[system.Unknowns]);
        Span<int> unknowns = stackalloc int[Most];
        for (var element = 0; element < system.Elements; element++)
        {
            _order[element] = element;
            (_columns[element], _rows[element]) = system.CellOf(element);
            foreach (var unknown in unknowns[..system.UnknownsOf(element, unknowns)])
                _uses[unknown]++;
        }

        var root = Dissect(_order);
        Condensed = new Symmetric(system.Kept);
        for (var unknown = 0; unknown < system.Kept; unknown++)
            _position[unknown] = unknown;
        AddTo(Condensed, root);
    }

    /// <summary>The stiffness of the kept unknowns when all others are unloaded.</summary>
    public Symmetric Condensed { get; }

    /// <summary>Every unknown, from the values of the kept ones.</summary>
    public double[] Expand(ReadOnlySpan<double> kept)
    {
        var values = new double[_system.Unknowns];
        kept.CopyTo(values);
        for (var i = _factors!.Count - 1; i >= 0; i--)
        {
            var (unknowns, eliminated, rows) = _factors[i];
            var end = rows.Length;
            for (var pivot = eliminated - 1; pivot >= 0; pivot--)
            {
                var start = end - (unknowns.Length - pivot);
                var sum = 0.0;
                for (var j = pivot + 1; j < unknowns.Length; j++)
                    sum += rows[start + j - pivot] * values[unknowns[j]];
                values[unknowns[pivot]] = -sum / rows[start];
                end = start;
            }
        }
        return values;
    }

    private Front Dissect(Span<int> elements)
    {
        var half = elements.Length <= LeafElements ? 0 : Halve(elements);
        var front = half == 0 ? Assemble(elements) : Merge(Dissect(elements[..half]), Dissect(elements[half..]));
        front.Matrix.Eliminate(front.Eliminated, _cancellation);
        _factors?.Add(new Factor(front.Unknowns, front.Eliminated, front.Matrix.CopyRows(front.Eliminated)));
        return front;
    }

    /// <summary>Parts the elements along the grid line that is shortest to cut, and returns the size of the first part.</summary>
    private int Halve(Span<int> elements)
    {
        int left = int.MaxValue, right = 0, top = int.MaxValue, bottom = 0;
        foreach (var element in elements)
        {
            (left, right) = (Math.Min(left, _columns[element]), Math.Max(right, _columns[element]));
            (top, bottom) = (Math.Min(top, _rows[element]), Math.Max(bottom, _rows[element]));
        }
        var (cells, line) = right - left >= bottom - top ? (_columns, (left + right + 1) / 2) : (_rows, (top + bottom + 1) / 2);
        var count = 0;
        for (var i = 0; i < elements.Length; i++)
        {
            if (cells[elements[i]] < line)
            {
                (elements[count], elements[i]) = (elements[i], elements[count]);
                count++;
            }
        }
        return count;
    }

    private Front Assemble(Span<int> elements)
    {
        Span<int> unknowns = stackalloc int[Most];
        Span<double> matrix = stackalloc double[Most * Most];
        var met = new List<int>(2 * Most + elements.Length);
        foreach (var element in elements)
        {
            foreach (var unknown in unknowns[.._system.UnknownsOf(element, unknowns)])
                Meet(met, unknown, 1);
        }

        var front = Open(met);
        foreach (var element in elements)
        {
            var count = _system.UnknownsOf(element, unknowns);
            _system.MatrixOf(element, matrix);
            for (var i = 0; i < count; i++)
            {
                for (var j = 0; j < count; j++)
                {
                    if (_position[unknowns[i]] <= _position[unknowns[j]])
                        front.Matrix[_position[unknowns[i]], _position[unknowns[j]]] += matrix[i * count + j];
                }
            }
        }
        return front;
    }

    private Front Merge(Front one, Front other)
    {
        var met = new List<int>(one.Unknowns.Length + other.Unknowns.Length);
        foreach (var part in (Front[])[one, other])
        {
            for (var i = part.Eliminated; i < part.Unknowns.Length; i++)
                Meet(met, part.Unknowns[i], part.Uses[i]);
        }
        var front = Open(met);
        AddTo(front.Matrix, one);
        AddTo(front.Matrix, other);
        return front;
    }

    private void Meet(List<int> met, int unknown, int uses)
    {
        if (_usesMet[unknown] == 0)
            met.Add(unknown);
        _usesMet[unknown] += uses;
    }

    /// <summary>An empty front, with the unknowns that are complete placed first.</summary>
    private Front Open(List<int> met)
    {
        var (unknowns, uses) = (new int[met.Count], new int[met.Count]);
        int complete = 0, last = met.Count;
        foreach (var unknown in met)
        {
            var position = unknown >= _system.Kept && _usesMet[unknown] == _uses[unknown] ? complete++ : --last;
            (unknowns[position], uses[position], _position[unknown]) = (unknown, _usesMet[unknown], position);
            _usesMet[unknown] = 0;
        }
        return new Front(unknowns, uses, complete, new Symmetric(met.Count));
    }

    private void AddTo(Symmetric target, Front part)
    {
        for (var i = part.Eliminated; i < part.Unknowns.Length; i++)
        {
            var row = part.Matrix.Row(i);
            var position = _position[part.Unknowns[i]];
            for (var j = 0; j < row.Length; j++)
                target[position, _position[part.Unknowns[i + j]]] += row[j];
        }
    }

    private sealed record Front(int[] Unknowns, int[] Uses, int Eliminated, Symmetric Matrix);

    private sealed record Factor(int[] Unknowns, int Eliminated, double[] Rows);
}
