namespace Compliance.Books.Layout.Lines;

/// <summary>Where a line of Japanese or English may break (禁則処理, after JIS X 4051).</summary>
internal static class LineBreaks
{
    /// <summary>Stands for a formula or a badge, which behaves as a word.</summary>
    public const char Word = 'a';

    /// <summary>Stands for a mark that clings to what precedes it.</summary>
    public const char Clinging = ')';

    private const string NeverFirst =
        "、。，．・：；？！）〕］｝〉》」』】〙〗’”｠｡､･｣ー〜～‐–…‥々〻ゝゞヽヾ゛゜\u3099\u309Aﾞﾟ％℃°′″ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ,.:;?!)]}%";

    private const string NeverLast = "（〔［｛〈《「『【〘〖‘“｟｢￥＄＃※([{";

    /// <param name="earlier">The character before <paramref name="before"/>.</param>
    public static bool Allowed(char earlier, char before, char after)
    {
        if (after is ' ' or '\u00A0' || before == '\u00A0' || NeverFirst.Contains(after) || NeverLast.Contains(before))
            return false;
        // A number keeps its unit.
        if (before == ' ')
            return !char.IsAsciiDigit(earlier) || IsJapanese(after);
        return IsJapanese(before) || IsJapanese(after) || (before == '-' && char.IsLetter(earlier) && char.IsLetter(after));
    }

    public static bool IsJapanese(char character) => character >= '\u2E80';
}
