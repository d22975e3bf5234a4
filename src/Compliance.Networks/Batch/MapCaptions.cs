using Compliance.Engine.Text;
using Compliance.Networks.Maps;

namespace Compliance.Networks.Batch;

/// <summary>Words a run for its map.</summary>
internal static class MapCaptions
{
    // More zones or points than this would bury the results.
    private const int MostLandmarks = 2000;

    public static MapCaption Of(BatchPlan plan)
    {
        var (project, joins) = (plan.Project, plan.Joins.Joins);
        var language = plan.DocumentLanguage;
        var drawn = joins.DistinctBy(join => join.Settings.FileName).Where(join => !join.Landmarks.Skip(MostLandmarks).Any());
        return new MapCaption(
            language,
            project.Info,
            string.Join(", ", project.Cases.Select(source => source.Ruleset).Distinct().Select(ruleset => $"{ruleset.Title.In(language)} ({ruleset.Id})")),
            [.. joins.Select(join => join.Settings.FileName).Prepend(Path.GetFileName(plan.Table.Path)).Distinct()],
            Labels(plan, language),
            [.. drawn.Select(join => new BackdropLayer(join.Settings.Label, [.. join.Landmarks]))],
            BookFolder(plan.Options));
    }

    private static Dictionary<string, string> Labels(BatchPlan plan, Language language)
    {
        var labels = new Dictionary<string, string>();
        foreach (var check in plan.Checks)
        {
            // Levels 1 and 2 have checks of the same name.
            var loads = plan.Project.Cases.Select(source => source.Ruleset.Loads.GetValueOrDefault(check.Load ?? "")).OfType<Localized>();
            var load = plan.Checks.Count(other => other.Label == check.Label) > 1 ? loads.FirstOrDefault() : null;
            labels["ratio:" + check.Id] = check.Label.In(language) + (load is null ? "" : $" ({load.In(language)})");
        }
        foreach (var (index, target, unit, _) in plan.Columns.Inputs)
            labels[plan.Table.Headings[index]] =
                target.Input.Label.In(language) + (target.Item < 0 ? "" : $" [{target.Item}]") + (unit is null ? "" : $" ({unit})");
        foreach (var join in plan.Joins.Joins)
            (labels["join:" + join.Settings.Path], labels["source:" + join.Settings.Path]) = (join.Settings.Label.In(language), "");
        return labels;
    }

    private static string BookFolder(BatchOptions options)
    {
        var folder = options.Books is { } books ? Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(options.OutputPath))!, books.Folder) : ".";
        // On another drive there is no relative path.
        var url = Path.IsPathRooted(folder)
            ? new Uri(folder).AbsoluteUri
            : string.Join('/', folder.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return url.TrimEnd('/') + "/";
    }
}
