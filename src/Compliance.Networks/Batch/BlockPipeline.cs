using System.Runtime.ExceptionServices;
using Compliance.Networks.Output;
using Compliance.Networks.Tables;

namespace Compliance.Networks.Batch;

/// <summary>
/// Runs a table through every core and keeps its order. Each thread reads a block, works on it, and waits its turn
/// to hand it over. It holds one block at a time, so memory does not grow with the table.
/// </summary>
internal sealed class BlockPipeline(Table table, int rowsPerBlock, Func<Action<CheckedBlock>> newWorker, Action<CheckedBlock> handOver)
{
    private const int CharactersPerBlock = 1 << 18;

    private readonly Lock _reading = new();
    private readonly object _turns = new();
    private long _blocksRead, _blocksHandedOver;
    private bool _isAtEnd;
    private volatile ExceptionDispatchInfo? _failure;

    public void Run(CancellationToken cancellation)
    {
        // One thread more than the cores fills the gaps in which another reads, writes or waits.
        var threads = Enumerable.Range(0, Environment.ProcessorCount + 1).Select(_ => new Thread(() => Work(cancellation), maxStackSize: 8 << 20) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        _failure?.Throw();
    }

    private void Work(CancellationToken cancellation)
    {
        try
        {
            var block = new CheckedBlock();
            Action<CheckedBlock>? work = null;
            while (_failure is null && Read(block) is { } turn)
            {
                cancellation.ThrowIfCancellationRequested();
                (work ??= newWorker())(block);
                HandOver(block, turn);
            }
        }
        catch (Exception e)
        {
            lock (_turns)
            {
                _failure ??= ExceptionDispatchInfo.Capture(e);
                Monitor.PulseAll(_turns);
            }
        }
    }

    private long? Read(CheckedBlock block)
    {
        block.Clear();
        lock (_reading)
        {
            while (!_isAtEnd && block.Input.Count < rowsPerBlock && block.Input.Size < CharactersPerBlock)
            {
                // A reader that throws is not asked again.
                _isAtEnd = true;
                _isAtEnd = !table.ReadRow(block.Input);
            }
            return block.Input.Count > 0 ? _blocksRead++ : null;
        }
    }

    private void HandOver(CheckedBlock block, long turn)
    {
        lock (_turns)
        {
            while (_blocksHandedOver != turn && _failure is null)
                Monitor.Wait(_turns);
            if (_failure is null)
                handOver(block);
            _blocksHandedOver++;
            Monitor.PulseAll(_turns);
        }
    }
}
