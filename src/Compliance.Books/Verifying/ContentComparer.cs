using Compliance.Books.Reading;

namespace Compliance.Books.Verifying;

/// <summary>
/// Compares two pages' drawing operators. A sine that differs in its last bit on another platform can tip the rounding of a coordinate,
/// so coordinates may differ by one in their last decimal. Glyphs, sizes and colours may not differ at all.
/// </summary>
internal static class ContentComparer
{
    /// <summary>A little over a hundredth of a point (or, in a figure, of a millimetre).</summary>
    public const double Position = 0.011;

    private const double Rotation = 0.00011;

    public static bool Same(byte[] found, byte[] wanted)
    {
        var (left, right) = (new CosParser(found), new CosParser(wanted));
        List<CosValue> operands = [], expected = [];
        while (!left.AtEnd() && !right.AtEnd())
        {
            var (a, b) = (left.Value(), right.Value());
            if (b is not CosWord operation)
            {
                operands.Add(a);
                expected.Add(b);
                continue;
            }

            if (a != b || operands.Where((operand, i) => !Same(operand, expected[i], Tolerance(operation.Word, i))).Any())
                return false;
            operands.Clear();
            expected.Clear();
        }

        return left.AtEnd() && right.AtEnd() && expected.Count == 0;
    }

    private static double Tolerance(string operation, int operand) => operation switch
    {
        "m" or "l" or "c" or "re" => Position,
        "cm" => operand < 4 ? Rotation : Position,
        "Tm" when operand >= 4 => Position,
        _ => 0,
    };

    private static bool Same(CosValue? found, CosValue wanted, double tolerance) => (found, wanted) switch
    {
        (CosNumber a, CosNumber b) => Math.Abs(a.Value - b.Value) <= tolerance,
        (CosString a, CosString b) => a.Bytes.AsSpan().SequenceEqual(b.Bytes),
        (CosArray a, CosArray b) => a.Items.Count == b.Items.Count && b.Items.Select((item, i) => Same(a.Items[i], item, 0)).All(same => same),
        (CosDictionary a, CosDictionary b) => a.Entries.Count == b.Entries.Count && b.Entries.All(entry => Same(a[entry.Key], entry.Value, 0)),
        _ => found == wanted,
    };
}
