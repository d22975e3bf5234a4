using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Joins;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>All that is settled before the first row, and that the threads share.</summary>
/// <param name="Project">Read with <see cref="ProjectOptions.DeferMissing"/>.</param>
/// <param name="Positions">Null if nothing needs them.</param>
internal sealed record BatchPlan(
    Project Project,
    RulesetCatalog Catalog,
    BatchOptions Options,
    Table Table,
    ColumnMap Columns,
    JoinSet Joins,
    Positions? Positions)
{
    /// <summary>The checks of all cases, each id once, in the order of their columns.</summary>
    public IReadOnlyList<CheckDefinition> Checks { get; } = [.. Project.Cases.SelectMany(source => source.Ruleset.Checks).DistinctBy(check => check.Id)];

    public Language DocumentLanguage => Options.DocumentLanguage ?? Project.Language;

    /// <summary>A row's id, or else its number.</summary>
    public string NameOf(RowBlock.Row row, Language language) =>
        row[Columns.Id].Trim() is { IsEmpty: false } id ? id.ToString() : Table.NameOfRow(row.Number).In(language);
}
