using System.Runtime.CompilerServices;
using Compliance.Engine.Expressions;

namespace Compliance.Engine.Evaluation;

/// <summary>Machine code for something that has run often enough to repay compiling it. A single check never gets that far.</summary>
internal sealed class HotCode(Func<Func<Frame, double>> compile)
{
    public const int Threshold = 2000;

    private Func<Frame, double>? _code;
    private int _runs;

    /// <summary>The code, or null while it is cold. Each call counts as a run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Func<Frame, double>? Get() => _code ?? Count();

    private Func<Frame, double>? Count() =>
        Interlocked.Increment(ref _runs) == Threshold && RuntimeFeature.IsDynamicCodeCompiled ? _code = compile() : null;
}
