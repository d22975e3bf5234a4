using System.Buffers;
using Compliance.Networks.Tables;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Output;

internal enum RowVerdict : byte
{
    Ok,
    Ng,
    Error,
}

/// <param name="Ratio">That of the governing check; NaN if there is none.</param>
/// <param name="Position">In world longitude and latitude, if anything needed it.</param>
internal readonly record struct RowOutcome(RowVerdict Verdict, double Ratio, Geometry? Position)
{
    public string Word => WordFor(Verdict);

    public static string WordFor(RowVerdict verdict) => verdict switch { RowVerdict.Ok => "ok", RowVerdict.Ng => "ng", _ => "error" };
}

/// <summary>The rows that one thread has in hand, on their way from the table to the output.</summary>
internal sealed class CheckedBlock
{
    public RowBlock Input { get; } = new();

    /// <summary>For each row of <see cref="Input"/>, the cells of the result columns.</summary>
    public RowBlock Results { get; } = new();

    public List<RowOutcome> Outcomes { get; } = [];

    /// <summary>For each row, its book's file name, if books are written.</summary>
    public List<string> BookNames { get; } = [];

    /// <summary>The rows as the output file holds them.</summary>
    public ArrayBufferWriter<byte> Encoded { get; } = new();

    public void Clear()
    {
        Input.Clear();
        Results.Clear();
        Outcomes.Clear();
        BookNames.Clear();
        Encoded.ResetWrittenCount();
    }
}
