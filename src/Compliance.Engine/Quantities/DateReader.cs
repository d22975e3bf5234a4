using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Quantities;

internal readonly record struct DateReading(DateOnly? Value, Diagnostic? Error);

/// <summary>Reads a date that starts with its year or names its month. 4/1/2026 could be two days, and is refused.</summary>
internal static class DateReader
{
    private sealed record Era(string[] Names, DateOnly First, DateOnly Last);

    // Papers dated ahead, such as 平成32年, outlive their era; only a year far past its end is a slip.
    private static readonly Era[] Eras =
    [
        new(["令和", "令", "R"], new(2019, 5, 1), new(2117, 12, 31)),
        new(["平成", "平", "H"], new(1989, 1, 8), new(2023, 12, 31)),
        new(["昭和", "昭", "S"], new(1926, 12, 25), new(1989, 12, 31)),
    ];

    private static readonly string[] NamedMonths = ["d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "MMM d, yyyy", "MMMM d, yyyy"];

    public static DateReading Read(ReadOnlySpan<char> text)
    {
        var typed = TerminalText.Excerpt(text.Trim());
        if (typed.AsSpan().ContainsAnyInRange('a', 'z')
            && DateOnly.TryParseExact(typed, NamedMonths, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var named))
            return new DateReading(named, null);
        var rest = WithoutTime(Spelling.Fold(typed)).Replace(" ", "", StringComparison.Ordinal).Replace("元年", "1年", StringComparison.Ordinal).AsSpan();
        var era = TakeEra(ref rest);
        if (era is null && rest.Length == 8 && !rest.ContainsAnyExceptInRange('0', '9'))
            rest = $"{rest[..4]}-{rest[4..6]}-{rest[6..]}";
        if (!Take(ref rest, era is null ? 4 : 1, era is null ? 4 : 2, "-/.年", out var year) || !Take(ref rest, 1, 2, "-/.月", out var month)
            || !Take(ref rest, 1, 2, "日.", out var day) || !rest.IsEmpty)
        {
            return Failed(new($"「{typed}」は日付として読めません。", $"'{typed}' is not a date."));
        }

        year += era is null ? 0 : era.First.Year - 1;
        if (year < 1868 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
            return Failed(new($"「{typed}」という日はありません。", $"There is no such day as '{typed}'."));
        var date = new DateOnly(year, month, day);
        return era is null || (date >= era.First && date <= era.Last)
            ? new DateReading(date, null)
            : Failed(new($"「{typed}」は{era.Names[0]}の期間外です。", $"'{typed}' lies outside its era."));
    }

    // YAML and JSON writers add midnight to a date; another time may be another day in Japan, and stays unread.
    private static string WithoutTime(string text)
    {
        var colon = text.IndexOf(':', StringComparison.Ordinal);
        var start = colon < 0 ? -1 : text.AsSpan(0, colon).LastIndexOfAny('T', ' ');
        if (start > 0 && !text.AsSpan(start + 1).TrimEnd('Z').ToString().Split('+')[0].AsSpan().ContainsAnyExcept("0:."))
            return text[..start];
        return text is [.., '(', var weekday, ')'] && "月火水木金土日".Contains(weekday, StringComparison.Ordinal) ? text[..^3] : text;
    }

    private static Era? TakeEra(ref ReadOnlySpan<char> text)
    {
        foreach (var era in Eras)
        {
            foreach (var name in era.Names)
            {
                if (text.StartsWith(name, StringComparison.OrdinalIgnoreCase))
                {
                    text = text[name.Length..].TrimStart('.');
                    return era;
                }
            }
        }
        return null;
    }

    private static bool Take(ref ReadOnlySpan<char> text, int fewest, int most, string marks, out int number)
    {
        var digits = 0;
        for (number = 0; digits < text.Length && digits <= most && char.IsAsciiDigit(text[digits]); digits++)
            number = (number * 10) + text[digits] - '0';
        var marked = digits < text.Length && marks.Contains(text[digits], StringComparison.Ordinal);
        text = text[(marked ? digits + 1 : digits)..];
        return digits >= fewest && digits <= most && (marked || text.IsEmpty);
    }

    private static DateReading Failed(Localized message) => new(null, new Diagnostic(
        message, new("「2026-04-01」や「令和8年4月1日」のように、年・月・日の順に書いてください。", "Write year, month and day, as in 2026-04-01.")));
}
