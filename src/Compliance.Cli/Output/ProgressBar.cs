using System.Diagnostics;
using System.Globalization;

namespace Compliance.Cli.Output;

/// <summary>One line on stderr that shows how far a long run is. It appears only on a terminal, and is wiped at the end.</summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Width = 30;
    private const int LineWidth = 70;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    private long _shownAt = Stopwatch.GetTimestamp();
    private bool _isShown;

    public void Show(double part, long rows)
    {
        if (Stopwatch.GetElapsedTime(_shownAt) < Interval || Console.IsErrorRedirected)
            return;
        (_shownAt, _isShown, part) = (Stopwatch.GetTimestamp(), true, Math.Clamp(part, 0, 1));
        var bar = new string('#', (int)(part * Width)).PadRight(Width, '-');
        terminal.Error.Write(string.Create(CultureInfo.InvariantCulture, $"\r[{bar}] {(int)(part * 100),3} %  {rows:N0} {terminal.Say("行", "rows")}"));
    }

    public void Dispose()
    {
        if (_isShown)
            terminal.Error.Write($"\r{new string(' ', LineWidth)}\r");
    }
}
