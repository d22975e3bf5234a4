using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;
using static Compliance.Engine.Text.TerminalText;

namespace Compliance.Engine.Quantities;

/// <summary>What the readers of quantities say.</summary>
internal static class QuantityFaults
{
    public static Diagnostic Number(NumberFault fault, ReadOnlySpan<char> text, int numberLength, Unit expected)
    {
        var typed = Excerpt(text);
        var number = text[..numberLength].ToString();
        var pointed = $"{number.Replace(".", "", StringComparison.Ordinal).Replace(',', '.')}{text[numberLength..]}";
        return fault switch
        {
            NumberFault.DecimalComma => new(
                new($"「{typed}」は小数点にカンマを使っています。", $"'{typed}' has a decimal comma."),
                new($"小数点はピリオドで「{pointed}」と書いてください。", $"Write '{pointed}', with a decimal point.")),
            NumberFault.AmbiguousComma => new(
                new($"「{typed}」のカンマが小数点か桁区切りか判別できません。", $"The comma in '{typed}' may be a decimal comma or a thousands separator."),
                Either(pointed, typed.Replace(",", "", StringComparison.Ordinal))),
            NumberFault.OutOfRange => new(
                new($"「{typed}」は桁が大きすぎるか小さすぎて計算できません。", $"'{typed}' is too large or too small to calculate with."),
                new("指数を確認してください。", "Check its exponent.")),
            _ when text.IsEmpty => new(new("値がありません。", "The value is empty."), Like("", expected)),
            _ when typed.TrimStart('-', '+', '.').ToUpperInvariant() is "NAN" or "INF" or "INFINITY" or "∞" =>
                new(new($"「{typed}」は有限の数値ではありません。", $"'{typed}' is not a finite number."), Like("", expected)),
            _ => new(new($"「{typed}」は数値として読めません。", $"'{typed}' is not a number."), Like("", expected)),
        };
    }

    public static Diagnostic MissingUnit(ReadOnlySpan<char> number, Unit expected) =>
        new(new($"「{number}」に単位がありません。", $"'{number}' has no unit."), Like(number, expected));

    public static Diagnostic UnknownUnit(ReadOnlySpan<char> unit, ReadOnlySpan<char> number, Unit expected) =>
        new(new($"「{Excerpt(unit)}」は単位として読めません。", $"'{Excerpt(unit)}' is not a known unit."),
            unit.IndexOf('#') >= 0 ? CommentCure : number.IsEmpty ? UnitLike(expected) : Converted(number, expected));

    public static Diagnostic WrongUnit(ReadOnlySpan<char> unit, ReadOnlySpan<char> number, Unit expected) => new(
        expected.Name == "1"
            ? new($"この値は無次元で、単位「{unit}」は付けられません。", $"This is a pure number, so it cannot be in '{unit}'.")
            : new($"単位「{unit}」は {expected.Name} に換算できません。", $"The unit '{unit}' does not convert to {expected.Name}."),
        number.IsEmpty ? UnitLike(expected) : Like(number, expected));

    public static Diagnostic AmbiguousUnit(ReadOnlySpan<char> unit, Unit one, Unit other) => new(
        new($"単位「{unit}」は、大文字か小文字かで大きさが変わります。", $"The size of the unit '{unit}' depends on its letter case."), Either(one.Name, other.Name));

    public static Diagnostic Milli(ReadOnlySpan<char> unit, string milli, string mega) => new(
        new($"「{unit}」の小文字の m はミリで、{milli} は {mega} の 10 億分の 1 です。", $"The small m of '{unit}' is milli: {milli} is a billionth of {mega}."),
        new($"メガなら「{mega}」と書いてください。", $"For mega, write '{mega}'."));

    public static Diagnostic MassAsForce(ReadOnlySpan<char> unit, Unit read) => new(
        new($"「{unit}」は質量の単位ですが、{read.Name}（1 kgf = 9.80665 N）として読みました。", $"'{unit}' is a unit of mass; it was read as {read.Name} (1 kgf = 9.80665 N)."),
        new($"「{read.Name}」と書いてください。", $"Write '{read.Name}'."))
    { IsWarning = true };

    public static Diagnostic BadAngle(ReadOnlySpan<char> text) => new(new($"「{text}」は角度として読めません。", $"'{text}' is not an angle."), AngleCure);

    public static Diagnostic SixtyOrMore(ReadOnlySpan<char> text) =>
        new(new($"「{text}」の分と秒は 60 未満でなければなりません。", $"The minutes and seconds of '{text}' must be less than 60."), AngleCure);

    /// <summary>Shows how a value of this unit is written.</summary>
    public static Localized Like(ReadOnlySpan<char> number, Unit expected)
    {
        var sample = number.IsEmpty ? "1.2" : number.ToString();
        return expected.Name == "1"
            ? new($"「{sample}」のように数値だけを書いてください。", $"Write a plain number, such as '{sample}'.")
            : new($"「{sample} {expected.Name}」のように、数値と単位を書いてください。", $"Write a number with its unit, such as '{sample} {expected.Name}'.");
    }

    // Copied as it stands, the sample would turn 75 mH2O into 75 MPa.
    private static Localized Converted(ReadOnlySpan<char> number, Unit expected) => Like(number, expected) is var like && expected.Name == "1" ? like
        : new($"{like.Ja}単位を変えるときは、数値も換算してください。", $"{like.En} If that is another unit than you meant, convert the number too.");

    private static Localized CommentCure =>
        new("YAML のコメントは、半角スペースと半角の # で始めてください。", "In YAML, start a comment with an ordinary space and an ordinary #.");

    private static Localized AngleCure => new("「4°30′15″」または「4.5 deg」のように書いてください。", "Write it as 4°30′15″ or as 4.5 deg.");

    private static Localized UnitLike(Unit expected) => expected.Name == "1"
        ? new("単位を外してください。", "Leave the unit out.")
        : new($"「{expected.Name}」などの単位を書いてください。", $"Write a unit such as '{expected.Name}'.");

    private static Localized Either(string one, string other) => new($"「{one}」か「{other}」と書いてください。", $"Write '{one}' or '{other}'.");
}
