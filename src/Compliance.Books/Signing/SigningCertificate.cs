using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Books.Signing;

/// <summary>A signer's certificate with its private key, and the certificates of its issuers.</summary>
internal sealed class SigningCertificate : IDisposable
{
    private const string Rsa = "1.2.840.113549.1.1.1";
    private const string EllipticCurve = "1.2.840.10045.2.1";

    private readonly X509Certificate2Collection _all;
    private readonly X509Certificate2 _own;

    private SigningCertificate(X509Certificate2Collection all, X509Certificate2 own) => (_all, _own) = (all, own);

    public string Name => _own.GetNameInfo(X509NameType.SimpleName, forIssuer: false);

    /// <summary>More bytes than a signature can take, even with a key of 16,384 bits.</summary>
    public int LongestSignature => _all.Sum(certificate => certificate.RawData.Length) + _own.IssuerName.RawData.Length + 2560;

    /// <exception cref="InputException">The password is wrong, or the file cannot sign at this time.</exception>
    public static SigningCertificate Load(byte[] pfx, string fileName, string? password, DateTimeOffset now)
    {
        var place = new Place(new SourceText(fileName, ""));
        var all = Open(pfx, password, place);
        var own = all.FirstOrDefault(certificate => certificate.HasPrivateKey);
        if (Fault(own, now) is not { } fault)
            return new SigningCertificate(all, own!);
        Close(all);
        throw new InputException(fault, new("署名に使える証明書（.pfx）を指定してください。", "Give a certificate (.pfx) that can sign."), place);
    }

    public static bool MaySign(X509Certificate2 certificate) => certificate.Extensions.OfType<X509KeyUsageExtension>()
        .All(usage => (usage.KeyUsages & (X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation)) != 0);

    /// <summary>A detached CMS signature with SHA-256.</summary>
    public byte[] Sign(byte[] content, DateTimeOffset now)
    {
        // Building the chain could reach the network, so the issuers are taken from the file as they are.
        var signer = new CmsSigner(_own) { DigestAlgorithm = new Oid("2.16.840.1.101.3.4.2.1"), IncludeOption = X509IncludeOption.EndCertOnly };
        foreach (var issuer in _all.Where(certificate => !ReferenceEquals(certificate, _own)))
            signer.Certificates.Add(issuer);
        signer.SignedAttributes.Add(new Pkcs9SigningTime(now.UtcDateTime));
        var message = new SignedCms(new ContentInfo(content), detached: true);
        message.ComputeSignature(signer);
        return message.Encode();
    }

    public void Dispose() => Close(_all);

    private static void Close(X509Certificate2Collection certificates)
    {
        foreach (var certificate in certificates)
            certificate.Dispose();
    }

    private static X509Certificate2Collection Open(byte[] pfx, string? password, Place place)
    {
        try
        {
            // The key is kept off the disk, except on macOS, which cannot do that.
            var storage = OperatingSystem.IsMacOS() ? X509KeyStorageFlags.DefaultKeySet : X509KeyStorageFlags.EphemeralKeySet;
            return X509CertificateLoader.LoadPkcs12Collection(pfx, password, storage);
        }
        catch (CryptographicException) when (IsPfx(pfx))
        {
            throw new InputException(
                password is null
                    ? new("この証明書にはパスワードが必要です。", "This certificate needs a password.")
                    : new("証明書のパスワードが違います。", "The certificate's password is wrong."),
                new("正しいパスワードを入力するか、環境変数 COMPLIANCE_CERT_PASSWORD に設定してください。", "Type it when asked, or set it in COMPLIANCE_CERT_PASSWORD."),
                place);
        }
        catch (CryptographicException)
        {
            throw new InputException(
                new("このファイルは PKCS #12 形式（.pfx、.p12）の証明書ではありません。", "This file is not a PKCS #12 certificate (.pfx or .p12)."),
                new("証明書を秘密鍵とともに .pfx 形式でエクスポートしてください。", "Export the certificate with its private key as .pfx."),
                place);
        }
    }

    private static bool IsPfx(byte[] bytes)
    {
        try
        {
            Pkcs12Info.Decode(bytes, out _);
            return true;
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    private static Localized? Fault(X509Certificate2? own, DateTimeOffset now)
    {
        if (own is null)
            return new("この証明書には秘密鍵がありません。", "This certificate has no private key.");
        var (from, to) = (own.NotBefore.ToUniversalTime(), own.NotAfter.ToUniversalTime());
        if (now.UtcDateTime > to)
            return new($"この証明書は {to:yyyy-MM-dd HH:mm} (UTC) に有効期限が切れています。", $"This certificate expired on {to:yyyy-MM-dd HH:mm} UTC.");
        if (now.UtcDateTime < from)
            return new($"この証明書は {from:yyyy-MM-dd HH:mm} (UTC) から有効です。", $"This certificate is not valid before {from:yyyy-MM-dd HH:mm} UTC.");
        if (own.PublicKey.Oid.Value is not (Rsa or EllipticCurve))
            return new("この証明書の鍵は RSA でも ECDSA でもありません。", "This certificate's key is neither RSA nor ECDSA.");
        return MaySign(own) ? null : new("この証明書の鍵用途には署名が含まれていません。", "This certificate's key usage does not include signing.");
    }
}
