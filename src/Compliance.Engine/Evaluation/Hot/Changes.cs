using System.Runtime.InteropServices;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// Which inputs differ from the run before, as bits, so that a step none of whose inputs moved keeps its value.
/// The values themselves are compared, so nothing can go stale. Inputs past the 63rd share bits, which only costs time.
/// </summary>
internal static class Changes
{
    private const int InputBits = 63;

    // Set in every run, for solvers: their trials may read anything.
    private const ulong EveryRun = 1UL << 63;

    /// <summary>By slot, the changes after which a value must be worked out again.</summary>
    public static ulong[] Felt(Ruleset ruleset)
    {
        var felt = new ulong[ruleset.SlotCount];
        foreach (var definition in ruleset.Definitions.Values)
        {
            var bits = (definition is InputDefinition ? Bit(definition.Slot) : 0) | (definition.Per is null ? 0 : Bit(definition.Per.Slot));
            if (definition is StepDefinition step)
            {
                foreach (var read in step.Reads())
                    bits |= felt[read.Slot];
                bits |= Array.Exists(step.Recipes, recipe => recipe.Solver is not null) ? EveryRun : 0;
            }
            felt[definition.Slot] = bits;
        }
        return felt;
    }

    /// <summary>Copies the inputs' slots, and says which of them differed.</summary>
    public static ulong Take(Values from, Values into, int inputSlots)
    {
        var changed = EveryRun;
        var given = MemoryMarshal.Cast<double, long>(from.Scalars.AsSpan(0, inputSlots));
        var held = MemoryMarshal.Cast<double, long>(into.Scalars.AsSpan(0, inputSlots));
        for (var slot = 0; slot < given.Length; slot++)
        {
            var column = from.Columns[slot];
            if (given[slot] != held[slot] | (column.Length + into.Columns[slot].Length > 0 && Take(column, ref into.Columns[slot])))
                changed |= Bit(slot);
            held[slot] = given[slot];
        }
        return changed;
    }

    private static bool Take(double[] from, ref double[] into)
    {
        if (MemoryMarshal.AsBytes<double>(from).SequenceEqual(MemoryMarshal.AsBytes<double>(into)))
            return false;
        if (into.Length != from.Length)
            into = new double[from.Length];
        from.AsSpan().CopyTo(into);
        return true;
    }

    private static ulong Bit(int slot) => 1UL << (slot % InputBits);
}
