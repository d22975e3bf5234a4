using System.Globalization;
using Compliance.Books.Model;
using Compliance.Engine.Projects;

namespace Compliance.Books.Templates.Parts;

/// <summary>The fields of a text that are not values of the calculation: <c>{project.title}</c> and its kin.</summary>
internal static class BookFields
{
    /// <param name="content">Empty for a field that the project leaves out.</param>
    /// <returns>Whether there is a field of this name.</returns>
    public static bool TryRead(string name, CaseSheet sheet, TextStyle style, out List<Inline> content)
    {
        var (book, info) = (sheet.Book, sheet.Book.Result.Project.Info);
        var text = name switch
        {
            "project.title" => info.Title,
            "project.number" => info.Number ?? "",
            "project.client" => info.Client ?? "",
            "project.company" => info.Company ?? "",
            "project.revision" => info.Revision ?? "",
            "project.date" => info.Date is { } date ? Date(date, book) : "",
            "case.id" => sheet.Case.Id,
            "case.title" => PlainText.Of(sheet.Title, book.Language),
            "case.exact" => sheet.Case.Case.Arithmetic == Arithmetic.Exact ? "exact" : "",
            "ruleset.id" => sheet.Case.RulesetId,
            "ruleset.title" => sheet.Case.Ruleset.Title.In(book.Language),
            "book.methods" => string.Join("\n", book.Rulesets.Select(ruleset => ruleset.Title.In(book.Language)).Distinct()),
            "book.rulesets" => string.Join("\n", book.Rulesets.Select(ruleset => ruleset.Id)),
            "book.overrides" => Count(book.Sheets.Sum(one => one.Case.Case.Overrides.Count)),
            "book.warnings" => Count(book.Result.Project.Warnings.Count + book.Sheets.Sum(one => one.Case.Warnings.Count)),
            "case.overrides" => Count(sheet.Case.Case.Overrides.Count),
            "case.warnings" => Count(Remarks.WarningsOf(sheet).Count),
            "case.notes" => Count(sheet.Case.Notes.Count(note => !sheet.Printed.Contains(Remarks.KeyOf(note.Id)))),
            "template.edition" => Count(book.Templates.Edition),
            "template.custom" => book.Templates.CustomHash ?? "",
            _ => null,
        };
        content = name switch
        {
            "book.verdict" => [new Badge(book.Result.IsOk)],
            "case.verdict" => [new Badge(sheet.Case.IsOk)],
            _ => string.IsNullOrEmpty(text) ? [] : [new TextRun(text, style)],
        };
        return text is not null || content.Count > 0;
    }

    public static string Date(DateOnly date, Manuscript book) =>
        book.Say($"{date.Year}年{date.Month}月{date.Day}日", date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    private static string Count(int count) => count == 0 ? "" : count.ToString(CultureInfo.InvariantCulture);
}
