namespace Compliance.Engine.Text;

/// <summary>
/// Undoes what an IME or a word processor does to typed text: width, squared units, dashes, primes and odd spaces.
/// Unicode's own normalisation will not do, as it turns 10⁸ into 108; here that becomes 10^8.
/// </summary>
internal static class Spelling
{
    /// <summary>The most characters that one character folds to.</summary>
    public const int Growth = 6;

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string NarrowKana = "ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ";
    private const string WideKana = "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";
    private const string Voiceable = "カキクケコサシスセソタチツテトハヒフヘホかきくけこさしすせそたちつてとはひふへほ";

    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V"];
    private static readonly string[] SquaredMasses = ["μg", "mg", "kg", "Hz"];
    private static readonly string[] SquaredUnits =
        "nm μm mm cm km mm2 cm2 m2 km2 mm3 cm3 m3 km3 m/s m/s2 Pa kPa MPa GPa rad rad/s rad/s2 ps ns μs ms".Split(' ');

    public static string Fold(ReadOnlySpan<char> text)
    {
        var buffer = new char[text.Length * Growth];
        return new string(Fold(text, buffer));
    }

    /// <summary>Folds and trims into a buffer <see cref="Growth"/> times as long as the text. Letter case is kept.</summary>
    public static ReadOnlySpan<char> Fold(ReadOnlySpan<char> text, Span<char> buffer)
    {
        var length = 0;
        var raised = false;
        foreach (var c in text)
        {
            var previous = length > 0 ? buffer[length - 1] : '\0';
            var superscript = Superscripts.IndexOf(c, StringComparison.Ordinal);
            if (superscript >= 0)
            {
                if (!raised && previous != '^')
                    buffer[length++] = '^';
                buffer[length++] = "0123456789+-"[superscript];
            }
            else if (c is 'ﾞ' or '\u3099' && Voiceable.Contains(previous, StringComparison.Ordinal))
                buffer[length - 1]++;
            else if (c is 'ﾟ' or '\u309A' && "ハヒフヘホはひふへほ".Contains(previous, StringComparison.Ordinal))
                buffer[length - 1] += (char)2;
            else if (Expansion(c) is { } expansion)
            {
                expansion.CopyTo(buffer[length..]);
                length += expansion.Length;
            }
            else
            {
                var plain = Plain(c, previous);
                // The digit after a superscript is no part of the exponent.
                if (raised && char.IsAsciiDigit(plain))
                    buffer[length++] = ' ';
                buffer[length++] = plain;
            }
            raised = superscript >= 0;
        }
        return buffer[..length].Trim(' ');
    }

    /// <summary>What two spellings of one word share: folded, in lower case, and without spaces, hyphens or underscores.</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var buffer = new char[text.Length * Growth];
        var length = 0;
        foreach (var c in Fold(text, buffer))
        {
            if (c is not (' ' or '_') && (c != '-' || length == 0))
                buffer[length++] = char.ToLowerInvariant(c);
        }
        return new string(buffer, 0, length);
    }

    private static char Plain(char c, char previous) => c switch
    {
        >= '！' and <= '～' and not '｀' => (char)(c - '！' + '!'),
        'ー' or 'ｰ' => previous is >= 'ぁ' and <= 'ヺ' ? 'ー' : '-',
        >= 'ｦ' and <= 'ﾝ' => WideKana[NarrowKana.IndexOf(c, StringComparison.Ordinal)],
        '−' or (>= '‐' and <= '―') or '﹣' or '˗' => '-',
        '・' or '･' or '⋅' or '∙' or '•' => '·',
        '✕' or '✖' or '⨯' => '×',
        '∗' => '*',
        '⁄' or '∕' => '/',
        '。' or '｡' => '.',
        '、' or '､' => ',',
        '′' or '’' or '‘' or '´' or '`' or '｀' or 'ʹ' or 'ʼ' => '\'',
        '″' or '”' or '“' or 'ʺ' or '〃' or '〝' or '〟' => '"',
        'º' or '˚' or '゜' or 'ﾟ' => '°',
        '\u00B5' => 'μ',
        '\u212A' => 'K',
        '﹪' => '%',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };

    private static string? Expansion(char c) => c switch
    {
        < '\u00AD' => null,
        '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or (>= '\uFE00' and <= '\uFE0F') => "",
        '℃' => "°C",
        '℉' => "°F",
        >= 'Ⅰ' and <= 'Ⅴ' => Numerals[c - 'Ⅰ'],
        >= 'ⅰ' and <= 'ⅴ' => Numerals[c - 'ⅰ'],
        >= '㎍' and <= '㎐' => SquaredMasses[c - '㎍'],
        >= '㎚' and <= '㎳' => SquaredUnits[c - '㎚'],
        '㍴' => "bar",
        '㏌' => "in",
        '㏙' => "ppm",
        '㏿' => "gal",
        '㍉' => "ミリ",
        '㌢' => "センチ",
        '㍍' => "メートル",
        '㌔' => "キロ",
        '㌖' => "キロメートル",
        '㌕' => "キログラム",
        '㌘' => "グラム",
        '㌧' => "トン",
        '㌫' => "パーセント",
        '㋿' => "令和",
        '㍻' => "平成",
        '㍼' => "昭和",
        _ => null,
    };
}
