using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Columns;
using Compliance.Networks.Geography;
using Compliance.Networks.Joins;
using Compliance.Networks.Output;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>One check for each row of a table.</summary>
internal sealed class BatchRun : IDisposable
{
    private readonly BatchPlan _plan;
    private readonly OutputFormat _format;

    private BatchRun(BatchPlan plan, OutputFormat format, IReadOnlyList<Diagnostic> warnings) => (_plan, _format, Warnings) = (plan, format, warnings);

    /// <summary>Those of the project, the table's header and the layers.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The headings of the columns that only pass through.</summary>
    public IReadOnlyList<string> UnusedColumns => _plan.Columns.Unused;

    /// <summary>Reads the header and the layers, and refuses all that can be refused before the first row.</summary>
    /// <param name="project">Read with <see cref="ProjectOptions.DeferMissing"/>.</param>
    public static BatchRun Open(Project project, RulesetCatalog catalog, BatchOptions options)
    {
        var format = OutputFile.FormatOf(options.OutputPath);
        OutputFile.RefuseToOverwriteInput(project, options);
        var (names, bag) = (new InputNames([.. project.Cases.Select(source => source.Ruleset).Distinct()]), new DiagnosticBag());
        foreach (var warning in project.Warnings.Concat(project.Cases.SelectMany(source => source.Warnings)))
            bag.Add(warning);

        var columns = new ColumnMap(names, project.Columns);
        var tableOptions = columns.Options with { Sheet = options.Sheet, Crs = options.Crs is null ? null : EpsgCodes.Find(options.Crs) };
        var table = Table.Open(options.TablePath, tableOptions);
        try
        {
            columns.Read(table, RowResult.EarlierResults(table.Headings), bag);
            var joins = new JoinSet(new JoinReader(project, names, bag).Read());
            if (!bag.HasErrors)
                CheckCover(project, columns, joins, table, bag);
            bag.ThrowIfErrors();
            var positions = joins.Joins.Count > 0 || format is OutputFormat.GeoJson or OutputFormat.Map ? Positions.Of(table, columns.Meanings) : null;
            if (format == OutputFormat.Xlsx && HasMoreRows(options.TablePath, tableOptions, XlsxSink.MostRows))
                throw XlsxSink.TooManyRows(options.OutputPath);
            return new BatchRun(new BatchPlan(project, catalog, options, table, columns, joins, positions), format, [.. bag.All, .. table.Notes]);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    /// <param name="onProgress">Takes the part of the table that has been read, and the rows done. One thread calls it at a time.</param>
    public BatchSummary Run(Action<double, long>? onProgress = null, CancellationToken cancellation = default)
    {
        var (table, summary, names) = (_plan.Table, new BatchSummary(_plan), _plan.Options.Books is null ? null : new BookNames());
        var progress = 0.0;
        bool ReadRow(CheckedBlock block)
        {
            if (!table.ReadRow(block.Input))
                return false;
            if (block.Input.Count == 1)
                progress = table.Progress;
            if (names is not null)
                block.BookNames.Add(names.For(block.Input[block.Input.Count - 1][_plan.Columns.Id], block.Input[block.Input.Count - 1].Number));
            return true;
        }

        AtomicFile.Write(_plan.Options.OutputPath, file =>
        {
            OutputFile.CreateFolder(_plan.Options.Books?.Folder);
            using var sink = OutputFile.SinkFor(_format, file, _plan);
            Action<CheckedBlock> NewWorker() => (Action<CheckedBlock>)new RowChecker(_plan).Check + sink.Encode;
            new BlockPipeline(ReadRow, NewWorker, block =>
            {
                sink.Write(block);
                summary.Add(block);
                onProgress?.Invoke(progress, summary.Rows);
            }).Run(cancellation);
            // No rows must not pass for all OK.
            if (summary.Rows == 0)
                throw new InputException(
                    new("照査する行がありません。", "There are no rows to check."),
                    new("見出しの下に行を書いてください。", "Add rows under the header."),
                    table.Place);
            sink.Finish();
        });
        summary.Warnings.AddRange(table.Notes.Except(Warnings));
        return summary;
    }

    public void Dispose() => _plan.Table.Dispose();

    /// <summary>Refuses a run in which every row would fail alike, or in which the table would change nothing.</summary>
    private static void CheckCover(Project project, ColumnMap columns, JoinSet joins, Table table, DiagnosticBag bag)
    {
        List<string> given = [.. columns.Inputs.Select(column => column.Target.Path), .. joins.Joins.Select(join => join.Settings.Path)];
        static bool IsWithin(string path, string group) =>
            path.StartsWith(group, StringComparison.Ordinal) && path.AsSpan(group.Length) is [] or ['.' or '[', ..];
        foreach (var missing in project.Cases.SelectMany(source => source.Missing))
        {
            if (!given.Exists(path => IsWithin(path, missing.Path!) || IsWithin(missing.Path!, path)))
                bag.Add(missing with { Cure = new("プロジェクトに書くか、表の列か joins で与えてください。", "Give it in the project, in a column of the table, or by a join.") });
        }
        if (given.Count == 0 && table.Headings.Count > 0)
        {
            var listed = TerminalText.Excerpt(string.Join(", ", table.Headings));
            var example = project.Cases[0].Ruleset.Inputs.FirstOrDefault(input => input.Kind == InputKind.Quantity && input.Per is null);
            bag.Add(new Diagnostic(
                new(
                    $"入力を与える列がないため、どの行も同じ結果になります。見出し: {listed}",
                    $"No column gives an input, so every row has the same result. The headings are: {listed}"),
                new($"見出しを「{example?.Id} [{example?.Unit.Name}]」のようにするか、プロジェクトの columns: で対応づけてください。",
                    $"Head a column as in '{example?.Id} [{example?.Unit.Name}]', or map it with columns: in the project."),
                table.Place)
            { IsWarning = table.IsLayer || columns.Id >= 0 });
        }
    }

    private static bool HasMoreRows(string path, TableOptions options, int most)
    {
        if (new FileInfo(path).Length < 2L * most || Path.GetExtension(path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase))
            return false;
        using var table = Table.Open(path, options);
        var count = 0;
        for (var block = new RowBlock(); count <= most && table.ReadRow(block); block.Clear())
            count++;
        return count > most;
    }
}
