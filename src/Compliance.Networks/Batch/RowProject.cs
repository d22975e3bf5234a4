using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Joins;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>Writes a row into the project, to give one that stands alone: it needs neither the table nor the layers.</summary>
internal sealed class RowProject(BatchPlan plan)
{
    private static readonly MapNode Nothing = new([]);

    private readonly MapNode _document = plan.Project.Document.Without("joins", "columns");
    private readonly List<CaseSource> _cases = CaseSource.Of(
        plan.Project.Document, reference => reference is null ? null : plan.Catalog.Get(Spelling.Fold(reference.Text)));

    /// <summary>The project's cases with the row's values at one site. What they still lack is in their <see cref="ProjectCase.Missing"/>.</summary>
    public IReadOnlyList<ProjectCase> Cases(RowBlock.Row row, Joined?[] site) =>
        ProjectReader.Read(Document(row, [site]).Without("approvals"), plan.Catalog, new ProjectOptions { DeferMissing = true }).Cases;

    /// <summary>The project of the row's book: it has the row's name in its title, and a case for each site.</summary>
    /// <param name="checkedSites">How many sites the row was checked at. If the book has fewer, its title says so.</param>
    public Project ForBook(RowBlock.Row row, List<Joined?[]> sites, int checkedSites)
    {
        var language = plan.DocumentLanguage;
        var chosen = sites.Count == checkedSites
            ? ""
            : new Localized($"、{checkedSites} 地点のうち照査比が最大の地点", $", the worst of {checkedSites} places").In(language);
        var title = new ScalarNode($"{plan.Project.Title} ({plan.NameOf(row, language)}{chosen})");
        var seals = plan.Project.Approvals.Select(approval => approval.Seal).OfType<SealImage>().DistinctBy(seal => seal.Path)
            .ToDictionary(seal => seal.Path, seal => seal.Bytes);
        return ProjectReader.Read(Document(row, sites).MergedWith(Nest("project.title", title)), plan.Catalog, new ProjectOptions { Seals = seals });
    }

    private MapNode Document(RowBlock.Row row, List<Joined?[]> sites)
    {
        if (_cases is [{ Index: < 0 } only] && sites.Count == 1)
            return WithValues(_document, only, row, sites[0]);
        var cases = new List<Node>();
        foreach (var source in _cases)
        {
            foreach (var (index, site) in sites.Index())
            {
                var own = WithValues(source.Own, source, row, site);
                if (sites.Count > 1)
                {
                    var id = $"{(source.Index < 0 ? "zone" : source.Id)}-{index + 1}";
                    own = own.With("id", new ScalarNode(id)).With("title", new ScalarNode(TitleOf(own, site, sites)));
                }
                cases.Add(own);
            }
        }
        return _document.With("cases", new ListNode(cases));
    }

    /// <summary>The case's own title, and the values that tell this site from the others.</summary>
    private string TitleOf(MapNode own, Joined?[] site, List<Joined?[]> sites)
    {
        var telling = Enumerable.Range(0, site.Length).Where(join => sites.Exists(other => other[join]?.Text != site[join]?.Text));
        var values = telling.Select(join => $"{plan.Joins.Joins[join].Settings.Label.In(plan.DocumentLanguage)} {site[join]!.Text}");
        return string.Join(" / ", values.Prepend(own.Scalar("title")?.Text).OfType<string>());
    }

    private MapNode WithValues(MapNode own, CaseSource source, RowBlock.Row row, Joined?[] site)
    {
        var (inputs, provenance) = (source.Merged(_document, "inputs"), source.Merged(_document, "provenance"));
        var hasLog = false;
        foreach (var (settings, joined) in plan.Joins.Joins.Select(join => join.Settings).Zip(site))
        {
            if (joined?.Value is MapNode ground && source.Ruleset.Find("ground.layers") is not null)
            {
                (inputs, hasLog) = (inputs.MergedWith(Nest(JoinSettings.Ground, ground)), true);
                provenance = ground.Entries.Aggregate(provenance, (map, entry) => map.With($"ground.{entry.Key}", Both(joined.Source)));
            }
            else if (joined is not null && settings.Target?.In(source.Ruleset) is { } target)
                (inputs, provenance) = (Put(inputs, target, joined.Text, source.Ruleset), provenance.With(target.Path, Both(joined.Source)));
        }
        foreach (var column in plan.Columns.Inputs)
        {
            if (row[column.Index].IsWhiteSpace() || column.Target.In(source.Ruleset) is not { } target)
                continue;
            inputs = Put(inputs, target, column.ForProject(row[column.Index]), source.Ruleset);
            // Otherwise the book would credit the log with it.
            if (hasLog && target.Path.StartsWith("ground.", StringComparison.Ordinal))
            {
                var (file, name) = (Path.GetFileName(plan.Table.Path), plan.Table.NameOfRow(row.Number));
                provenance = provenance.With(target.Path, Both(new($"{file} {name.Ja}", $"{file} {name.En}")));
            }
        }
        return provenance.IsBlank ? own.With("inputs", inputs) : own.With("inputs", inputs).With("provenance", provenance);
    }

    private static MapNode Put(MapNode inputs, InputTarget target, string text, Ruleset ruleset)
    {
        if (target.Input.Per is not { } list)
            return inputs.MergedWith(Nest(target.Path, new ScalarNode(text)));
        // A row may add items. One that it leaves incomplete is reported as such.
        var items = (NodePath.Find(inputs, list.Id) as ListNode)?.Items.ToList() ?? [];
        items.AddRange(Enumerable.Repeat(Nothing, Math.Max(0, target.Item + 1 - items.Count)));
        string FieldOf(InputDefinition input) => input.Id[(list.Id.Length + "[].".Length)..];
        var item = items[target.Item] is ListNode positional
            ? new MapNode([.. ruleset.Inputs.Where(input => input.Per == list).Zip(positional.Items, (input, value) => new Entry(FieldOf(input), value))])
            : items[target.Item] as MapNode ?? Nothing;
        items[target.Item] = item.MergedWith(Nest(FieldOf(target.Input), new ScalarNode(text)));
        return inputs.MergedWith(Nest(list.Id, new ListNode(items)));
    }

    private static MapNode Nest(string path, Node value) =>
        (MapNode)path.Split('.').Reverse().Aggregate(value, (inner, key) => new MapNode([new Entry(key, inner)]));

    private static MapNode Both(Localized text) => new([new Entry("ja", new ScalarNode(text.Ja)), new Entry("en", new ScalarNode(text.En))]);
}
