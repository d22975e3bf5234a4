namespace Compliance.Networks.Output;

/// <summary>Writes checked rows to a file, in one format.</summary>
internal abstract class ResultSink(Stream file) : IDisposable
{
    protected Stream File { get; } = file;

    /// <summary>The work that can be done for many blocks at once, on any thread.</summary>
    public virtual void Encode(CheckedBlock block)
    {
    }

    /// <summary>Called for one block at a time, in the table's order.</summary>
    public virtual void Write(CheckedBlock block) => File.Write(block.Encoded.WrittenSpan);

    public virtual void Finish()
    {
    }

    public virtual void Dispose()
    {
    }
}
