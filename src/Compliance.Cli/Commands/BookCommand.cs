using System.CommandLine;
using Compliance.Books;
using Compliance.Books.Signing;
using Compliance.Books.Templates;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Cli.Commands;

internal sealed class BookCommand : ProjectCommand
{
    private readonly Argument<string> _project;
    private readonly Option<string?> _output;
    private readonly Option<string?> _template;
    private readonly Option<string?> _certificate;

    public BookCommand(Terminal terminal)
        : base("book", new("計算書を PDF または HTML で作成する", "Write the calculation book as PDF or HTML"), terminal)
    {
        _project = AddProjectArgument();
        _output = AddOption<string?>("--output", "FILE", new("書き出す計算書（.pdf か .html）", "The book to write: .pdf or .html"), "-o");
        _template = AddOption<string?>("--template", "DIR", new("表紙や章を置き換える様式のフォルダー", "A folder of templates that replace the cover or chapters"));
        _certificate = AddOption<string?>("--sign", "CERT.pfx", new("この証明書で PDF に電子署名する", "Sign the PDF with this certificate"));
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var (project, output) = (parsed.GetRequiredValue(_project), OutputPath(parsed));
        var format = Book.FormatOf(output);
        Book.Prepare(format);
        var certificate = parsed.GetValue(_certificate);
        if (certificate is not null && format != BookFormat.Pdf)
        {
            throw new InputException(
                new("署名できるのは PDF だけです。", "Only a PDF can be signed."),
                new("-o FILE.pdf にするか、--sign を外してください。", "Write -o FILE.pdf, or leave out --sign."));
        }
        var templates = parsed.GetValue(_template) is { } folder ? TemplateFolder.Load(folder, warning => Terminal.Report([warning])) : TemplateSet.Latest;
        var result = Calculate(parsed, project);

        var book = Book.Write(result, format, ChosenLanguage(parsed), templates);
        Terminal.Report(book.Warnings);
        AtomicFile.Write(output, certificate is null ? book.Bytes : Signed(book.Bytes, certificate));

        if (WantsJson(parsed))
            PrintJson(result);
        else
            CheckReport.Print(result, Terminal);
        Terminal.Out.Flush();
        Terminal.Error.WriteLine(Terminal.Say($"計算書を書き出しました: {TerminalText.Harmless(output)}", $"Wrote {TerminalText.Harmless(output)}"));
        return ExitStatus.Of(result.IsOk);
    }

    private byte[] Signed(byte[] pdf, string path)
    {
        using var certificate = CertificateSource.Open(path, Terminal);
        return PdfSigner.Sign(pdf, certificate, DateTimeOffset.UtcNow);
    }

    private string OutputPath(ParseResult parsed)
    {
        if (parsed.GetValue(_output) is not { Length: > 0 } output)
        {
            throw new InputException(
                new("計算書の書き出し先が指定されていません。", "No file is named for the book."),
                new("-o FILE.pdf か -o FILE.html を付けてください。", "Add -o FILE.pdf or -o FILE.html."));
        }
        // A book may be its own project, and writing over it would lose its signatures.
        if (parsed.GetValue(_project) is { Length: > 0 } project
            && string.Equals(Path.GetFullPath(output), Path.GetFullPath(project), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                new("読み込むファイルに上書きはできません。", "The book would replace the file that it is made from."),
                new("-o に別の名前を指定してください。", "Give -o another name."));
        }
        return output;
    }

    private void PrintJson(Result result) => Terminal.WriteJson(json => ResultJson.Write(json, result, Terminal.Language));
}
