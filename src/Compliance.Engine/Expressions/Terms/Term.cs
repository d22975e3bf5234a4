using System.Runtime.CompilerServices;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Expressions;

/// <summary>What a term reads: a case's numbers, and the list item being worked on.</summary>
internal sealed class Frame(Values values)
{
    public Values Values { get; } = values;

    public double[] Scalars { get; } = values.Scalars;

    public double[][] Columns { get; } = values.Columns;

    public int Item { get; set; }
}

/// <summary>
/// A compiled expression. It computes in the very units in which the book substitutes, conversion factors
/// included, so the printed line and the value cannot part. NaN stands for "no value" and spreads through
/// conditions too, which are otherwise 1 or 0.
/// </summary>
internal abstract class Term
{
    public virtual IReadOnlyList<Term> Parts => [];

    /// <summary>An overflow has no value either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Finite(double value) => double.IsFinite(value) ? value : double.NaN;

    public abstract double Evaluate(Frame frame);

    /// <summary>The values that it reads, in order of appearance, with repeats.</summary>
    public List<Reference> References()
    {
        var found = new List<Reference>();
        Collect(found);
        return found;
    }

    private void Collect(List<Reference> found)
    {
        if (this is Reference reference)
            found.Add(reference);
        foreach (var part in Parts)
            part.Collect(found);
    }
}

/// <param name="value">In the unit of its surroundings, which may differ from the one it was written in.</param>
internal sealed class Literal(double value, NumberSyntax written, bool inDegrees = false) : Term
{
    public double Value => value;

    public NumberSyntax Written => written;

    public bool InDegrees => inDegrees;

    public override double Evaluate(Frame frame) => value;
}

internal sealed class Pi : Term
{
    public override double Evaluate(Frame frame) => Math.PI;
}

internal sealed class OptionLiteral(Choice choice, int index) : Term
{
    public Choice Choice => choice;

    public override double Evaluate(Frame frame) => index;
}

/// <summary>An input, constant or step, in the unit in which it is put in.</summary>
internal abstract class Reference(Definition definition, Unit unit) : Term
{
    public Definition Definition => definition;

    public Unit Unit => unit;

    public int Slot { get; } = definition.Slot;

    public double PerSi { get; } = Scaled.Tidy(1 / unit.Factor);

    public static Reference To(Definition definition, Unit unit, bool above = false) =>
        above ? new AboveReference(definition, unit) : definition.Per is null ? new ScalarReference(definition, unit) : new ItemReference(definition, unit);

    /// <summary>The item that it reads while <paramref name="item"/> is worked on; −1 above the first.</summary>
    public abstract int ItemFor(int item);
}

internal sealed class ScalarReference(Definition definition, Unit unit) : Reference(definition, unit)
{
    public override int ItemFor(int item) => 0;

    public static double Read(Frame frame, int slot) => frame.Scalars[slot];

    public override double Evaluate(Frame frame) => Read(frame, Slot) * PerSi;
}

internal sealed class ItemReference(Definition definition, Unit unit) : Reference(definition, unit)
{
    public override int ItemFor(int item) => item;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Read(Frame frame, int slot)
    {
        var column = frame.Columns[slot];
        return (uint)frame.Item < (uint)column.Length ? column[frame.Item] : double.NaN;
    }

    public override double Evaluate(Frame frame) => Read(frame, Slot) * PerSi;
}

/// <summary>The value of the item before this one, and 0 before the first: how depths and stresses accumulate.</summary>
internal sealed class AboveReference(Definition definition, Unit unit) : Reference(definition, unit)
{
    public override int ItemFor(int item) => item - 1;

    public override double Evaluate(Frame frame)
    {
        var column = frame.Columns[Slot];
        return frame.Item == 0 ? 0 : frame.Item <= column.Length ? column[frame.Item - 1] * PerSi : double.NaN;
    }
}

/// <summary>A change of unit. The formula does not show it; the line of numbers does.</summary>
internal sealed class Scaled(Term inner, double factor) : Term
{
    public Term Inner => inner;

    public double Factor => factor;

    public override IReadOnlyList<Term> Parts => [inner];

    /// <summary>Clears the binary noise from a factor that is meant as a power of ten.</summary>
    public static double Tidy(double factor) => Rounding.ExponentOf(factor) is { } exponent ? Rounding.PowerOfTen(exponent) : factor;

    public override double Evaluate(Frame frame) => inner.Evaluate(frame) * factor;
}
