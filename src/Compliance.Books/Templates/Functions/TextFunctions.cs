using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Scriban.Runtime;

namespace Compliance.Books.Templates.Functions;

/// <summary>The structure of a book, and its prose.</summary>
internal static class TextFunctions
{
    public static void AddTo(Vocabulary words)
    {
        words.Command("include name", call => call.Run.Include(call[0].Word()));
        words.Command("include_method", call => call.Run.IncludeMethod());
        words.Command("each_case", EachCase);
        words.Command("contents title", call => call.Book.Add(new Contents(call[0].PlainText())));
        words.Command("page_break", call => call.Book.Add(new PageBreak()));
        words.Command("chapter title", call => call.Book.AddHeading(1, call[0].Text()));
        words.Command("section title", call => call.Book.AddHeading(2, call[0].Text()));
        words.Command("subsection title", call => call.Book.AddHeading(3, call[0].Text()));
        words.Command("text text align: scale: bold: muted: keep:", Text);
        words.Command("bullets text…", call => call.Book.Add(new BulletList([.. call.All.Select(item => item.Text())])));
        words.Command("note text warning:", call => call.Book.Add(new Note(call["warning"].Flag() ? NoteKind.Warning : NoteKind.Info, call[0].Text())));
        words.Command("table head rows caption: align: marked: full:", Table);
    }

    private static void EachCase(Call call)
    {
        var book = call.Book;
        foreach (var sheet in book.Sheets)
        {
            (book.Sheet, book.Indent) = (sheet, 0);
            if (book.Sheets.Count > 1)
            {
                book.Add(new PageBreak());
                book.AddHeading(1, [.. book.Words("ケース　", "Case "), .. sheet.Title], sheet.Anchor("case"));
                book.Indent = 1;
            }
            call.Run.PushGlobal(new ScriptObject { ["si"] = ValueTree.Of(sheet.Case) });
            call.RunBlock();
            call.Run.PopGlobal();
        }
        (book.Sheet, book.Indent) = (book.Sheets[0], 0);
    }

    private static void Text(Call call)
    {
        var style = (call["bold"].Flag() ? TextStyle.Bold : TextStyle.Plain) | (call["muted"].Flag() ? TextStyle.Muted : TextStyle.Plain);
        call.Book.Add(new Paragraph(call[0].Text(style))
        {
            Alignment = call["align"].Alignment(Alignment.Left),
            Scale = call["scale"].Within(0.5, 4, 1),
            KeepWithNext = call["keep"].Flag(otherwise: true),
        });
    }

    private static void Table(Call call)
    {
        var (head, rows) = (call[0].Items(), call[1].Items().ConvertAll(row => row.Items()));
        if (head.Count is 0 or > 30 || rows.Exists(row => row.Count != head.Count))
            throw call.Function.Misuse(new("表の見出しは 1〜30 列とし、どの行も同じ列数にしてください。", "A table's head has 1 to 30 cells, and every row as many."));
        var alignments = call["align"].IsGiven ? call["align"].Items() : [];
        var columns = head.Select((_, at) => new Column(at < alignments.Count ? alignments[at].Alignment(Alignment.Right) : Alignment.Right));
        var marked = call["marked"].OptionalNumber();
        var body = rows.Select((row, at) => RowOf(row) with { Style = at == marked ? RowStyle.Marked : RowStyle.Plain });
        call.Book.AddTable(new Table([.. columns], [RowOf(head)], [.. body]) { FullWidth = call["full"].Flag() }, call["caption"].Text());

        static Row RowOf(List<Argument> cells) => Cells.Row(cells.Select(cell => cell.Text()));
    }
}
