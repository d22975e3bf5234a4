using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>A verification in plain words, for the terminal and the web page.</summary>
internal static class VerificationText
{
    public static Localized Headline(Verification verification) =>
        verification.IsVerified ? new("検証に合格しました。", "Verified.") : new("検証に合格しません。", "NOT verified.");

    /// <summary>Nothing is claimed for a book that does not verify.</summary>
    public static IEnumerable<Localized> Proved(Verification verification)
    {
        if (!verification.IsVerified)
            yield break;
        var verdict = verification.Result!.IsOk ? "OK" : "NG";
        yield return new($"添付のプロジェクトから再計算しました。設計の判定は {verdict} です。", $"The attached project was calculated again. The design's verdict is {verdict}.");
        yield return new(
            $"全 {verification.PageCount} ページがその計算のとおりで、書換え、差替え、追加はありません。",
            $"All {verification.PageCount} pages show exactly that calculation, with nothing changed, swapped or added.");
        foreach (var ruleset in verification.Rulesets.Where(ruleset => ruleset.Standing != Standing.Accepted))
        {
            var name = $"{ruleset.Name} ({ruleset.Hash[..12]})";
            yield return ruleset.Standing == Standing.Released
                ? new($"ルールセット {name} は公開済みのものです。", $"The ruleset {name} is the released one.")
                : new($"ルールセット {name} は指定されたものと同一です。", $"The ruleset {name} is the one that you gave.");
        }

        if (verification.Templates is [_])
            yield return new("様式は公開済みのものです。", "The template is a released one.");
        if (verification.Templates is [_, { Standing: Standing.Supplied }])
            yield return new("様式は指定されたものと同一です。", "The template is the one that you gave.");
        if (verification.Signatures.Count > 0)
            yield return new("署名はすべて有効で、署名の後に加わったものは署名だけです。", "Every signature is valid, and nothing but signatures was added after signing.");
    }

    public static IEnumerable<Localized> NotProved(Verification verification)
    {
        if (!verification.IsVerified)
            yield break;
        foreach (var ruleset in verification.Rulesets.Where(ruleset => ruleset.Standing == Standing.Accepted))
        {
            yield return new($"ルールセット {ruleset.Name} の正しさ。公開済みのものではなく、添付のまま受け入れました。",
                $"That the ruleset {ruleset.Name} is sound. It is not a released one, and was accepted as attached.");
        }
        if (verification.Templates is [_, { Standing: Standing.Accepted }])
        {
            yield return new("様式が計算を正しく伝えていること。公開済みのものではなく、添付のまま受け入れました。",
                "That the template reports the calculation truly. It is not a released one, and was accepted as attached.");
        }
        if (verification.Signatures.Count == 0)
            yield return new("誰が作成したか。電子署名はなく、表紙の印影は誰でも付けられます。", "Who made it. The book is not signed, and anyone can put a seal on a cover.");
        else if (verification.Signatures.Any(signature => !signature.IsTrusted))
        {
            yield return new("信頼済みでない署名者が本人であること。--trust で証明書を指定すると確認できます。",
                "That a signer not marked as trusted is who the name says. Give a certificate with --trust to check.");
        }
        if (verification.Signatures.Count > 0)
        {
            yield return new(
                "署名の時刻（署名者の時計による）と、証明書が失効していないこと。", "The time of signing, which is by the signer's clock, or that no certificate was revoked.");
        }
        yield return new("入力値が現地の条件に合うこと、手法が対象に適すること。", "That the inputs are true to the site, or that the method suits it.");
    }

    public static Localized Describe(SignatureReport signature)
    {
        var time = signature.Time is { } at ? $"{at:yyyy-MM-dd HH:mm} UTC" : "-";
        Localized state = !signature.IsValid ? new("無効", "NOT valid") : signature.IsTrusted ? new("有効、信頼済み", "valid and trusted") : new("有効", "valid");
        return new(
            $"署名 {signature.Number}：{signature.Signer}（発行者 {signature.Issuer}）、{time}、{state.Ja}",
            $"Signature {signature.Number}: {signature.Signer} (issued by {signature.Issuer}), {time}, {state.En}");
    }
}
