using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Compliance.Networks.Output;

namespace Compliance.Networks.Batch;

/// <summary>
/// Runs a table through every core and keeps its order. Each thread reads a block, works on it, and waits its turn
/// to hand it over. It holds one block at a time, so memory does not grow with the table.
/// </summary>
internal sealed class BlockPipeline(Func<CheckedBlock, bool> readRow, Func<Action<CheckedBlock>> newWorker, Action<CheckedBlock> handOver)
{
    private const int MostRows = 1024;
    private const int MostCharacters = 1 << 18;

    private static readonly TimeSpan BlockTime = TimeSpan.FromMilliseconds(50);

    private readonly Lock _reading = new();
    private readonly object _turns = new();
    private long _blocksRead, _blocksHandedOver;
    private bool _isAtEnd;
    private volatile ExceptionDispatchInfo? _failure;

    public void Run(CancellationToken cancellation)
    {
        // One thread more than the cores fills the gaps in which another reads, writes or waits.
        var threads = Enumerable.Range(0, Environment.ProcessorCount + 1)
            .Select(_ => new Thread(() => Work(cancellation), maxStackSize: 8 << 20) { IsBackground = true }).ToList();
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
            for (var rows = 1; _failure is null && Read(block, rows) is { } turn;)
            {
                cancellation.ThrowIfCancellationRequested();
                var started = Stopwatch.GetTimestamp();
                (work ??= newWorker())(block);
                // A row may take a microsecond, or a second with a book or a mesh. Slow ones must still spread over the cores.
                rows = Stopwatch.GetElapsedTime(started) < BlockTime ? Math.Min(rows * 2, MostRows) : Math.Max(rows / 2, 1);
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

    private long? Read(CheckedBlock block, int rows)
    {
        block.Clear();
        lock (_reading)
        {
            while (!_isAtEnd && block.Input.Count < rows && block.Input.Size < MostCharacters)
            {
                // A reader that throws is not asked again.
                _isAtEnd = true;
                _isAtEnd = !readRow(block);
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
