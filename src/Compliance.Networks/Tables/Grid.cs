namespace Compliance.Networks.Tables;

/// <summary>The rows of a text file or a sheet as they stand, title and all.</summary>
internal interface IGrid : IDisposable
{
    double Progress { get; }

    /// <summary>Adds the next row to the block, even an empty one; false at the end.</summary>
    bool ReadRow(RowBlock block);
}

/// <summary>One way to read a file: one of its sheets, or one of the separators.</summary>
/// <param name="Top">Its first rows, among which the header is sought.</param>
internal sealed record GridCandidate(IReadOnlyList<string[]> Top, Func<IGrid> Open, string? Sheet = null, bool HasDecimalComma = false)
{
    public const int TopRows = 100;

    public static List<string[]> ReadTop(IGrid grid, List<string[]> top)
    {
        var block = new RowBlock();
        for (; top.Count < TopRows && grid.ReadRow(block); block.Clear())
            top.Add(block[0].ToArray());
        return top;
    }
}
