using Compliance.Books.Reading;

namespace Compliance.Books.Verifying;

/// <summary>The one thing that may be added to a book: a signature field that can neither show nor do anything.</summary>
internal static class SignatureFields
{
    private static readonly string[] FieldKeys = ["/Type", "/Subtype", "/FT", "/T", "/F", "/Rect", "/V", "/P"];
    private static readonly string[] SignatureKeys = ["/Type", "/Filter", "/SubFilter", "/ByteRange", "/Contents", "/M", "/Name", "/Reason", "/Location"];

    public static List<CosValue> Of(Revision revision) => revision.Items(revision.Dictionary(revision.Catalog["/AcroForm"])?["/Fields"]);

    /// <summary>Whether the value is such a field, and is listed in the form, where its signature will be checked.</summary>
    public static bool IsField(Revision revision, CosValue value) =>
        value is CosReference && revision.Dictionary(value) is { Data: null } field && field.Has("/Subtype", "/Widget") && field.Has("/FT", "/Sig")
        && field.Entries.All(entry => FieldKeys.Contains(entry.Key) && (entry.Key is "/V" or "/P" || IsPlain(entry.Value)))
        && field["/Rect"] is CosArray { Items.Count: 4 } area && area.Items.TrueForAll(side => side is CosNumber { Value: 0 })
        && revision.Pages.Contains(field["/P"]!) && Of(revision).Contains(value)
        && revision.Dictionary(field["/V"]) is { Data: null } signature
        && signature.Entries.All(entry => SignatureKeys.Contains(entry.Key) && IsPlain(entry.Value));

    public static bool FormHoldsOnlySignatures(Revision revision) => revision.Catalog["/AcroForm"] is not { } listed
        || (revision.Dictionary(listed) is { Data: null, Entries.Count: 2 } form && form["/SigFlags"] is CosNumber
            && Of(revision) is { Count: > 0 } fields && fields.Count <= revision.File.Revisions.Count
            && fields.TrueForAll(field => IsField(revision, field)));

    private static bool IsPlain(CosValue value) =>
        value is CosName or CosNumber or CosString || (value is CosArray array && array.Items.TrueForAll(item => item is CosNumber));
}
