namespace Compliance.Books.Templates.Parts;

/// <summary>Prints what the templates left out. A template chooses where things stand, but cannot drop an input, a step or a verdict.</summary>
internal static class Supplement
{
    public static bool HasRest(CaseSheet sheet) =>
        InputTables.Unprinted(sheet).Any() || sheet.Case.Steps.Any(step => !sheet.Printed.Contains(step.Id))
            || InputTables.UnprintedConstants(sheet).Count > 0;

    public static void PrintRest(CaseSheet sheet)
    {
        InputTables.Print(sheet, [.. InputTables.Unprinted(sheet)], []);
        InputTables.PrintConstants(sheet, []);
        StepPrinter.Print(sheet, sheet.Case.Steps);
    }

    public static void Complete(Manuscript book)
    {
        foreach (var sheet in book.Sheets)
        {
            var missing = book.Collect(() => PrintMissing(sheet));
            if (missing.Count == 0)
                continue;
            book.AddHeading(1, Cells.Joined(book.Say("：", ": "), book.Words("補遺", "Supplement"), book.Sheets.Count > 1 ? sheet.Title : []));
            missing.ForEach(book.Add);
        }
        if (book.HasBasis)
            return;
        book.AddHeading(1, book.Words("計算の根拠", "Basis"));
        Remarks.PrintBasis(book);
    }

    private static void PrintMissing(CaseSheet sheet)
    {
        if (HasRest(sheet))
            PrintRest(sheet);
        if (!sheet.Printed.Contains(CheckTables.Summary))
            CheckTables.PrintSummary(sheet, []);
        if (!sheet.Printed.Contains(Remarks.Overrides))
            Remarks.PrintOverrides(sheet, []);
        if (!sheet.Printed.Contains(Remarks.Warnings))
            Remarks.PrintWarnings(sheet);
        Remarks.PrintNotes(sheet, []);
    }
}
