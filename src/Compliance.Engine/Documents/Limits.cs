namespace Compliance.Engine.Documents;

/// <summary>The sizes past which input is refused before any work is done. docs/input.md states them.</summary>
internal static class Limits
{
    public const int FileMegabytes = 10;
    public const int Depth = 64;
    public const int Nodes = 100_000;
    public const int Cases = 10_000;
    public const int NodesOfAllCases = 2_000_000;
    public const int Approvals = 50;
    public const int ListItems = 1_000;
    public const int SealMegabytes = 5;
    public const int SealMegapixels = 25;

    /// <summary>The nodes that a text counts as. A long one counts as many, since each copy of it is printed.</summary>
    public static int Weight(string text) => 1 + (text.Length / 256);
}
