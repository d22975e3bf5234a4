using System.Diagnostics;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Compliance.Cli.Tests;

public sealed class SignAndVerifyTests : IDisposable
{
    private const string Password = "合言葉";

    private readonly Scratch _scratch = new();
    private readonly string _project;
    private readonly string _book;

    public SignAndVerifyTests()
    {
        (_project, _book) = (_scratch.PathOf("pipe.yaml"), _scratch.PathOf("計算書.pdf"));
        Tool.Run("init", "ductile-iron@1997", "-o", _project);
        Assert.Equal(0, Tool.Run("book", _project, "-o", _book).ExitCode);
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_book_stands_in_for_its_project()
    {
        var (fromFile, fromBook) = (Tool.Run("check", _project, "--json"), Tool.Run("check", _book, "--json"));
        Assert.Equal(fromFile, fromBook);
        var renamed = _scratch.Write("book.bak", File.ReadAllBytes(_book));
        Assert.Equal(Tool.Run("check", _project, "--set", "burial.cover=3 m"), Tool.Run("check", renamed, "--set", "burial.cover=3 m"));
    }

    [Fact]
    public void Verify_says_what_it_proved_and_what_it_did_not()
    {
        var run = Tool.Run("verify", _book);
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.Contains("pages show exactly that calculation", run.Output);
        Assert.Contains("The book is not signed", run.Output);
        Assert.EndsWith("検証に合格しました。\n", Tool.Run("verify", _book, "--lang", "ja").Output);
    }

    [Fact]
    public void Author_and_checker_sign_in_turn()
    {
        Assert.Equal(0, WithPassword(Password, "book", _project, "-o", _book, "--sign", Certificate("author", days: 1)).ExitCode);
        Assert.Equal(0, WithPassword(Password, "sign", _book, "--cert", Certificate("checker", days: 1)).ExitCode);

        var report = Tool.Run("verify", _book, "--trust", _scratch.PathOf("checker.cer"), "--json").Json();
        Assert.True(report.GetProperty("verified").GetBoolean());
        Assert.Equal(
            [("author", false), ("checker", true)],
            report.GetProperty("signatures").EnumerateArray()
                .Select(signature => (signature.GetProperty("signer").GetString(), signature.GetProperty("trusted").GetBoolean())));
        Assert.Equal(2, Outside.Run("pdfsig", "-nocert", _book).Output.Split("Signature is Valid.").Length - 1);
    }

    [Fact]
    public void A_signed_book_never_replaces_the_key_or_the_project()
    {
        var certificate = Certificate("author", days: 1);
        Assert.All([certificate, _project], path =>
        {
            var before = File.ReadAllBytes(path);
            Assert.Equal(2, WithPassword(Password, "sign", _book, "--cert", certificate, "-o", path).ExitCode);
            Assert.Equal(before, File.ReadAllBytes(path));
        });
    }

    [Theory]
    [InlineData("guess", 1, "password is wrong")]
    [InlineData(Password, -1, "expired on")]
    public void A_certificate_that_cannot_sign_leaves_the_book_untouched(string password, int days, string message)
    {
        var (before, certificate) = (File.ReadAllBytes(_book), Certificate("author", days));
        string[][] commands = [["sign", _book, "--cert", certificate],
            ["book", _project, "-o", _book, "--sign", certificate, "--set", "burial.cover=2 m"]];
        Assert.All(commands, command =>
        {
            var run = WithPassword(password, command);
            Assert.Equal(2, run.ExitCode);
            Assert.Contains(message, run.Errors);
            Assert.Equal(before, File.ReadAllBytes(_book));
        });
    }

    [Fact]
    public void A_changed_book_neither_verifies_nor_is_signed()
    {
        Outside.Run("qpdf", _book, "--pages", ".", "1-3,5-z", "--", "--replace-input");
        var (verify, sign) = (Tool.Run("verify", _book), Tool.Run("sign", _book, "--cert", Certificate("checker", days: 1)));
        Assert.Equal((1, 1), (verify.ExitCode, sign.ExitCode));
        Assert.Contains("Page 4: removed", verify.Output);
        Assert.DoesNotContain("Proved", verify.Output);
        Assert.Contains("was not signed", sign.Errors);
    }

    [Fact]
    public void Trust_needs_a_signature_and_a_certificate()
    {
        var pfx = Certificate("author", days: 1);
        Assert.Equal(1, Tool.Run("verify", _book, "--trust", _scratch.PathOf("author.cer")).ExitCode);
        Assert.Equal(2, Tool.Run("verify", _book, "--trust", pfx).ExitCode);
    }

    [Fact]
    public void A_firms_template_is_verified_against_its_folder()
    {
        var folder = Path.GetDirectoryName(_scratch.Write("firm/cover.scriban", "text \"当社の表紙\""))!;
        Tool.Run("book", _project, "-o", _book, "--template", folder);
        string[][] options = [[], ["--template", folder], ["--accept-unreleased"]];
        Assert.Equal([1, 0, 0], options.Select(given => Tool.Run(["verify", _book, .. given]).ExitCode));
    }

    [Fact]
    public void Only_a_PDF_book_can_be_verified_or_signed()
    {
        Assert.Contains("not a PDF", Tool.Run("verify", _project).Errors);
        Assert.Equal(2, Tool.Run("verify", _scratch.PathOf("missing.pdf")).ExitCode);
        Assert.Contains("Only a PDF can be signed", Tool.Run("book", _project, "-o", _scratch.PathOf("book.html"), "--sign", "any.pfx").Errors);
    }

    /// <summary>In a process of its own, since the environment is shared by all tests.</summary>
    private static ProgramRun WithPassword(string password, params string[] arguments) =>
        Outside.Run(new ProcessStartInfo(Tool.Executable, arguments) { Environment = { ["COMPLIANCE_CERT_PASSWORD"] = password, ["LC_ALL"] = "C" } });

    /// <summary>Writes NAME.cer, and returns the path of NAME.pfx.</summary>
    private string Certificate(string name, int days)
    {
        using var key = RSA.Create(2048);
        using var certificate = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(days));
        _scratch.Write(name + ".cer", certificate.RawData);
        return _scratch.Write(name + ".pfx", certificate.Export(X509ContentType.Pkcs12, Password));
    }
}
