using System.CommandLine;
using Compliance.Books;
using Compliance.Books.Templates;
using Compliance.Cli.Output;
using Compliance.Engine.Files;
using Compliance.Networks.Batch;

namespace Compliance.Cli.Commands;

internal sealed class BatchCommand : ProjectCommand
{
    private readonly Argument<string> _project;
    private readonly Argument<string> _table;
    private readonly Option<string> _output;
    private readonly Option<string?> _books;
    private readonly Option<string?> _template;
    private readonly Option<string?> _sheet;
    private readonly Option<string?> _crs;

    public BatchCommand(Terminal terminal)
        : base("batch", new("表の行や GIS の地物ごとに照査する", "Check each row of a table, or each feature of a GIS layer"), terminal)
    {
        _project = AddProjectArgument();
        _table = AddArgument<string>("TABLE", new("CSV、TSV、XLSX、GeoJSON、シェープファイル", "A CSV, TSV, XLSX or GeoJSON file, or a shapefile"));
        _output = AddOption<string>(
            "--output",
            "FILE",
            new("結果: .csv、.tsv、.xlsx、.geojson、地図なら .html", "The results: .csv, .tsv, .xlsx, .geojson, or .html for a map"),
            "-o");
        _output.Required = true;
        _books = AddOption<string?>("--books", "DIR", new("行ごとの計算書を書き出すフォルダー", "A folder in which to write a book for each row"));
        _template = AddOption<string?>("--template", "DIR", new("計算書の様式のフォルダー", "A folder of templates for the books"));
        _sheet = AddOption<string?>("--sheet", "NAME", new("ブックのうち読むシート", "The workbook's sheet to read"));
        _crs = AddOption<string?>("--crs", "EPSG:CODE", new("表の座標系（.prj がない場合など）", "The table's coordinate system, where it has no .prj"));
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var catalog = Catalog(parsed);
        var project = ProjectSource.Load(parsed.GetRequiredValue(_project), catalog, ReadingOptions(parsed) with { DeferMissing = true });
        var options = new BatchOptions(parsed.GetRequiredValue(_table), parsed.GetRequiredValue(_output), Terminal.Language)
        {
            DocumentLanguage = ChosenLanguage(parsed),
            Sheet = parsed.GetValue(_sheet),
            Crs = parsed.GetValue(_crs),
            Books = parsed.GetValue(_books) is { } folder ? BooksIn(folder, parsed) : null,
        };
        using var run = BatchRun.Open(project, catalog, options);
        Terminal.Report(run.Warnings);
        if (run.UnusedColumns.Count > 0)
            Terminal.Error.WriteLine(
                Terminal.Paint(Terminal.Say("照査に使わず、そのまま書き出す列: ", "Columns that only pass through: ") + string.Join(", ", run.UnusedColumns)));

        BatchSummary summary;
        using (var bar = new ProgressBar(Terminal))
            summary = run.Run(bar.Show);
        BatchReport.PrintErrors(summary, options, Terminal);
        if (WantsJson(parsed))
            BatchReport.PrintJson(summary, Terminal);
        else
            BatchReport.Print(summary, options, Terminal);
        return summary.Errors > 0 ? ExitStatus.BadInput : ExitStatus.Of(summary.Ng == 0);
    }

    private BookOptions BooksIn(string folder, ParseResult parsed)
    {
        var templates = parsed.GetValue(_template) is { } own ? TemplateFolder.Load(own, warning => Terminal.Report([warning])) : TemplateSet.Latest;
        var language = ChosenLanguage(parsed);
        return new BookOptions(folder, (result, path) =>
        {
            var book = Book.Write(result, BookFormat.Pdf, language, templates);
            AtomicFile.Write(path, book.Bytes);
            return book.Warnings;
        });
    }
}
