using System.Security.Cryptography;
using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Projects.Starting;
using Compliance.Engine.Text;
using Compliance.Web.Saving;

namespace Compliance.Web.Api;

/// <summary>Starting, opening and saving a project.</summary>
internal static class ProjectCalls
{
    /// <summary>What the command line said. The key tells a reload from a start with another project.</summary>
    public static object Start(Call call) => new
    {
        Language = call.Options.Language switch { Language.Japanese => "ja", Language.English => "en", _ => null },
        Key = call.Options.Project is { } project ? Convert.ToHexString(SHA256.HashData(project.File.Bytes)) : "",
        Draft = call.Options.Project?.ToDraft(),
    };

    /// <summary>The file that <c>init</c> writes.</summary>
    public static object New(Call call)
    {
        var text = new StarterFile(call.Ruleset, call.Language) { HasEnglishBooks = call.Language == Language.English }.Write();
        return OpenedProject.Of(new Upload(call.Ruleset.Name.Method + ".yaml", Encoding.UTF8.GetBytes(text)), call.Catalog).ToDraft();
    }

    public static object Open(Call call) => OpenedProject.Of(call.File("file"), call.Catalog).ToDraft();

    /// <summary>The project under another ruleset, as with <c>--ruleset</c>.</summary>
    public static object Swap(Call call) => RulesetSwap.Apply(call.Document, new ScalarNode(call.Text("ruleset")), reference =>
    {
        try
        {
            return call.Catalog.Get(Spelling.Fold(reference)).Id;
        }
        catch (InputException)
        {
            return reference;
        }
    });

    /// <summary>Refuses an image that cannot be a seal.</summary>
    public static object Seal(Call call)
    {
        SealFile.Check(call.File("file").Bytes);
        return true;
    }

    public static object Save(Call call) => ProjectFile.Save(call.Source, call.Document);
}
