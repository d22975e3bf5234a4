using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Compliance.Books.Signing;

namespace Compliance.Books.Tests.Signing;

/// <summary>Certificates made for a test. Those that are issued by none sign themselves.</summary>
internal static class Certificates
{
    public const string Password = "合言葉 1";

    public static readonly DateTimeOffset Now = new(2021, 4, 1, 9, 30, 0, TimeSpan.Zero);

    public static X509Certificate2 Authority(string name, X509Certificate2? issuer = null) => Make(name, issuer, X509KeyUsageFlags.KeyCertSign);

    public static X509Certificate2 Make(string name, X509Certificate2? issuer = null, X509KeyUsageFlags usage = X509KeyUsageFlags.DigitalSignature)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(usage == X509KeyUsageFlags.KeyCertSign, false, 0, true));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(usage, true));
        return issuer is null
            ? request.CreateSelfSigned(Now.AddYears(-1), Now.AddYears(1))
            : request.Create(issuer.SubjectName, X509SignatureGenerator.CreateForECDsa(issuer.GetECDsaPrivateKey()!),
                Now.AddYears(-1), Now.AddYears(1), Guid.NewGuid().ToByteArray())
                .CopyWithPrivateKey(key);
    }

    public static X509Certificate2 MakeRsa(string name)
    {
        using var key = RSA.Create(2048);
        return new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(Now.AddYears(-1), Now.AddYears(1));
    }

    public static X509Certificate2 Public(X509Certificate2 certificate) => X509CertificateLoader.LoadCertificate(certificate.RawData);

    public static byte[] Pfx(X509Certificate2 own, params X509Certificate2[] issuers) =>
        new X509Certificate2Collection((X509Certificate2[])[own, .. issuers.Select(Public)]).Export(X509ContentType.Pkcs12, Password)!;

    public static byte[] SignedBy(this byte[] pdf, X509Certificate2 own, params X509Certificate2[] issuers)
    {
        using var certificate = SigningCertificate.Load(Pfx(own, issuers), "own.pfx", Password, Now);
        return PdfSigner.Sign(pdf, certificate, Now);
    }
}
