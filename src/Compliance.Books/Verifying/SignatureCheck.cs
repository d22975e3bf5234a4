using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using Compliance.Books.Reading;
using Compliance.Books.Signing;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>Checks one signature. Nothing here reaches the network, so revocation is not checked.</summary>
internal static class SignatureCheck
{
    /// <summary>SHA-256, SHA-384 and SHA-512.</summary>
    private static readonly string[] Digests = ["2.16.840.1.101.3.4.2.1", "2.16.840.1.101.3.4.2.2", "2.16.840.1.101.3.4.2.3"];

    /// <param name="end">Where the revision ends that the signature must cover whole.</param>
    public static SignatureReport Of(int number, CosDictionary? signature, byte[] file, int end, X509Certificate2Collection trusted)
    {
        var report = new SignatureReport(number, "?", null, IsValid: false);
        if (signature?["/Contents"] is not CosString contents || contents.End > file.Length)
            return report;
        var coversAll = signature["/ByteRange"] is CosArray { Items: [CosNumber { Value: 0 }, CosNumber before, CosNumber after, CosNumber length] }
            && before.Value == contents.Start && after.Value == contents.End && after.Value + length.Value == end && end >= contents.End;
        try
        {
            var message = new SignedCms(
                new ContentInfo(coversAll ? [.. file.AsSpan(0, contents.Start), .. file.AsSpan(contents.End..end)] : [0]), detached: true);
            AsnDecoder.ReadEncodedValue(contents.Bytes, AsnEncodingRules.BER, out _, out _, out var used);
            message.Decode(contents.Bytes.AsSpan(0, used));
            if (message.SignerInfos.Count != 1 || message.SignerInfos[0] is not { Certificate: { } certificate } signer)
                return report;

            report = Describe(number, signer, certificate);
            var isDetached = signature.Has("/SubFilter", "/adbe.pkcs7.detached") || signature.Has("/SubFilter", "/ETSI.CAdES.detached");
            if (!coversAll || !isDetached || !Digests.Contains(signer.DigestAlgorithm.Value) || contents.Bytes.AsSpan(used).ContainsAnyExcept((byte)0))
                return report;
            signer.CheckSignature(verifySignatureOnly: true);
            report = report with { IsValid = true };
            return report with { IsTrusted = trusted.Count > 0 && Chains(certificate, message.Certificates, trusted, report.Time) };
        }
        catch (Exception fault) when (fault is CryptographicException or AsnContentException)
        {
            return report;
        }
    }

    private static SignatureReport Describe(int number, SignerInfo signer, X509Certificate2 certificate)
    {
        var time = signer.SignedAttributes.Cast<CryptographicAttributeObject>()
            .SelectMany(attribute => attribute.Values.OfType<Pkcs9SigningTime>()).FirstOrDefault();
        var name = TerminalText.Harmless(certificate.GetNameInfo(X509NameType.SimpleName, forIssuer: false));
        return new SignatureReport(number, name, time is null ? null : new DateTimeOffset(time.SigningTime.Ticks, TimeSpan.Zero), IsValid: false)
        {
            Subject = TerminalText.Harmless(certificate.Subject),
            Issuer = TerminalText.Harmless(certificate.Issuer),
            Fingerprint = Convert.ToHexStringLower(certificate.GetCertHash(HashAlgorithmName.SHA256)),
        };
    }

    /// <summary>
    /// The trusted certificate may be a root, an issuer in between or the signer's own. Books outlive certificates, so the time of signing
    /// counts.
    /// </summary>
    private static bool Chains(X509Certificate2 signer, X509Certificate2Collection carried, X509Certificate2Collection trusted, DateTimeOffset? time)
    {
        const X509ChainStatusFlags AboveTheTrusted = X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(trusted);
        chain.ChainPolicy.ExtraStore.AddRange(trusted);
        chain.ChainPolicy.ExtraStore.AddRange(carried);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        chain.ChainPolicy.VerificationTime = (time ?? DateTimeOffset.UtcNow).UtcDateTime;
        chain.Build(signer);

        foreach (var link in chain.ChainElements)
        {
            if (link.ChainElementStatus.Any(status => (status.Status & ~AboveTheTrusted) != 0))
                return false;
            if (trusted.Any(anchor => anchor.RawDataMemory.Span.SequenceEqual(link.Certificate.RawDataMemory.Span)))
                return SigningCertificate.MaySign(signer);
        }

        return false;
    }
}
