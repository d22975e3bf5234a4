using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Reports;

/// <summary>The pieces from which both reports are set, in one language.</summary>
internal abstract class ReportParts(Language language)
{
    private int _chapters;

    protected Language Language => language;

    protected List<Block> Blocks { get; } = [];

    protected static Cell Text(string? text, TextStyle style = TextStyle.Plain) => string.IsNullOrEmpty(text) ? new([]) : new([new TextRun(text, style)]);

    protected static Cell Number(int number, TextStyle style = TextStyle.Plain) => Text(number.ToString("N0", CultureInfo.InvariantCulture), style);

    protected static Cell Verdict(bool isOk) => new([new Badge(isOk)]);

    protected static Row Group(string title, int columns) => new([new Cell([new TextRun(title)], ColumnSpan: columns)], RowStyle.Group);

    protected string Say(string japanese, string english) => language == Language.Japanese ? japanese : english;

    protected string Say(Localized text) => text.In(language);

    protected Cell Head(string japanese, string english, int columns = 1, int rows = 1) =>
        new([new TextRun(Say(japanese, english))], columns, rows) { Alignment = columns > 1 ? Alignment.Center : null };

    protected void AddTitle(string title, string subject)
    {
        Blocks.Add(new TitleBlock("", title, subject));
        Blocks.Add(new Space(4));
    }

    protected void AddChapter(string japanese, string english) =>
        Blocks.Add(new Heading(2, (++_chapters).ToString(CultureInfo.InvariantCulture), [new TextRun(Say(japanese, english))]));

    protected void AddSentence(string japanese, string english, bool leadsOn = false) =>
        Blocks.Add(new Paragraph([new TextRun(Say(japanese, english))]) { KeepWithNext = leadsOn });
}
