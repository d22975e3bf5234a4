using Compliance.Engine.Text;

namespace Compliance.Books.Reading;

/// <summary>A PDF that cannot be read without guessing.</summary>
internal sealed class DamagedPdfException(Localized reason) : Exception(reason.En)
{
    public Localized Reason => reason;

    public static DamagedPdfException Malformed() =>
        new(new("PDF の内部構造が壊れているか、書き換えられています。", "The PDF's inner structure is damaged or has been edited."));

    public static DamagedPdfException CutShort() =>
        new(new("PDF が途中で切れています。コピーやダウンロードが完了していない可能性があります。", "The PDF is cut short. A copy or download may not have finished."));

    public static DamagedPdfException Beyond(string japanese, string english) =>
        new(new($"PDF が上限（{japanese}）を超えています。", $"The PDF is past the limit of {english}."));
}
