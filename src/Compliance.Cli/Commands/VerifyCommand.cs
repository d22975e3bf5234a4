using System.CommandLine;
using Compliance.Books.Templates;
using Compliance.Books.Verifying;
using Compliance.Cli.Output;
using Compliance.Engine.Files;

namespace Compliance.Cli.Commands;

internal sealed class VerifyCommand : ToolCommand
{
    private readonly Argument<string> _book;
    private readonly Option<string[]> _trusted;
    private readonly Option<string?> _template;
    private readonly Option<bool> _acceptUnreleased;

    public VerifyCommand(Terminal terminal)
        : base("verify", new("計算書を再計算し、各ページと署名を検証する", "Calculate a book again, and check its pages and signatures"), terminal)
    {
        _book = AddArgument<string>("BOOK", new("計算書（PDF）", "A book (PDF)"));
        _trusted = AddOption<string[]>(
            "--trust", "CERT", new("この証明書につながる署名を必須とする（繰り返し可）", "Require a signature that chains to this certificate; may be repeated"));
        AddRulesetsOption();
        _template = AddOption<string?>("--template", "DIR", new("計算書に使われているはずの自社の様式", "The firm's own template that the book should have been made with"));
        _acceptUnreleased = AddOption<bool>("--accept-unreleased", null, new(
            "公開済みでないルールセットと様式を、添付のまま受け入れる", "Accept a ruleset or template that is not a released one, as the book carries it"));
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var options = new VerifyOptions(Catalog(parsed))
        {
            Template = parsed.GetValue(_template) is { } folder ? TemplateFolder.Load(folder) : null,
            AcceptUnreleased = parsed.GetValue(_acceptUnreleased),
            Trusted = [.. (parsed.GetValue(_trusted) ?? []).SelectMany(file => TrustedCertificates.Read(TextFile.ReadBytes(file, megabytes: 10), file))],
        };
        var path = parsed.GetRequiredValue(_book);
        var verification = BookVerifier.Verify(ProjectSource.ReadBook(path), path, options);
        if (WantsJson(parsed))
            Terminal.WriteJson(json => VerificationJson.Write(json, verification, Terminal.Language));
        else
            VerificationReport.Print(verification, path, Terminal);
        return ExitStatus.Of(verification.IsVerified);
    }
}
