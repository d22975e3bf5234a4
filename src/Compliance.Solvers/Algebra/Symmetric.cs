using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Compliance.Solvers.Algebra;

/// <summary>A dense symmetric positive definite matrix, held as its upper triangle row by row, and factorised in place as LDLᵀ.</summary>
internal sealed class Symmetric(int size)
{
    private readonly double[] _entries = new double[(long)size * (size + 1) / 2];

    public int Size => size;

    public ref double this[int row, int column] => ref _entries[row <= column ? Start(row) + column - row : Start(column) + row - column];

    /// <summary>A row from its diagonal on.</summary>
    public Span<double> Row(int row) => _entries.AsSpan(Start(row), size - row);

    /// <summary>The first rows, one after another, each from its diagonal on.</summary>
    public double[] CopyRows(int count) => _entries.AsSpan(0, Start(count)).ToArray();

    public Symmetric Copy()
    {
        var copy = new Symmetric(size);
        _entries.CopyTo(copy._entries, 0);
        return copy;
    }

    /// <summary>Eliminates the first unknowns, leaving their factor in the first rows and the Schur complement in the rest.</summary>
    public void Eliminate(int count, CancellationToken cancellation = default)
    {
        for (var pivot = 0; pivot < count; pivot++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = Row(pivot);
            if (!(row[0] > 0))
                throw NotConverged.Because(new("剛性行列が正定値ではありません。", "The stiffness matrix is not positive definite."));
            for (var i = 1; i < row.Length; i++)
            {
                if (row[i] != 0)
                    Subtract(Row(pivot + i), row[i..], row[i] / row[0]);
            }
        }
    }

    /// <summary>Solves in place, once every unknown has been eliminated.</summary>
    public void Solve(Span<double> right)
    {
        for (var i = 0; i < size; i++)
            Subtract(right[(i + 1)..], Row(i)[1..], right[i] / Row(i)[0]);
        for (var i = size - 1; i >= 0; i--)
        {
            var row = Row(i);
            for (var j = 1; j < row.Length; j++)
                right[i] -= row[j] * right[i + j];
            right[i] /= row[0];
        }
    }

    private int Start(int row) => (int)((long)row * (2 * size - row + 1) / 2);

    // Entry by entry and never fused, so every processor gives the same bits.
    private static void Subtract(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector128<double>>(target);
        var sources = MemoryMarshal.Cast<double, Vector128<double>>(source)[..targets.Length];
        var factors = Vector128.Create(factor);
        for (var i = 0; i < targets.Length; i++)
            targets[i] -= sources[i] * factors;
        if (target.Length % 2 == 1)
            target[^1] -= source[^1] * factor;
    }
}
