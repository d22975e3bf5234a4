using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Figures;

/// <summary>What a template asks of an axis. An end that it leaves open is fitted to the data.</summary>
internal sealed record Axis(IReadOnlyList<Inline> Title, double? Min = null, double? Max = null, bool Log = false, bool Reversed = false)
{
    /// <summary>The size of the unit in which ticks are written; data and ends are in SI.</summary>
    public double Factor { get; init; } = 1;
}

/// <param name="Label">Empty for a minor tick.</param>
internal sealed record Tick(double Value, string Label);

/// <summary>An axis fitted to its data, with ticks at round numbers.</summary>
internal sealed record Scale(double Min, double Max, bool Log, bool Reversed, IReadOnlyList<Tick> Ticks)
{
    /// <summary>0 at the axis's start and 1 at its end; NaN for what a log axis cannot show.</summary>
    public double Fraction(double value)
    {
        var fraction = !Log ? (value - Min) / (Max - Min) : value > 0 ? Math.Log(value / Min) / Math.Log(Max / Min) : double.NaN;
        return Reversed ? 1 - fraction : fraction;
    }

    /// <param name="intervals">About how many labelled intervals there is room for.</param>
    public static Scale Fit(Axis axis, IEnumerable<double> data, int intervals)
    {
        var unit = axis.Factor;
        var scale = FitInUnits(axis with { Min = axis.Min / unit, Max = axis.Max / unit }, data.Select(value => value / unit), intervals);
        var ticks = scale.Ticks.Select(tick => tick with { Value = tick.Value * unit });
        return scale with { Min = scale.Min * unit, Max = scale.Max * unit, Ticks = [.. ticks] };
    }

    private static Scale FitInUnits(Axis axis, IEnumerable<double> data, int intervals)
    {
        var values = data.Where(value => Math.Abs(value) < 1e100 && (!axis.Log || value > 0)).DefaultIfEmpty(1).ToList();
        var min = axis.Min ?? Math.Min(values.Min(), axis.Max ?? double.MaxValue);
        var max = axis.Max ?? Math.Max(values.Max(), axis.Min ?? double.MinValue);
        return axis.Log ? Logarithmic(axis, min > 0 ? min : values.Min(), max) : Linear(axis, min, max, intervals);
    }

    private static Scale Linear(Axis axis, double min, double max, int intervals)
    {
        // A quantity that comes near zero is shown from zero, so that the picture keeps its proportions.
        if (axis.Min is null && min > 0 && min <= max / 2)
            min = 0;
        if (max - min <= Math.Max(Math.Abs(max) * 1e-9, 1e-100))
            (min, max, axis) = (Math.Min(0, 2 * min), Math.Abs(max) < 1e-100 ? 1 : Math.Max(0, 2 * max), axis with { Min = null, Max = null });

        var rough = (max - min) / intervals;
        var power = (int)Math.Floor(Math.Log10(rough) + 1e-9);
        var leading = (rough / Math.Pow(10, power)) switch { < 1.3 => 1, < 2.9 => 2, < 6.5 => 5, _ => 10 };
        if (leading == 10)
            (leading, power) = (1, power + 1);
        var step = leading * Math.Pow(10, power);
        min = axis.Min ?? Math.Floor(min / step + 1e-6) * step;
        max = axis.Max ?? Math.Ceiling(max / step - 1e-6) * step;

        List<Tick> ticks = [];
        for (var index = (long)Math.Ceiling(min / step - 1e-6); index * step <= max + step * 1e-6; index++)
            ticks.Add(new Tick(index * step, Written(index * leading, power)));
        return new Scale(min, max, false, axis.Reversed, ticks);
    }

    private static Scale Logarithmic(Axis axis, double min, double max)
    {
        max = Math.Max(max, min * 1.001);
        var (first, last) = ((int)Math.Floor(Math.Log10(min) + 1e-9), (int)Math.Ceiling(Math.Log10(max) - 1e-9));
        (min, max) = (axis.Min > 0 ? min : Math.Pow(10, first), axis.Max > min ? max : Math.Pow(10, last));
        var decades = Math.Log10(max / min);
        var stride = (int)Math.Ceiling(decades / 8);

        List<Tick> ticks = [];
        for (var power = first; power <= last; power++)
        {
            for (var digit = 1; digit <= (decades > 6 ? 1 : 9); digit++)
            {
                var value = digit * Math.Pow(10, power);
                var labelled = digit == 1 ? power % stride == 0 : decades < 0.7 || (decades <= 3.01 && digit is 2 or 5);
                if (value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9))
                    ticks.Add(new Tick(value, labelled ? Written(digit, power) : ""));
            }
        }
        return new Scale(min, max, true, axis.Reversed, ticks);
    }

    private static string Written(long digits, int power)
    {
        if (digits == 0)
            return "0";
        if (power is >= -5 and <= 5)
            return (digits * Math.Pow(10, power)).ToString($"F{Math.Max(0, -power)}", CultureInfo.InvariantCulture).Replace('-', '−');
        return $"{digits.ToString(CultureInfo.InvariantCulture).Replace('-', '−')}×10{Numeral.Superscript(power)}";
    }
}
