using Compliance.Networks.Tables;

namespace Compliance.Networks.Output;

internal enum ColumnRole
{
    Other,
    Id,
    Input,
    Verdict,
    Governing,
    Ratio,
    Message,
    Book,
}

/// <param name="Index">Its place among the table's cells, or among the result's.</param>
internal readonly record struct OutputColumn(string Heading, ColumnRole Role, int Index, bool IsResult)
{
    public ReadOnlySpan<char> TextIn(CheckedBlock block, int row) => (IsResult ? block.Results : block.Input)[row][Index];

    public CellKind KindIn(CheckedBlock block, int row) => (IsResult ? block.Results : block.Input)[row].KindOf(Index);

    /// <summary>The cell as a number, for the formats that tell numbers from text. An id or a code such as 007 stays text.</summary>
    public double? NumberIn(CheckedBlock block, int row) => (KindIn(block, row), Role) switch
    {
        (CellKind.Number, _) or (CellKind.Untyped, ColumnRole.Input) when CellNumber.TryRead(TextIn(block, row), out var number) && Math.Abs(number) < 1e15 =>
            number,
        (CellKind.Untyped, not ColumnRole.Id) when CellNumber.IsCanonical(TextIn(block, row), out var number) => number,
        _ => null,
    };
}
