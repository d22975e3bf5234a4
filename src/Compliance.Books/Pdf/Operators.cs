using System.Text;

namespace Compliance.Books.Pdf;

/// <summary>Writes PDF syntax in as few bytes as it takes, the same in every locale.</summary>
internal sealed class Operators
{
    private const string HexDigits = "0123456789ABCDEF";

    private byte[] _bytes = new byte[256];
    private int _length;

    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(0, _length);

    public void Clear() => _length = 0;

    public Operators Add(string ascii)
    {
        foreach (var character in ascii)
            Put(character);
        return this;
    }

    /// <summary>A number and a space. A hundredth of a point is finer than any printer.</summary>
    public Operators Number(double value, int decimals = 2)
    {
        long unit = 1;
        for (var i = 0; i < decimals; i++)
            unit *= 10;
        var scaled = (long)Math.Floor((Math.Clamp(value, -32000, 32000) * unit) + 0.5);
        if (scaled < 0)
            Put('-');
        scaled = Math.Abs(scaled);
        Digits(scaled / unit);
        if ((scaled %= unit) > 0)
            Put('.');
        for (unit /= 10; scaled > 0; scaled %= unit, unit /= 10)
            Put('0' + (int)(scaled / unit));
        Put(' ');
        return this;
    }

    public Operators Point(double x, double y) => Number(x).Number(y);

    /// <summary>Four hexadecimal digits.</summary>
    public Operators Hex(int value)
    {
        for (var shift = 12; shift >= 0; shift -= 4)
            Put(HexDigits[(value >> shift) & 0xF]);
        return this;
    }

    /// <summary>The text's UTF-16 in hexadecimal.</summary>
    public Operators Hex(string text)
    {
        foreach (var character in text)
            Hex(character);
        return this;
    }

    /// <summary>A string that holds any text, and that no text can end.</summary>
    public Operators Text(string text) => Add("<FEFF").Hex(text).Add(">");

    public override string ToString() => Encoding.ASCII.GetString(Bytes);

    private void Digits(long value)
    {
        if (value >= 10)
            Digits(value / 10);
        Put('0' + (int)(value % 10));
    }

    private void Put(int character)
    {
        if (_length == _bytes.Length)
            Array.Resize(ref _bytes, 2 * _length);
        _bytes[_length++] = (byte)character;
    }
}
