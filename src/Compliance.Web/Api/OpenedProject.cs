using System.Text;
using Compliance.Books.Carrying;
using Compliance.Books.Reading;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Web.Saving;

namespace Compliance.Web.Api;

/// <summary>A project file, and those of its seal images that came with it. Its values may be wrong: the form is there to mend them.</summary>
internal sealed record OpenedProject(Upload File, IReadOnlyDictionary<string, byte[]> Seals)
{
    /// <summary>A dropped project or book.</summary>
    public static OpenedProject Of(Upload file, RulesetCatalog catalog)
    {
        if (!PdfFile.IsPdf(file.Bytes))
            return new OpenedProject(file, new Dictionary<string, byte[]>());
        var project = CarriedProject.Load(file.Bytes, file.Name, catalog);
        return new OpenedProject(
            new Upload(Path.ChangeExtension(file.Name, ".yaml"), Encoding.UTF8.GetBytes(YamlWriter.Write(project.Document))),
            project.Approvals.Select(box => box.Seal).OfType<SealImage>().DistinctBy(seal => seal.Path).ToDictionary(seal => seal.Path, seal => seal.Bytes));
    }

    /// <summary>The one named on the command line. No other file is ever read from the disk.</summary>
    /// <exception cref="InputException">It is no project.</exception>
    public static OpenedProject Load(string path, RulesetCatalog catalog, bool allowOutsideFiles)
    {
        var opened = Of(new Upload(Path.GetFileName(path), TextFile.ReadBytes(path, CarriedProject.LargestBookMegabytes)), catalog);
        var seals = new Dictionary<string, byte[]>(opened.Seals);
        foreach (var name in SealNames.In(ProjectFile.Parse(opened.File)).Where(name => !opened.Seals.ContainsKey(name)))
        {
            if (SealAt(ProjectFolder.Of(path, allowOutsideFiles), name) is { } image)
                seals[name] = image;
        }
        return opened with { Seals = seals };
    }

    public Project Read(RulesetCatalog catalog) => ProjectReader.Read(TextFile.Decode(File.Name, File.Bytes), catalog, new ProjectOptions { Seals = Seals });

    /// <summary>As the page takes it.</summary>
    public object ToDraft() =>
        new { Document = ProjectFile.Parse(File), Source = File, Seals = Seals.Select(seal => new Upload(seal.Key, seal.Value)).ToList() };

    // The page asks for one that cannot be had.
    private static byte[]? SealAt(ProjectFolder folder, string name)
    {
        try
        {
            var path = folder.Resolve(name);
            var image = new FileInfo(path) is { Exists: true, Length: > 0 } ? TextFile.ReadBytes(path, Limits.SealMegabytes) : [];
            SealFile.Check(image);
            return image;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
