using System.Buffers;
using System.Globalization;
using System.Text;

namespace Compliance.Books.Reading;

/// <summary>
/// Reads PDF syntax strictly. General readers repair what is malformed, each in its own way, so that a forger can show one thing to a
/// checker and another to a viewer. This one refuses it.
/// </summary>
internal sealed class CosParser(byte[] bytes, int position = 0)
{
    private const int DeepestNesting = 64;
    private const int LongestNumber = 20;
    private const int MostItems = 2_000_000;

    private static readonly SearchValues<byte> Spaces = SearchValues.Create("\0\t\n\f\r "u8);
    private static readonly SearchValues<byte> TokenEnds = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);

    private int _items;

    public int Position { get; set; } = position >= 0 && position <= bytes.Length ? position : throw DamagedPdfException.Malformed();

    public ReadOnlySpan<byte> Rest => bytes.AsSpan(Position);

    public bool AtEnd()
    {
        SkipSpace();
        return Rest.IsEmpty;
    }

    public void SkipSpace()
    {
        while (Skip(Rest.IndexOfAnyExcept(Spaces)) is [(byte)'%', ..])
            Skip(Rest.IndexOfAny((byte)'\r', (byte)'\n'));
    }

    /// <summary>Passes these bytes if they come next.</summary>
    public bool Take(ReadOnlySpan<byte> expected)
    {
        SkipSpace();
        var found = Rest.StartsWith(expected);
        Position += found ? expected.Length : 0;
        return found;
    }

    public void Expect(string word)
    {
        if (Value() is not CosWord found || found.Word != word)
            throw DamagedPdfException.Malformed();
    }

    public int Integer()
    {
        SkipSpace();
        return int.TryParse(Token(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : throw DamagedPdfException.Malformed();
    }

    public CosValue Value(int depth = 0)
    {
        if (depth > DeepestNesting)
            throw DamagedPdfException.Beyond($"入れ子 {DeepestNesting} 段", $"{DeepestNesting} levels of nesting");
        if (++_items > MostItems)
            throw DamagedPdfException.Beyond("1 オブジェクトあたり 200 万要素", "2,000,000 items in one object");
        return Take("<<"u8) ? Dictionary(depth) : Take("["u8) ? Array(depth) : Take("<"u8) ? HexString() : Take("("u8) ? LiteralString()
            : Take("/"u8) ? new CosName(Name()) : NumberOrWord();
    }

    private ReadOnlySpan<byte> Skip(int count)
    {
        Position = count < 0 ? bytes.Length : Position + count;
        return Rest;
    }

    private ReadOnlySpan<byte> Token()
    {
        var start = Position;
        Skip(Rest.IndexOfAny(TokenEnds));
        return bytes.AsSpan(start, Position - start);
    }

    private byte Next() => Position < bytes.Length ? bytes[Position++] : throw DamagedPdfException.Malformed();

    /// <summary>Escapes (#41) are left as they stand, so such a name equals none of ours.</summary>
    private string Name() => "/" + Encoding.Latin1.GetString(Token());

    private CosValue NumberOrWord()
    {
        var token = Token();
        if (token.IsEmpty || token.Length > LongestNumber)
            throw DamagedPdfException.Malformed();
        if (char.IsAsciiLetter((char)token[0]))
            return new CosWord(Encoding.Latin1.GetString(token));
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return double.TryParse(token, Plain, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? new CosNumber(number, !token.Contains((byte)'.'))
            : throw DamagedPdfException.Malformed();
    }

    private CosArray Array(int depth) => new(Items("]"u8, depth));

    private CosDictionary Dictionary(int depth)
    {
        var items = Items(">>"u8, depth);
        var entries = new Dictionary<string, CosValue>();
        for (var i = 0; i < items.Count; i += 2)
        {
            if (items[i] is not CosName key || i + 1 == items.Count || !entries.TryAdd(key.Name, items[i + 1]))
                throw DamagedPdfException.Malformed();
        }

        return new CosDictionary(entries);
    }

    private List<CosValue> Items(ReadOnlySpan<byte> close, int depth)
    {
        var items = new List<CosValue>();
        while (!Take(close))
        {
            var item = Value(depth + 1);
            if (item is CosWord { Word: "R" }
                && items is [.., CosNumber { IsInteger: true, Value: > 0 and < int.MaxValue } number, CosNumber { IsInteger: true, Value: 0 }])
            {
                items.RemoveRange(items.Count - 2, 2);
                item = new CosReference((int)number.Value);
            }

            items.Add(item is CosWord { Word: not ("true" or "false" or "null") } ? throw DamagedPdfException.Malformed() : item);
        }

        return items;
    }

    private CosString HexString()
    {
        var start = Position - 1;
        var digits = new StringBuilder();
        for (var next = Next(); next != '>'; next = Next())
        {
            if (!Spaces.Contains(next))
                digits.Append(char.IsAsciiHexDigit((char)next) ? (char)next : throw DamagedPdfException.Malformed());
        }

        return new CosString(Convert.FromHexString(digits.Append('0', digits.Length % 2).ToString()), start, Position);
    }

    private CosString LiteralString()
    {
        var start = Position - 1;
        using var text = new MemoryStream();
        for (var open = 1; ;)
        {
            var next = Next();
            open += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (open == 0)
                return new CosString(text.ToArray(), start, Position);
            if ((next == '\\' ? Escaped() : next) is >= 0 and var character)
                text.WriteByte((byte)character);
        }
    }

    /// <returns>−1 for a line that goes on.</returns>
    private int Escaped()
    {
        int next = Next();
        if (next == '\r' && Rest is [(byte)'\n', ..])
            Position++;
        if (next is < '0' or > '7')
            return next switch { 'n' => '\n', 'r' => '\r', 't' => '\t', 'b' => '\b', 'f' => '\f', '\r' or '\n' => -1, _ => next };
        var octal = next - '0';
        for (var i = 0; i < 2 && Rest is [>= (byte)'0' and <= (byte)'7', ..]; i++)
            octal = (8 * octal) + Next() - '0';
        return octal;
    }
}
