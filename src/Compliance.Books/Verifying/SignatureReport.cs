namespace Compliance.Books.Verifying;

/// <param name="Number">Counted from 1, in the order of signing.</param>
/// <param name="Signer">The name in the certificate. Anyone can make a certificate in any name, so it means something only if trusted.</param>
/// <param name="Time">By the signer's own clock.</param>
/// <param name="IsValid">Whether the signed bytes are as they were signed.</param>
internal sealed record SignatureReport(int Number, string Signer, DateTimeOffset? Time, bool IsValid)
{
    public string Subject { get; init; } = "";

    public string Issuer { get; init; } = "";

    /// <summary>The SHA-256 of the certificate.</summary>
    public string Fingerprint { get; init; } = "";

    /// <summary>Whether it is valid and chains to a certificate that the verifier gave.</summary>
    public bool IsTrusted { get; init; }
}
