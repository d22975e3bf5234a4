using System.CommandLine;
using Compliance.Books.Signing;
using Compliance.Books.Verifying;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;

namespace Compliance.Cli.Commands;

internal sealed class SignCommand : ToolCommand
{
    private readonly Argument<string> _book;
    private readonly Option<string> _certificate;
    private readonly Option<string?> _output;

    public SignCommand(Terminal terminal)
        : base("sign", new("計算書に電子署名を加える", "Add a digital signature to a book"), terminal)
    {
        _book = AddArgument<string>("BOOK", new("計算書（PDF）", "A book (PDF)"));
        _certificate = AddOption<string>("--cert", "CERT.pfx", new(
            "署名者の証明書。パスワードは入力するか COMPLIANCE_CERT_PASSWORD に設定する",
            "The signer's certificate. Its password is asked for, or taken from COMPLIANCE_CERT_PASSWORD"));
        _certificate.Required = true;
        _output = AddOption<string?>("--output", "FILE", new("保存先。省略すると BOOK に加える", "Where to write it, in place of BOOK itself"), "-o");
    }

    protected override int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_book);
        var output = parsed.GetValue(_output) ?? path;
        // A slip in -o must not put the book in the place of the private key or the project.
        if (output != path && !output.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
            throw FileFaults.About(output, new("署名した計算書は PDF です。", "A signed book is a PDF."), new("名前の末尾を .pdf にしてください。", "End the name in .pdf."));
        var book = ProjectSource.ReadBook(path);

        // Nobody should put their name to a book that was changed on its way to them.
        var verification = BookVerifier.Verify(book, path, new VerifyOptions(Catalog(parsed)) { AcceptUnreleased = true });
        if (!verification.IsVerified)
        {
            var refusal = FileFaults.About(path, new("検証に合格しないため、署名しませんでした。", "The book does not verify, so it was not signed."));
            Terminal.Report([.. verification.Findings.Select(finding => new Diagnostic(finding.Message)), .. refusal.Diagnostics]);
            return ExitStatus.NotOk;
        }

        if (verification.Rulesets.Concat(verification.Templates).Any(used => used.Standing == Standing.Accepted))
        {
            Terminal.Report([new Diagnostic(
                new("この計算書は、公開済みではないルールセットまたは様式で作成されています。", "This book was made with a ruleset or template that is not a released one."),
                new("自社のものと同じかは、verify に --rulesets、--template を付けて確認できます。", "To see that it is your firm's, run verify with --rulesets or --template."))
            { IsWarning = true }]);
        }

        using var certificate = CertificateSource.Open(parsed.GetRequiredValue(_certificate), Terminal);
        AtomicFile.Write(output, PdfSigner.Sign(book, certificate, DateTimeOffset.UtcNow));
        var number = verification.Signatures.Count + 1;
        Terminal.Out.WriteLine(Terminal.Paint(
            Terminal.Say($"{output} に署名しました（署名 {number}：{certificate.Name}）。", $"Signed {output} (signature {number}: {certificate.Name}).")));
        return ExitStatus.Ok;
    }
}
