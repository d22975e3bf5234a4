using Compliance.Engine.Diagnostics;
using Compliance.Networks.Output;

namespace Compliance.Networks.Batch;

/// <summary>A row that the closing summary names.</summary>
/// <param name="Detail">Its governing check, or its errors.</param>
internal sealed record NamedRow(long Number, string Name, RowVerdict Verdict, double Ratio, string Detail);

/// <summary>The count of each verdict, the worst rows and the first errors.</summary>
internal sealed class BatchSummary(BatchPlan plan)
{
    private const int MostNamed = 5;

    private readonly long[] _counts = new long[3];

    public long Ok => _counts[(int)RowVerdict.Ok];

    public long Ng => _counts[(int)RowVerdict.Ng];

    public long Errors => _counts[(int)RowVerdict.Error];

    public long Rows => Ok + Ng + Errors;

    /// <summary>The rows' numbers count features, and not lines.</summary>
    public bool IsOfLayer => plan.Table.IsLayer;

    /// <summary>How many rows got a verdict with a warning.</summary>
    public long Warned { get; private set; }

    /// <summary>What reading the rows warned of.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>By falling ratio.</summary>
    public List<NamedRow> Worst { get; } = [];

    public List<NamedRow> FirstErrors { get; } = [];

    public void Add(CheckedBlock block)
    {
        var message = RowResult.MessageCell(plan);
        for (var index = 0; index < block.Outcomes.Count; index++)
        {
            var (verdict, ratio, _) = block.Outcomes[index];
            _counts[(int)verdict]++;
            if (verdict == RowVerdict.Error)
            {
                if (FirstErrors.Count < MostNamed)
                    FirstErrors.Add(Named(block, index, message));
                continue;
            }
            Warned += block.Results[index][message].IsEmpty ? 0 : 1;
            if (Worst.Count < MostNamed || ratio > Worst[^1].Ratio)
                Rank(Named(block, index, RowResult.GoverningCell));
        }
    }

    private void Rank(NamedRow row)
    {
        Worst.Insert(Worst.FindLastIndex(other => other.Ratio >= row.Ratio) + 1, row);
        if (Worst.Count > MostNamed)
            Worst.RemoveAt(MostNamed);
    }

    private NamedRow Named(CheckedBlock block, int index, int detailCell) => new(
        block.Input[index].Number, plan.NameOf(block.Input[index], plan.Options.Language), block.Outcomes[index].Verdict, block.Outcomes[index].Ratio,
        block.Results[index][detailCell].ToString());
}
