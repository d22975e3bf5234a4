using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

internal enum FindingKind
{
    Structure,
    Page,
    Attachment,
    Document,
    Signature,
    Trust,
    Ruleset,
    Template,
}

/// <summary>One reason why a book does not verify.</summary>
internal sealed record Finding(FindingKind Kind, Localized Message)
{
    public static readonly Localized Changed = new("変更されています", "has been changed");

    /// <summary>The pages concerned, counted from 1.</summary>
    public IReadOnlyList<int> Pages { get; init; } = [];

    /// <summary>The signature concerned, counted from 1.</summary>
    public int? Signature { get; init; }

    /// <param name="pages">In rising order.</param>
    public static Finding OnPages(List<int> pages, Localized what)
    {
        var runs = new List<string>();
        for (int first = 0, last = 0; first < pages.Count; first = ++last)
        {
            while (last + 1 < pages.Count && pages[last + 1] == pages[last] + 1)
                last++;
            runs.Add(first == last ? $"{pages[first]}" : $"{pages[first]}-{pages[last]}");
        }

        var list = string.Join(", ", runs);
        return new Finding(FindingKind.Page, new($"{list} ページ：{what.Ja}", $"{(pages.Count == 1 ? "Page" : "Pages")} {list}: {what.En}")) { Pages = pages };
    }

    public static Finding OnAttachment(string name, Localized what) =>
        new(FindingKind.Attachment, new($"添付ファイル {TerminalText.Excerpt(name)} が{what.Ja}。", $"The attachment {TerminalText.Excerpt(name)} {what.En}."));

    public static Finding OnSignature(int number, Localized what) =>
        new(FindingKind.Signature, new($"署名 {number}：{what.Ja}", $"Signature {number}: {what.En}")) { Signature = number };
}
