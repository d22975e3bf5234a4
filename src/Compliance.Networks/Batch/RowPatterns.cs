using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Networks.Joins;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <param name="Inputs">By case. Empty if there is an error.</param>
/// <param name="Said">What is missing, and what the log's values are warned of.</param>
internal sealed record RowPattern(Values[] Inputs, Diagnostic[] Said);

/// <summary>
/// Which inputs exist, take defaults or are missing depends only on which cells are filled and on the borehole log. So the first
/// row of each such pattern goes through the project reader whole, and later ones only change numbers. One thread owns an instance.
/// </summary>
internal sealed class RowPatterns(BatchPlan plan, RowProject projects)
{
    private const int MostRemembered = 2048;

    private readonly int[] _columns = [.. plan.Columns.Inputs.Select(column => column.Index)];
    private readonly char[] _filled = new char[plan.Columns.Inputs.Count];
    private readonly Dictionary<Key, RowPattern> _known = [];
    private Key _lastKey;
    private RowPattern? _last;

    /// <summary>The row's cells must be good.</summary>
    public RowPattern Of(RowBlock.Row row, Joined?[] site)
    {
        for (var index = 0; index < _columns.Length; index++)
            _filled[index] = row[_columns[index]].IsWhiteSpace() ? '0' : '1';
        var log = site is [{ Value: MapNode ground }, ..] ? ground.Entries : null;
        if (_last is not null && log == _lastKey.Log && _filled.AsSpan().SequenceEqual(_lastKey.Filled))
            return _last;
        _lastKey = new Key(new string(_filled), log);
        if (_known.Count >= MostRemembered)
            _known.Clear();
        return _known.TryGetValue(_lastKey, out _last) ? _last : _last = _known[_lastKey] = Read(row, site, hasLog: log is not null);
    }

    private RowPattern Read(RowBlock.Row row, Joined?[] site, bool hasLog)
    {
        try
        {
            var cases = projects.Cases(row, site);
            // The project's own values were warned of once, and the cells' are for each row.
            var ofLog = cases.SelectMany(source => source.Warnings).Where(warning =>
                hasLog && warning.Path?.StartsWith("ground.", StringComparison.Ordinal) == true
                    && !plan.Columns.Inputs.Exists(column => column.Target.Path == warning.Path));
            return new RowPattern([.. cases.Select(source => source.Inputs)], [.. cases.SelectMany(source => source.Missing), .. ofLog]);
        }
        catch (InputException fault)
        {
            return new RowPattern([], [.. fault.Diagnostics]);
        }
    }

    /// <param name="Log">Compared by reference.</param>
    private readonly record struct Key(string Filled, IReadOnlyList<Entry>? Log);
}
