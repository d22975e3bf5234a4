using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Networks.Columns;
using Compliance.Networks.Joins;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>Runs one of the project's cases for row after row, on one thread.</summary>
internal sealed class CaseRunner
{
    private readonly InputColumn[] _columns;
    private readonly double[] _cells;
    private readonly InputTarget?[] _joins;
    private readonly Values _values;
    private Values? _pattern;

    public CaseRunner(ProjectCase source, BatchPlan plan)
    {
        var ruleset = source.Ruleset;
        (Id, Evaluator, _values) = (source.Id, new Evaluator(source), new Values(ruleset.SlotCount));
        _columns = [.. plan.Columns.Inputs.Select(column => column.Target.In(ruleset) is { } target ? column with { Target = target } : null)
            .OfType<InputColumn>()];
        _cells = new double[_columns.Length];
        _joins = [.. plan.Joins.Joins.Select(join => join.Settings.Target?.In(ruleset))];
        CheckColumns = [.. ruleset.Checks.Select(check => plan.Checks.Index().First(other => other.Item.Id == check.Id).Index)];
    }

    public string Id { get; }

    public Evaluator Evaluator { get; }

    /// <summary>For each of its ruleset's checks, the place among <see cref="BatchPlan.Checks"/>.</summary>
    public int[] CheckColumns { get; }

    public void ReadCells(RowBlock.Row row, RowMessages messages)
    {
        for (var index = 0; index < _columns.Length; index++)
        {
            var cell = row[_columns[index].Index];
            _cells[index] = cell.IsWhiteSpace() ? double.NaN : Accept(_columns[index].Read(cell), messages);
        }
    }

    /// <summary>Lays the site's and the cells' values over those of a row of the same pattern, and evaluates.</summary>
    public bool Run(Values pattern, Joined?[] site, RowMessages messages)
    {
        // Rows of one pattern set the same slots, so each covers what the last one left.
        if (pattern != _pattern)
            _values.CopyFrom(_pattern = pattern);
        for (var index = 0; index < _joins.Length; index++)
        {
            if (_joins[index] is { } target && site[index] is { } joined)
                Set(target, Accept(InputReader.Read(target.Input, joined.Text, item: Math.Max(target.Item, 0)), messages));
        }
        for (var index = 0; index < _columns.Length; index++)
        {
            if (!double.IsNaN(_cells[index]))
                Set(_columns[index].Target, _cells[index]);
        }
        if (messages.HasErrors)
            return false;
        var isJudged = Evaluator.Run(_values);
        messages.Add(isJudged ? Evaluator.Warnings : Evaluator.Errors);
        return isJudged;
    }

    private static double Accept(Reading reading, RowMessages messages)
    {
        if ((reading.Error ?? reading.Warning) is Diagnostic said)
            messages.Add(said);
        return reading.Value;
    }

    private void Set(InputTarget target, double value)
    {
        if (target.Item < 0)
            _values.Scalars[target.Input.Slot] = value;
        else
            _values.Columns[target.Input.Slot][target.Item] = value;
    }
}
