using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Engine.Documents;

/// <summary>What the readers of YAML and JSON say, in the words of someone who has never read either specification.</summary>
internal static class SyntaxFaults
{
    private static Localized Quote => new("記号を含む文字列は '…' で囲んでください。", "Put a text that has such signs in quotes: '…'.");

    public static Diagnostic Indentation(char blank, Place place) => new(
        blank switch
        {
            '\t' => new("字下げにタブがあります。", "There is a tab in the indentation."),
            '\u3000' => new("字下げに全角スペースがあります。", "There is a full-width space in the indentation."),
            _ => new("字下げにノーブレークスペースがあります。", "There is a no-break space in the indentation."),
        },
        new("半角スペースで字下げしてください。", "Indent with ordinary spaces."), place);

    public static InputException? WideCharacter(char found, Place place) => found switch
    {
        '\u3000' => new(new("全角スペースがあります。", "There is a full-width space here."), new("半角スペースにしてください。", "Use an ordinary space."), place),
        '：' => new(new("コロンが全角です。", "This is a full-width colon."), new("半角の「:」にしてください。", "Write ':'."), place),
        (>= '！' and <= '～') or '、' or '“' or '”' => new(
            new($"「{found}」が全角です。", $"'{found}' is a full-width character."),
            new($"半角の「{Spelling.Fold([found])}」にしてください。", $"Write '{Spelling.Fold([found])}'."), place),
        _ => null,
    };

    /// <param name="said">The parser's own message, which tells the kind of fault.</param>
    public static InputException Yaml(string said, Place place)
    {
        bool Says(string words) => said.Contains(words, StringComparison.OrdinalIgnoreCase);

        var line = new LineMap(place.Source!, place.Line).Line(place.Line);
        if (!line.Contains(": ", StringComparison.Ordinal) && line.IndexOf('：') is >= 0 and var colon)
            return WideCharacter('：', place with { Column = colon + 1 })!;
        if (line.StartsWith("```"))
            return new(
                new("Markdown の ``` の行が残っています。", "A Markdown code fence (```) was pasted with the text."),
                new("最初と最後の ``` の行を削除してください。", "Remove both ``` lines."), place);
        if (line.StartsWith("<<<<<<<") || line.StartsWith("=======") || line.StartsWith(">>>>>>>"))
            return new(
                new("マージの競合を示す行が残っています。", "The marker of a merge conflict is left in the file."), new("競合を解消してください。", "Resolve the conflict."), place);
        if (Says("escape"))
            return new(
                new("\"…\" の中に読めない「\\」があります。", "A '\\' inside \"…\" starts an escape that does not exist."),
                new("'…' で囲むか、「/」を使ってください。", "Use single quotes, or write '/'."), place);
        if (Says("quoted scalar"))
            return new(new("引用符が閉じていません。", "A quote is not closed."), new("同じ引用符で閉じてください。", "Close it with the same quote."), place);
        if (Says("flow"))
            return new(
                new("括弧の対応か、その中のカンマが正しくありません。", "A bracket is not closed, or a comma is missing inside it."),
                new("{ } と [ ] を確認してください。", "Check each { } and [ ]."), place);
        if (Says("cannot start any token") || Says("anchor") || Says("alias") || Says("tag") || Says("directive") || Says("block scalar"))
            return new(new("この記号で値を始めることはできません。", "A value cannot start with this sign."), Quote, place);
        return new(
            new("この行は YAML として読めません。", "This line cannot be read as YAML."),
            new("この行と前の行について、「キー: 値」の形か、同じ階層の字下げがそろっているかを確認してください。「: 」を含む文字列は '…' で囲みます。",
                "Check that it and the line above read 'key: value', and that keys of one level are indented alike. A text with ': ' in it goes in quotes."),
            place);
    }

    public static InputException SecondDocument(Place place) =>
        new(
            new("ファイルに 2 つ目の文書があります。", "The file holds a second document."),
            new("「---」の行を削除するか、ファイルを分けてください。", "Remove the '---' line, or split the file."), place);

    public static InputException UnknownAlias(string name, Place place) =>
        new(new(
            $"「*{TerminalText.Excerpt(name)}」が指すアンカーが、これより前にありません。",
            $"'*{TerminalText.Excerpt(name)}' refers to no anchor that is complete before it."), Quote, place);

    public static InputException KeyIsNotText(Place place) => new(new("キーが文字列ではありません。", "A key must be a plain word."), Quote, place);

    public static Diagnostic Tag(string tag, Place place) =>
        new(
            new($"「{TerminalText.Excerpt(tag)}」は YAML のタグになるため使えません。", $"'{TerminalText.Excerpt(tag)}' would be a YAML tag, and none is supported."),
            Quote, place);
}
