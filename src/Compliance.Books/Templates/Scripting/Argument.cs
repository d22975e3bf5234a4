using System.Collections;
using System.Globalization;
using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Engine.Text;
using Scriban.Runtime;

namespace Compliance.Books.Templates.Scripting;

/// <summary>What a template passed, read as the kind that the function wants.</summary>
internal sealed record Argument(Call Call, string Name, object? Value)
{
    public bool IsGiven => Value is not null;

    public string Word() => Value as string ?? throw Wrong(new("文字列", "a string"));

    public bool Flag(bool otherwise = false) => Value is null ? otherwise : Value as bool? ?? throw Wrong(new("true か false", "true or false"));

    public double Number() => NumberOrGap() is var number && double.IsFinite(number) ? number : throw Wrong(new("有限の数", "a finite number"));

    public double? OptionalNumber() => IsGiven ? Number() : null;

    /// <summary>A size, kept within what a page can hold.</summary>
    public double Within(double least, double most, double otherwise) =>
        !IsGiven ? otherwise
        : Number() is var size && size >= least && size <= most ? size
        : throw Wrong(new($"{least} 以上 {most} 以下の数", $"a number from {least} to {most}"));

    /// <summary>NaN for null, which leaves a gap in a curve.</summary>
    public double NumberOrGap() => Value switch
    {
        null => double.NaN,
        int or long or float or double or decimal => Convert.ToDouble(Value, CultureInfo.InvariantCulture),
        _ => throw Wrong(new("数", "a number")),
    };

    public Point Point() => Items() is [var x, var y] ? new(x.Number(), y.Number()) : throw Wrong(new("点 [x, y]", "a point [x, y]"));

    public List<Point> Points(int least) =>
        Items() is var items && items.Count >= least
            ? items.ConvertAll(item => item.Point())
            : throw Wrong(new($"{least} 点以上のリスト", $"a list of at least {least} points"));

    public List<Argument> Items()
    {
        if (Value is not IEnumerable items || Value is string or ScriptObject)
            throw Wrong(new("リスト […]", "a list […]"));
        List<Argument> list = [];
        foreach (var item in items)
        {
            Call.Run.Spend(1);
            list.Add(this with { Value = item });
        }
        return list;
    }

    /// <summary>The members of an object; none if it is not given.</summary>
    public Dictionary<string, Argument> Members()
    {
        return Value is null ? []
            : Value is ScriptObject map ? map.Keys.ToDictionary(key => key, key => this with { Value = map[key] })
            : throw Wrong(new("{名前: 値} の組", "an object {name: value}"));
    }

    public T OneOf<T>(T otherwise, params ReadOnlySpan<(string Word, T Meaning)> choices)
    {
        if (Value is null)
            return otherwise;
        foreach (var (word, meaning) in choices)
        {
            if (word.Equals(Value))
                return meaning;
        }
        var words = string.Join(", ", choices.ToArray().Select(choice => $"\"{choice.Word}\""));
        throw Wrong(new($"{words} のいずれか", $"one of {words}"));
    }

    public Alignment Alignment(Alignment otherwise) =>
        OneOf(otherwise, ("left", Model.Alignment.Left), ("center", Model.Alignment.Center), ("right", Model.Alignment.Right));

    /// <summary>A string, or {ja: …, en: …}, with its values and symbols put in; empty if it is not given.</summary>
    public List<Inline> Text(TextStyle style = TextStyle.Plain)
    {
        var written = Value switch
        {
            null => "",
            string same => same,
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            ScriptObject { Count: 2 } both when both["ja"] is string ja && both["en"] is string en => new Localized(ja, en).In(Call.Book.Language),
            _ => throw Wrong(new("文字列、または {ja: \"…\", en: \"…\"}", "a string, or {ja: \"…\", en: \"…\"}")),
        };
        var text = Markup.Read(written, Call.Sheet, style);
        text.ForEach(inline => Call.Run.Spend(inline is TextRun run ? 4 + run.Text.Length : 20));
        return text;
    }

    public string PlainText() => Model.PlainText.Of(Text(), Call.Book.Language);

    private TemplateException Wrong(Localized wanted) =>
        Call.Function.Misuse(new($"{Call.Function.Name} の {Name} には{wanted.Ja}が必要です。", $"In {Call.Function.Name}, {Name} must be {wanted.En}."));
}
