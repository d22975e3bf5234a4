using Compliance.Books.Model;
using Compliance.Engine.Diagnostics;
using static Compliance.Books.Templates.Parts.Cells;

namespace Compliance.Books.Templates.Parts;

/// <summary>What qualifies a verdict: overrides, warnings, the ruleset's notes and its basis.</summary>
internal static class Remarks
{
    public const string Overrides = ":overrides";
    public const string Warnings = ":warnings";

    public static string KeyOf(string note) => ":note/" + note;

    /// <summary>The first case also bears the warnings of the project as a whole.</summary>
    public static List<Diagnostic> WarningsOf(CaseSheet sheet) =>
        [.. sheet == sheet.Book.Sheets[0] ? sheet.Book.Result.Project.Warnings : [], .. sheet.Case.Warnings];

    public static void PrintOverrides(CaseSheet sheet, IReadOnlyList<Inline> caption)
    {
        sheet.Printed.Add(Overrides);
        var book = sheet.Book;
        var rows = sheet.Case.Steps.Where(step => step.Override is not null).Select(step => Row(
            book.Words(step.Step.Label),
            sheet.Symbol(step.Step),
            Joined("\n", step.Items.Select(item => sheet.Value(step.Step, item))),
            Joined("\n", step.Workings.Select(working => Plain(working?.Result.Text(book.Language) ?? "—"))),
            Plain(step.Override!.Reason))).ToList();
        var head = Row(
            book.Words("項目", "Item"),
            book.Words("記号", "Symbol"),
            book.Words("指定値", "Value set"),
            book.Words("式による値", "By the formula"),
            book.Words("理由", "Reason"));
        if (rows.Count > 0)
            book.AddTable(new Table([Left, Centre, Right, Right, Wide], [head], rows), caption);
    }

    // A warning's file and line stay out: they are not the same when the book is verified.
    public static void PrintWarnings(CaseSheet sheet)
    {
        sheet.Printed.Add(Warnings);
        var book = sheet.Book;
        foreach (var warning in WarningsOf(sheet))
        {
            var subject = Joined(" ", book.Words(warning.Label, TextStyle.Bold), Plain(warning.Path is { } path ? $"({path})" : "", TextStyle.Muted));
            book.Add(new Note(NoteKind.Warning, Joined("\n", subject, Joined(book.Say("", " "), book.Words(warning.Message), book.Words(warning.Cure)))));
        }
    }

    /// <param name="only">The ids of the notes wanted; none for all that are not in the book yet.</param>
    public static void PrintNotes(CaseSheet sheet, IReadOnlyCollection<string> only)
    {
        var notes = sheet.Case.Notes.Where(note => (only.Count == 0 || only.Contains(note.Id)) && sheet.Printed.Add(KeyOf(note.Id))).ToList();
        if (notes.Count > 0)
            sheet.Book.Add(new BulletList([.. notes.Select(note => sheet.Book.Words(note.Text))]));
    }

    public static void PrintBasis(Manuscript book)
    {
        book.HasBasis = true;
        foreach (var ruleset in book.Rulesets)
        {
            book.AddHeading(2, book.Words(ruleset.Title));
            List<Row> rows = [Row(book.Words("ルールセット", "Ruleset"), Plain(ruleset.Id)), Row(Plain("SHA-256"), Plain(ruleset.Hash))];
            if (ruleset.Ancestors.Count > 0)
                rows.Add(Row(book.Words("継承元", "Extends"), Plain(string.Join(", ", ruleset.Ancestors))));
            book.Add(new Table([Left, Wide], [], rows));
            if (!ruleset.IsBuiltIn)
            {
                book.Add(new Note(
                    NoteKind.Warning,
                    book.Words(
                        "このルールセットは利用者が作成したもので、compliance に同梱のものではない。",
                        "This ruleset is the user's own. It is not one that comes with compliance.")));
            }
            foreach (var paragraph in ruleset.Basis.Values)
                book.Add(new Paragraph(book.Words(paragraph)));
        }
    }
}
