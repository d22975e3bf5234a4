using Compliance.Books.Reading;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Books.Carrying;

/// <summary>The project inside a book. Reading it proves nothing about the pages: that is what verifying is for.</summary>
internal sealed class CarriedProject
{
    public const int LargestBookMegabytes = 1024;

    private const int LargestTemplateMegabytes = 16;

    private readonly AttachedFiles _files;
    private readonly string _bookName;

    private CarriedProject(PdfFile file, AttachedFiles files, Manifest manifest, string bookName) =>
        (File, _files, Manifest, _bookName) = (file, files, manifest, bookName);

    public PdfFile File { get; }

    public Manifest Manifest { get; }

    /// <summary>Reads a book's project as a project file is read. It reaches no file outside the book, unless the options name a folder.</summary>
    /// <exception cref="InputException">It is no book, is damaged, or its project is refused.</exception>
    public static Project Load(byte[] pdf, string name, RulesetCatalog catalog, ProjectOptions? options = null)
    {
        try
        {
            var carried = Open(pdf, name);
            var project = carried.Read(carried.AddRulesets(catalog), options);
            // With another ruleset of the same name, the results would silently not be the book's.
            foreach (var ruleset in options?.Ruleset is null ? project.Cases.Select(one => one.Ruleset).Distinct() : [])
            {
                if (carried.Manifest.Rulesets.Any(listed => listed.Name == ruleset.Id && listed.Hash != ruleset.Hash))
                {
                    throw FileFaults.About(
                        name, new(
                            $"この計算書の {ruleset.Id} は、手元の同名のルールセットと内容が異なります。", $"This book's {ruleset.Id} differs from the ruleset of that name here."),
                        new($"手元のもので計算するには --ruleset {ruleset.Id} を付けてください。", $"To calculate with the one here, add --ruleset {ruleset.Id}."));
                }
            }

            return project;
        }
        catch (DamagedPdfException damage)
        {
            throw Unreadable(name, damage);
        }
    }

    /// <exception cref="InputException">It is no book of ours, or one of a later format.</exception>
    /// <exception cref="DamagedPdfException">It was a book of ours, and can no longer be read as one.</exception>
    public static CarriedProject Open(byte[] pdf, string name)
    {
        if (!PdfFile.IsPdf(pdf))
            throw FileFaults.About(name, new("PDF ファイルではありません。", "This is not a PDF file."), GiveABook);
        try
        {
            var file = new PdfFile(pdf);
            var files = new AttachedFiles(file.Latest);
            var manifest = (files.Read(Manifest.FileName, 1) is { } bytes ? Manifest.Parse(bytes) : null) ?? throw new DamagedPdfException(new(
                "プロジェクトが添付されていません。添付ファイルが削除されたか、計算書以外の帳票です。",
                "The PDF carries no project: its attachments were removed, or it is a report and not a calculation book."));
            return manifest.Format <= Manifest.LatestFormat ? new CarriedProject(file, files, manifest, name) : throw FileFaults.About(
                name, new($"この計算書の形式 {manifest.Format} は、この版が読める形式 {Manifest.LatestFormat} より新しいものです。",
                    $"This book has format {manifest.Format}, which is newer than the format {Manifest.LatestFormat} that this version reads."),
                new("新しい版の compliance を使ってください。", "Use a newer version of compliance."));
        }
        catch (DamagedPdfException) when (!BearsOurMarks(pdf))
        {
            throw FileFaults.About(name, new(
                "compliance で作成した計算書ではないか、読めないほど壊れています。", "This PDF is not a book written by compliance, or is damaged beyond reading."), GiveABook);
        }
    }

    public static InputException Unreadable(string name, DamagedPdfException damage) =>
        FileFaults.About(name, damage.Reason, new("作成者から元のファイルを入手してください。", "Ask its author for the original file."));

    private static Localized GiveABook => new("compliance book で作成した PDF を指定してください。", "Give a PDF that 'compliance book' wrote.");

    public byte[] Attached(string file, int megabytes = Limits.FileMegabytes) => _files.Read(file, megabytes) ?? throw new DamagedPdfException(
        new($"添付ファイル {TerminalText.Excerpt(file)} が削除されています。", $"The attachment {TerminalText.Excerpt(file)} has been removed."));

    /// <summary>The catalog, with those of the book's rulesets that it lacks.</summary>
    public RulesetCatalog AddRulesets(RulesetCatalog catalog)
    {
        var known = catalog.Ids;
        var lacking = Manifest.Rulesets.Where(ruleset => !known.Contains(ruleset.Name)).Select(ruleset => Text(ruleset.File)).ToList();
        return lacking.Count == 0 ? catalog : catalog.With(lacking);
    }

    public Project Read(RulesetCatalog catalog, ProjectOptions? options = null) => ProjectReader.Read(
        Text(Manifest.ProjectFile), catalog,
        (options ?? new()) with { Seals = Manifest.Seals.ToDictionary(seal => seal.Name, seal => Attached(seal.File, Limits.SealMegabytes)) });

    public Dictionary<string, byte[]> CustomTemplates() =>
        Manifest.Templates.ToDictionary(template => template.Name, template => Attached(template.File, LargestTemplateMegabytes));

    /// <summary>The producer's name comes first in the file, and our fonts' names survive a program that strips the rest.</summary>
    private static bool BearsOurMarks(ReadOnlySpan<byte> pdf) =>
        pdf.IndexOf("(compliance)"u8) >= 0 || pdf.IndexOf("+BIZUDPGothic_400Regular"u8) >= 0 || pdf.IndexOf("(project.json)"u8) >= 0;

    private SourceText Text(string file) => TextFile.Decode($"{_bookName}/{file}", Attached(file));
}
