using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;

namespace Compliance.Cli;

/// <summary>The one place where a PROJECT argument becomes a project.</summary>
internal static class ProjectSource
{
    public static Project Load(string path, RulesetCatalog catalog, ProjectOptions options) => ProjectReader.Load(path, catalog, options);
}
