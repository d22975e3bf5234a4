using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Networks.Joins;
using Compliance.Networks.Output;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>The result columns: their headings, and their cells for the row in hand.</summary>
internal sealed class RowResult(BatchPlan plan)
{
    public const int GoverningCell = 1;

    private readonly double[] _ratios = new double[plan.Checks.Count];
    private readonly Joined?[]?[] _worstSites = new Joined?[]?[plan.Checks.Count];
    private readonly string[] _checks = [.. plan.Checks.Select(check => check.Id)];
    private readonly bool _hasCases = plan.Project.Cases.Count > 1;
    private readonly int _joins = plan.Joins.Joins.Count;
    private int _governing;
    private string? _case;

    /// <summary>The joined values that govern, or that the row failed with.</summary>
    public Joined?[]? Site { get; set; }

    public string? Book { get; set; }

    public static int MessageCell(BatchPlan plan) => GoverningCell + plan.Checks.Count + 1;

    /// <summary>Tells an earlier run's result columns, which this run replaces, from a user's own column named "message".</summary>
    public static Func<string, bool> EarlierResults(IReadOnlyList<string> headings)
    {
        var hasResults = headings.Contains("verdict") && headings.Contains("governing");
        return heading => hasResults && (heading is "verdict" or "governing" or "message" || heading.Split(':') is ["ratio" or "join" or "source", _]
            || (heading is "case" or "book" && headings.ToList().IndexOf(heading) > headings.ToList().IndexOf("verdict")));
    }

    /// <summary>The columns of the output: the table's own, then the results.</summary>
    public static OutputColumn[] Columns(BatchPlan plan)
    {
        List<(string Heading, ColumnRole Role)> results =
        [
            ("verdict", ColumnRole.Verdict),
            ("governing", ColumnRole.Governing),
            .. plan.Checks.Select(check => ("ratio:" + check.Id, ColumnRole.Ratio)),
            ("message", ColumnRole.Message),
        ];
        if (plan.Project.Cases.Count > 1)
            results.Add(("case", ColumnRole.Other));
        results.AddRange(
            plan.Joins.Joins.SelectMany(
                join => new[] { ("join:" + join.Settings.Path, ColumnRole.Other), ("source:" + join.Settings.Path, ColumnRole.Other) }));
        if (plan.Options.Books is not null)
            results.Add(("book", ColumnRole.Book));

        var (isEarlier, taken) = (EarlierResults(plan.Table.Headings), results.Select(result => result.Heading).ToHashSet());
        string Unique(string heading) =>
            heading.Length == 0 ? "" : Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? heading : $"{heading} ({n})").First(taken.Add);
        ColumnRole RoleOf(int index) => index == plan.Columns.Id ? ColumnRole.Id
            : plan.Columns.Inputs.Exists(column => column.Index == index && column.Target.Input.Kind == InputKind.Quantity) ? ColumnRole.Input
            : Positions.PartOf(plan.Columns.Meanings[index]) is not (PositionPart.None or PositionPart.Mesh or PositionPart.Wkt) ? ColumnRole.Input
            : ColumnRole.Other;
        return
        [
            .. plan.Table.Headings.Index().Where(own => !isEarlier(own.Item))
            .Select(own => new OutputColumn(Unique(own.Item), RoleOf(own.Index), own.Index, IsResult: false)),
            .. results.Select((result, index) => new OutputColumn(result.Heading, result.Role, index, IsResult: true)),
        ];
    }

    public void Clear()
    {
        Array.Fill(_ratios, double.NaN);
        (_governing, _case, Site, Book) = (-1, null, null, null);
    }

    /// <summary>Takes in a run that has just given a verdict.</summary>
    public void Take(CaseRunner runner, Joined?[] site)
    {
        var ratios = runner.Evaluator.Ratios;
        if (_governing < 0 || ratios[runner.Evaluator.Governing] > _ratios[_governing])
            (_governing, _case, Site) = (runner.CheckColumns[runner.Evaluator.Governing], runner.Id, site);
        for (var check = 0; check < ratios.Length; check++)
        {
            ref var largest = ref _ratios[runner.CheckColumns[check]];
            if (ratios[check] > largest || double.IsNaN(largest))
                (largest, _worstSites[runner.CheckColumns[check]]) = (ratios[check], double.IsNaN(ratios[check]) ? null : site);
        }
    }

    /// <summary>Whether some check has its largest ratio at this site.</summary>
    public bool IsWorstAt(Joined?[] site) => Array.IndexOf(_worstSites, site) >= 0;

    public RowOutcome AddTo(RowBlock block, RowMessages messages)
    {
        var isError = messages.HasErrors;
        var ratio = isError ? double.NaN : _ratios[_governing];
        var outcome = new RowOutcome(isError ? RowVerdict.Error : ratio <= 1 ? RowVerdict.Ok : RowVerdict.Ng, ratio, null);
        block.AddCell(outcome.Word);
        AddText(block, isError ? null : _checks[_governing]);
        foreach (var each in _ratios)
            block.AddCell(isError || double.IsNaN(each) ? double.NaN : ResultJson.Tidy(each));
        block.AddCell(messages.ToString());
        if (_hasCases)
            AddText(block, isError ? null : _case);
        for (var join = 0; join < _joins; join++)
        {
            AddText(block, Site?[join]?.Text);
            AddText(block, Site?[join]?.Source.In(plan.Options.Language));
        }
        if (plan.Options.Books is not null)
            AddText(block, Book);
        block.EndRow(0);
        return outcome;
    }

    private static void AddText(RowBlock block, string? text) => block.AddCell(text, text is null ? CellKind.Untyped : CellKind.Text);
}
