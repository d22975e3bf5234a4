using System.Buffers;
using System.Text;

namespace Compliance.Engine.Files;

/// <summary>Code page 932 accepts most bytes, so text in another encoding would pass as garbled Japanese. These tell it apart.</summary>
internal static class Lookalikes
{
    /// <summary>Japanese in UTF-8 with a stray byte or two. Real code page 932 forms such sequences only by chance.</summary>
    public static bool IsDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        var (good, bad) = (0, 0);
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out _, out var length) != OperationStatus.Done)
                bad++;
            else if (length == 3)
                good++;
            bytes = bytes[length..];
        }
        return good >= 3 && good >= 2 * bad;
    }

    /// <summary>Every byte above ASCII is half of a pair, and there is a hiragana or two katakana: in code page 932 they would be ､x or ･x･x.</summary>
    public static bool IsEucJp(ReadOnlySpan<byte> bytes)
    {
        var hasKana = false;
        for (var at = 0; at < bytes.Length; at++)
        {
            if (bytes[at] < 0x80)
                continue;
            if (bytes[at..] is not [>= 0xA1, >= 0xA1, ..])
                return false;
            hasKana |= bytes[at++..] is [0xA4, ..] or [0xA5, _, 0xA5, ..];
        }
        return hasKana;
    }
}
