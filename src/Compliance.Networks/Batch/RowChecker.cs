using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Networks.Joins;
using Compliance.Networks.Output;
using Compliance.Networks.Tables;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Batch;

/// <summary>Checks rows on one thread: each in every case and at every site, where the worst governs.</summary>
internal sealed class RowChecker
{
    // Each takes some twenty pages, and an interpolated value differs at every vertex of a line.
    private const int MostSitesInBook = 4;

    private readonly BatchPlan _plan;
    private readonly CaseRunner[] _cases;
    private readonly RowProject _projects;
    private readonly RowPatterns _patterns;
    private readonly RowMessages _messages;
    private readonly RowResult _result;

    // A site is a set of joined values. Without joins, each row has one empty site.
    private readonly List<Joined?[]> _sites = [[]];
    private readonly int[] _columnOverJoin;
    private readonly bool[] _isSkipped;

    public RowChecker(BatchPlan plan)
    {
        (_plan, _projects, _messages, _result) = (plan, new RowProject(plan), new RowMessages(plan.Options.Language), new RowResult(plan));
        _patterns = new RowPatterns(plan, _projects);
        _cases = [.. plan.Project.Cases.Select(source => new CaseRunner(source, plan))];
        _columnOverJoin = [.. plan.Joins.Joins.Select(join => plan.Columns.Inputs.Find(column => column.Target.Path == join.Settings.Path)?.Index ?? -1)];
        _isSkipped = new bool[_columnOverJoin.Length];
    }

    public void Check(CheckedBlock block)
    {
        for (var index = 0; index < block.Input.Count; index++)
        {
            var row = block.Input[index];
            var (position, unplaced) = _plan.Positions?.Read(row) ?? default;
            _messages.Clear();
            _result.Clear();
            if (_plan.Table.FaultOf(row) is { } fault)
                _messages.Error(fault);
            else
                Check(row, position, unplaced);
            if (!_messages.HasErrors && _plan.Options.Books is { } books)
                WriteBook(row, books, block.BookNames[index]);
            if (_plan.Table.HasDecimalComma && !_messages.HasErrors)
                UseDecimalPoints(row);
            block.Outcomes.Add(_result.AddTo(block.Results, _messages) with { Position = position });
        }
    }

    private void Check(RowBlock.Row row, Geometry? position, Localized? unplaced)
    {
        foreach (var runner in _cases)
            runner.ReadCells(row, _messages);
        if (_isSkipped.Length > 0)
            FindSites(row, position, unplaced);
        else if (unplaced is not null)
            _messages.Add(new Diagnostic(unplaced) { IsWarning = true });

        for (var index = 0; index < _sites.Count && !_messages.HasErrors; index++)
        {
            var site = _sites[index];
            var pattern = _patterns.Of(row, site);
            _messages.Add(pattern.Said);
            for (var at = 0; at < _cases.Length && !_messages.HasErrors; at++)
            {
                if (_cases[at].Run(pattern.Inputs[at], site, _messages))
                    _result.Take(_cases[at], site);
            }
            if (_messages.HasErrors)
                BlameSite(site);
        }
    }

    private void FindSites(RowBlock.Row row, Geometry? position, Localized? unplaced)
    {
        _sites.Clear();
        for (var join = 0; join < _isSkipped.Length; join++)
            _isSkipped[join] = !row[_columnOverJoin[join]].IsWhiteSpace();
        if (!_isSkipped.Contains(false))
            _sites.Add(new Joined?[_isSkipped.Length]);
        else if ((unplaced ?? _plan.Joins.Find(position!, _isSkipped, _sites)) is { } fault)
            _messages.Error(fault);
    }

    private void BlameSite(Joined?[] site)
    {
        _result.Site = site;
        if (site is [{ Value: MapNode, Source: var log }, ..])
        {
            _messages.Lead(new(
                $"地盤は {log.Ja} から取りました。柱状図にない値は、結合の assume かプロジェクトの ground に書きます。",
                $"The ground is from {log.En}. What a log does not say goes in the join's 'assume' or the project's 'ground'."));
        }
    }

    // The results are not separated by semicolons, so there 1,200 would mean a thousand times as much.
    private void UseDecimalPoints(RowBlock.Row row)
    {
        foreach (var column in _plan.Columns.Inputs)
        {
            if (column.Target.Input.Kind == InputKind.Quantity && !row[column.Index].Contains('.'))
                row.Replace(column.Index, ',', '.');
        }
    }

    private void WriteBook(RowBlock.Row row, BookOptions books, string name)
    {
        Result result;
        try
        {
            result = Calculator.Calculate(
                _projects.ForBook(row, _sites.Count <= MostSitesInBook ? _sites : _sites.FindAll(_result.IsWorstAt), _sites.Count));
        }
        catch (InputException fault)
        {
            _messages.Add(fault.Diagnostics);
            return;
        }
        _messages.Add([.. books.Write(result, Path.Combine(books.Folder, name))]);
        _result.Book = name;
    }
}
