using System.Globalization;
using System.Security.Cryptography;
using Compliance.Engine.Projects;
using Compliance.Engine.Text;

namespace Compliance.Engine.Comparing;

/// <summary>Lists the changes in what a book prints but no calculation reads.</summary>
internal static class CoverChanges
{
    public static List<Change> Between(Project old, Project now, IEnumerable<CaseComparison> cases)
    {
        var changes = new List<Change>();
        Compare("project.title", new("件名", "Title"), project => project.Title);
        Compare("project.number", new("業務番号", "Project number"), project => project.Info.Number);
        Compare("project.client", new("発注者", "Client"), project => project.Info.Client);
        Compare("project.company", new("会社名", "Company"), project => project.Info.Company);
        Compare("project.revision", new("版", "Revision"), project => project.Info.Revision);
        Compare("project.date", new("作成日", "Date"), project => Date(project.Info.Date));
        Compare("language", new("計算書の言語", "Language of the book"), project => project.Language == Language.Japanese ? "ja" : "en");
        for (var box = 0; box < Math.Max(old.Approvals.Count, now.Approvals.Count); box++)
            Compare($"approvals[{box}]", new($"押印欄 {box + 1}", $"Seal box {box + 1}"), project => Describe(project.Approvals.ElementAtOrDefault(box)));
        foreach (var both in cases)
        {
            if ((both.Old?.Case, both.New?.Case) is not ({ } before, { } after))
                continue;
            Add($"cases.{after.Id}.id", new("ケースの ID", "Id of the case"), Side.Of(before.Id), Side.Of(after.Id));
            Add($"cases.{after.Id}.title", new($"ケース {after.Id} の名称", $"Title of case {after.Id}"), Side.Of(before.Title), Side.Of(after.Title));
            Add($"cases.{after.Id}.provenance", new($"ケース {after.Id} の入力の出所", $"Origin of the inputs of case {after.Id}"),
                Provenance(before), Provenance(after));
        }
        return changes;

        void Compare(string path, Localized label, Func<Project, string?> text) => Add(path, label, Side.Of(text(old)), Side.Of(text(now)));

        void Add(string path, Localized label, Side? before, Side? after)
        {
            if (before?.Text != after?.Text)
                changes.Add(new Change(ChangeKind.Cover, path, label, before, after));
        }
    }

    public static string? Date(DateOnly? date) => date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    // An image is known by its bytes, since a book and a project may name the same one differently.
    private static string? Describe(Approval? box) => box is null ? null : string.Join(' ', ((string?[])
        [box.Role, box.Name, Date(box.Date), box.Seal is null ? null : $"[{Convert.ToHexStringLower(SHA256.HashData(box.Seal.Bytes))[..8]}]"])
            .OfType<string>());

    private static Side? Provenance(ProjectCase source) =>
        source.Given.Values.Select(given => given.Provenance).OfType<Localized>().Distinct().ToList() is { Count: > 0 } texts
        ? Side.Of(language => string.Join('\n', texts.Select(text => text.In(language))))
        : null;
}
