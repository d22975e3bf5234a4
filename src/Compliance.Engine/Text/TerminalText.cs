using System.Text;

namespace Compliance.Engine.Text;

/// <summary>Users' text as a terminal may show it.</summary>
internal static class TerminalText
{
    /// <summary>Replaces, one for one, each character that would move the cursor, change colours or reorder the line.</summary>
    public static string Harmless(string text)
    {
        var characters = text.ToCharArray();
        for (var i = 0; i < characters.Length; i++)
        {
            characters[i] = characters[i] switch
            {
                '\t' or '\n' or '\r' => ' ',
                < ' ' and var control => (char)('␀' + control),
                (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                var other => other,
            };
        }
        return new string(characters);
    }

    /// <summary>The columns that it takes: two for each kanji, kana and full-width form.</summary>
    public static int Width(ReadOnlySpan<char> text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    /// <summary>Short enough to quote in a message.</summary>
    public static string Excerpt(ReadOnlySpan<char> text)
    {
        const int Longest = 60;
        return text.Length <= Longest ? text.ToString() : $"{text[..(char.IsHighSurrogate(text[Longest - 1]) ? Longest - 1 : Longest)]}…";
    }

    private static int Width(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        <= 0x36F or (>= 0x200B and <= 0x200F) or 0x3099 or 0x309A or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF or >= 0xE0000 => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x1F300 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
