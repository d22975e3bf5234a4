using System.Runtime.CompilerServices;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// The numbers of one case by slot, in SI. NaN means absent: an input left out, or a step that does not apply.
/// A choice is the index of its option, and a text that was given is 1.
/// </summary>
internal sealed class Values
{
    public Values(int slots)
    {
        Scalars = new double[slots];
        Array.Fill(Scalars, double.NaN);
        Columns = new double[slots][];
        Array.Fill(Columns, []);
    }

    public double[] Scalars { get; }

    /// <summary>Per-item values, each as long as its list.</summary>
    public double[][] Columns { get; }

    /// <summary>The number of items of the list in this slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count(int listSlot) => double.IsNaN(Scalars[listSlot]) ? 0 : (int)Scalars[listSlot];

    /// <summary>Takes over another's numbers, allocating only where a list's length differs.</summary>
    public void CopyFrom(Values other)
    {
        other.Scalars.AsSpan().CopyTo(Scalars);
        for (var slot = 0; slot < Columns.Length; slot++)
        {
            var from = other.Columns[slot];
            if (Columns[slot].Length != from.Length)
                Columns[slot] = new double[from.Length];
            if (from.Length > 0)
                from.AsSpan().CopyTo(Columns[slot]);
        }
    }

    /// <summary>A value, of one item if it is per item; NaN if there is none.</summary>
    public double Of(Rulesets.Definition definition, int item = 0) =>
        definition.Per is null ? Scalars[definition.Slot] : (uint)item < Columns[definition.Slot].Length ? Columns[definition.Slot][item] : double.NaN;

    public Values Clone()
    {
        var copy = new Values(Scalars.Length);
        copy.CopyFrom(this);
        return copy;
    }
}
