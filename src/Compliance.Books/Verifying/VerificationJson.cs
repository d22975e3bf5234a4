using System.Text.Json;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>A verification as <c>verify --json</c> prints it. Fields may be added, but never renamed or removed.</summary>
internal static class VerificationJson
{
    public static void Write(Utf8JsonWriter json, Verification verification, Language language)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteBoolean("verified", verification.IsVerified);
        json.WriteString("title", verification.Result?.Project.Title);
        json.WriteString("design_verdict", verification.Result is { } result ? ResultJson.Verdict(result.IsOk) : null);
        json.WriteNumber("pages", verification.PageCount);
        ResultJson.WriteAll(json, "findings", verification.Findings, finding => Write(json, finding, language));
        ResultJson.WriteAll(json, "rulesets", verification.Rulesets, ruleset => Write(json, ruleset));
        ResultJson.WriteAll(json, "templates", verification.Templates, template => Write(json, template));
        ResultJson.WriteAll(json, "signatures", verification.Signatures, signature => Write(json, signature));
        Write(json, "proved", VerificationText.Proved(verification), language);
        Write(json, "not_proved", VerificationText.NotProved(verification), language);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Finding finding, Language language)
    {
        json.WriteString("kind", finding.Kind.ToString().ToLowerInvariant());
        json.WriteString("message", finding.Message.In(language));
        json.WriteStartArray("pages");
        foreach (var page in finding.Pages)
            json.WriteNumberValue(page);
        json.WriteEndArray();
        if (finding.Signature is { } signature)
            json.WriteNumber("signature", signature);
    }

    private static void Write(Utf8JsonWriter json, Ingredient ingredient)
    {
        json.WriteString("name", ingredient.Name);
        json.WriteString("sha256", ingredient.Hash);
        json.WriteString("standing", ingredient.Standing.ToString().ToLowerInvariant());
    }

    private static void Write(Utf8JsonWriter json, SignatureReport signature)
    {
        json.WriteNumber("number", signature.Number);
        json.WriteString("signer", signature.Signer);
        json.WriteString("subject", signature.Subject);
        json.WriteString("issuer", signature.Issuer);
        json.WriteString("certificate_sha256", signature.Fingerprint);
        json.WriteString("time", signature.Time is { } time ? $"{time.UtcDateTime:s}Z" : null);
        json.WriteBoolean("valid", signature.IsValid);
        json.WriteBoolean("trusted", signature.IsTrusted);
    }

    private static void Write(Utf8JsonWriter json, string name, IEnumerable<Localized> sentences, Language language)
    {
        json.WriteStartArray(name);
        foreach (var sentence in sentences)
            json.WriteStringValue(sentence.In(language));
        json.WriteEndArray();
    }
}
