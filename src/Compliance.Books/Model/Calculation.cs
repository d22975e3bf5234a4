using Compliance.Engine.Typesetting;

namespace Compliance.Books.Model;

/// <summary>One step, kept on one page where it can be.</summary>
/// <param name="Left">The symbol, shown once before the first sign.</param>
/// <param name="Lines">The formula, the numbers put in and the result, one below the other with their signs aligned.</param>
internal sealed record Calculation(MathNode? Left, IReadOnlyList<CalculationLine> Lines) : Block
{
    public IReadOnlyList<Inline> Title { get; init; } = [];

    /// <summary>The branch or table row taken, with its numbers; shown under the lines.</summary>
    public IReadOnlyList<Inline> Condition { get; init; } = [];

    /// <summary>The rows after ここに (in English, "where").</summary>
    public IReadOnlyList<LegendRow> Legend { get; init; } = [];

    /// <summary>Shown small and muted, to the right of the title where it fits.</summary>
    public IReadOnlyList<Inline> Source { get; init; } = [];

    /// <summary>The reason for an override; shown after a ※.</summary>
    public IReadOnlyList<Inline> OverrideNote { get; init; } = [];
}

/// <param name="Sign">What stands before the line: usually "=", or empty.</param>
internal sealed record CalculationLine(MathNode Math, string Sign = "=")
{
    /// <summary>A result is set off so that the eye finds it.</summary>
    public bool IsResult { get; init; }

    /// <summary>What follows on the same line: an override mark, a badge, a remark.</summary>
    public IReadOnlyList<Inline> After { get; init; } = [];
}

/// <param name="Value">The value with its unit, or the unit alone.</param>
internal sealed record LegendRow(MathNode Symbol, IReadOnlyList<Inline> Meaning, IReadOnlyList<Inline> Value);
