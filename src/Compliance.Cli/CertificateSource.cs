using System.Text;
using Compliance.Books.Signing;
using Compliance.Cli.Output;
using Compliance.Engine.Files;

namespace Compliance.Cli;

/// <summary>Opens a signer's .pfx. The password is never an option, which other users and the shell's history could read.</summary>
internal static class CertificateSource
{
    private const string Variable = "COMPLIANCE_CERT_PASSWORD";

    public static SigningCertificate Open(string path, Terminal terminal)
    {
        var pfx = TextFile.ReadBytes(path, megabytes: 1);
        var password = Environment.GetEnvironmentVariable(Variable) ?? (Console.IsInputRedirected ? null : Ask(path, terminal));
        return SigningCertificate.Load(pfx, path, password, DateTimeOffset.UtcNow);
    }

    private static string Ask(string path, Terminal terminal)
    {
        terminal.Error.Write(terminal.Paint(terminal.Say($"{path} のパスワード: ", $"Password for {path}: ")));
        var password = new StringBuilder();
        for (ConsoleKeyInfo key; (key = Console.ReadKey(intercept: true)).Key != ConsoleKey.Enter;)
        {
            if (key.Key == ConsoleKey.Backspace)
                password.Length = Math.Max(0, password.Length - 1);
            else if (!char.IsControl(key.KeyChar))
                password.Append(key.KeyChar);
        }

        terminal.Error.WriteLine();
        return password.ToString();
    }
}
