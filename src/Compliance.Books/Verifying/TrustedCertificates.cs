using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Compliance.Engine.Files;

namespace Compliance.Books.Verifying;

internal static class TrustedCertificates
{
    /// <summary>One certificate in DER, or any number in PEM.</summary>
    /// <exception cref="Engine.Diagnostics.InputException">There is none.</exception>
    public static List<X509Certificate2> Read(byte[] bytes, string name)
    {
        try
        {
            var certificates = new X509Certificate2Collection();
            certificates.ImportFromPem(Encoding.Latin1.GetString(bytes));
            return certificates.Count > 0 ? [.. certificates] : [X509CertificateLoader.LoadCertificate(bytes)];
        }
        catch (CryptographicException)
        {
            throw FileFaults.About(
                name, new("証明書として読めません。", "This cannot be read as a certificate."),
                new("署名者かその認証局の証明書（.cer、.crt、.pem）を指定してください。秘密鍵入りの .pfx は不要です。",
                    "Give the certificate (.cer, .crt or .pem) of the signer or their authority, not a .pfx with its private key."));
        }
    }
}
