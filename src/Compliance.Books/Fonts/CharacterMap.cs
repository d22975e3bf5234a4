namespace Compliance.Books.Fonts;

/// <summary>A font's cmap table, searched in place. Glyph 0 means that the font lacks the character.</summary>
internal sealed class CharacterMap
{
    private const int BasicPlaneFormat = 4;
    private const int AllPlanesFormat = 12;
    private const int VariantsFormat = 14;

    private readonly byte[] _table;
    private readonly int[] _starts = new int[VariantsFormat + 1];

    public CharacterMap(byte[] table)
    {
        _table = table;
        for (var i = 0; i < table.UInt16(2); i++)
        {
            var start = table.Int32(8 + (8 * i));
            _starts[table.UInt16(start)] = start;
        }
    }

    public int Glyph(int character) => _starts[AllPlanesFormat] > 0 ? InAllPlanes(character) : InBasicPlane(character);

    /// <summary>The form that a variation selector asks for, as in many family and place names; 0 if it is the usual one or unknown.</summary>
    public int Variant(int character, int selector)
    {
        var start = _starts[VariantsFormat];
        for (var i = 0; start > 0 && i < _table.Int32(start + 6); i++)
        {
            var record = start + 10 + (11 * i);
            if (_table.UInt24(record) != selector || _table.Int32(record + 7) == 0)
                continue;
            var list = start + _table.Int32(record + 7);
            var entry = list + 4 + (5 * FirstAtLeast(character, _table.Int32(list), k => _table.UInt24(list + 4 + (5 * k))));
            return _table.UInt24(entry) == character ? _table.UInt16(entry + 3) : 0;
        }

        return 0;
    }

    private int InAllPlanes(int character)
    {
        var groups = _starts[AllPlanesFormat] + 16;
        var group = groups + (12 * FirstAtLeast(character, _table.Int32(groups - 4), k => _table.Int32(groups + (12 * k) + 4)));
        var first = _table.Int32(group);
        return character >= first && character <= _table.Int32(group + 4) ? _table.Int32(group + 8) + character - first : 0;
    }

    private int InBasicPlane(int character)
    {
        var ends = _starts[BasicPlaneFormat] + 14;
        var arrayLength = _table.UInt16(ends - 8);
        var end = ends + (2 * FirstAtLeast(character, arrayLength / 2, k => _table.UInt16(ends + (2 * k))));
        var first = _table.UInt16(end + 2 + arrayLength);
        if (character < first || character > _table.UInt16(end))
            return 0;
        var delta = _table.UInt16(end + 2 + (2 * arrayLength));
        var offsetAt = end + 2 + (3 * arrayLength);
        if (_table.UInt16(offsetAt) == 0)
            return (character + delta) & 0xFFFF;
        var glyph = _table.UInt16(offsetAt + _table.UInt16(offsetAt) + (2 * (character - first)));
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
    }

    /// <summary>The index of the first key that is not below the value, or else the last index.</summary>
    private static int FirstAtLeast(int value, int count, Func<int, int> key)
    {
        var (low, high) = (0, count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (key(middle) < value)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
