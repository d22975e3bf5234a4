using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Evaluation;

/// <summary>
/// Which inputs differ from the run before, as bits, so that a step none of whose inputs moved keeps its value.
/// The values themselves are compared, so nothing can go stale. Inputs past the 63rd share its bit, which only costs time.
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

    /// <summary>Copies the inputs in these slots, and says which of them differed.</summary>
    public static ulong Take(Values from, Values into, int[] scalars, int[] columns)
    {
        var changed = EveryRun;
        var (source, target) = (from.Scalars, into.Scalars);
        foreach (var slot in scalars)
            changed |= Take(source[slot], ref target[slot]) ? Bit(slot) : 0;
        foreach (var slot in columns)
        {
            var (given, held) = (from.Columns[slot], into.Columns[slot]);
            var differs = held.Length != given.Length;
            if (differs)
                held = into.Columns[slot] = new double[given.Length];
            for (var item = 0; item < given.Length; item++)
                differs |= Take(given[item], ref held[item]);
            changed |= differs ? Bit(slot) : 0;
        }
        return changed;
    }

    // By bits, so that NaN equals NaN.
    private static bool Take(double given, ref double held)
    {
        var differs = BitConverter.DoubleToInt64Bits(given) != BitConverter.DoubleToInt64Bits(held);
        held = given;
        return differs;
    }

    private static ulong Bit(int slot) => 1UL << Math.Min(slot, InputBits - 1);
}
