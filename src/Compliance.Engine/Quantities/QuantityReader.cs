using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Quantities;

/// <summary>A value in SI, or NaN and the reason. Its diagnostics have no place: the caller knows that.</summary>
internal readonly record struct Reading(double Value, Diagnostic? Error = null, Diagnostic? Warning = null)
{
    public static Reading Failed(Diagnostic error) => new(double.NaN, error);
}

/// <param name="ColumnUnit">The unit of a number that has none of its own, from <see cref="UnitReader.Read"/>.</param>
/// <param name="DecimalComma">1,2 is 1.2, as in a table separated by semicolons.</param>
internal readonly record struct ReadOptions(Unit? ColumnUnit = null, bool DecimalComma = false);

/// <summary>The one reader of quantities, for files, options, table cells and forms. A good value allocates nothing.</summary>
internal static class QuantityReader
{
    private const int LongestText = 120;

    public static Reading Read(ReadOnlySpan<char> text, Unit expected, ReadOptions options = default)
    {
        text = text.Trim();
        if (text.Length > LongestText)
            return Reading.Failed(QuantityFaults.Number(NumberFault.NotANumber, text, 0, expected));
        return Ascii.IsValid(text) && !text.ContainsAny('\t', '`')
            ? ReadFolded(text, expected, options)
            : ReadFolded(Spelling.Fold(text, stackalloc char[text.Length * Spelling.Growth]), expected, options);
    }

    private static Reading ReadFolded(ReadOnlySpan<char> text, Unit expected, ReadOptions options)
    {
        var fault = NumberReader.Read(text, options.DecimalComma, out var number, out var length);
        if (fault != NumberFault.None)
            return Reading.Failed(QuantityFaults.Number(fault, text, length, expected));

        var rest = text[length..].TrimStart(' ');
        UnitReading read;
        if (rest.IsEmpty)
        {
            if (options.ColumnUnit is null && (!expected.Dimension.IsNone || expected.AnglePower != 0))
                return Reading.Failed(QuantityFaults.MissingUnit(text, expected));
            read = new UnitReading(options.ColumnUnit ?? Unit.One, null, null);
        }
        else if (expected.IsAngle && Sexagesimal.Continues(rest))
            return Sexagesimal.Read(text, options.DecimalComma);
        else if (char.IsAsciiDigit(rest[0]) && !rest.Contains('/') && !rest.StartsWith("10^"))
            return Reading.Failed(QuantityFaults.Number(NumberFault.NotANumber, text, length, expected));
        else
            read = UnitReader.ReadFolded(rest, expected, text[..length]);

        if (read.Unit is null)
            return Reading.Failed(read.Error!);
        var value = Units.ToSI(number, read.Unit);
        return double.IsNormal(value) || number == 0
            ? new Reading(value, null, read.Warning)
            : Reading.Failed(QuantityFaults.Number(NumberFault.OutOfRange, text, length, expected));
    }
}
