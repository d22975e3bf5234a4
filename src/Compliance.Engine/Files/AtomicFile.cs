using System.Runtime.InteropServices;

namespace Compliance.Engine.Files;

/// <summary>Writes a file whole or not at all: into a temporary file beside it, which then takes its name.</summary>
internal static class AtomicFile
{
    private static readonly HashSet<string> Unfinished = [];
    private static PosixSignalRegistration[]? _signals;
    private static long _quietUntil;

    public static void Write(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <param name="write">It may close the stream. If it throws, an existing file stays as it was.</param>
    /// <exception cref="Diagnostics.InputException">The folder is missing, the file is locked or read-only, or the disk is full.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
            throw FileFaults.BadName(path);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw FileFaults.IsFolder(path);
        try
        {
            var target = Path.GetFullPath(path);
            if (!IsDevice(target) && new FileInfo(target).LinkTarget is not null)
                target = File.ResolveLinkTarget(target, returnFinalTarget: true)!.FullName;
            // Opening it first finds a lock before the work is done.
            using (var existing = File.Exists(target)
                ? new FileStream(target, FileMode.Open, FileAccess.Write, IsDevice(target) ? FileShare.ReadWrite : FileShare.None)
                : null)
            {
                if (existing is not null && (IsDevice(target) || !existing.CanSeek))
                {
                    write(existing);
                    return;
                }
            }
            Replace(target, write);
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            throw FileFaults.Writing(path, fault);
        }
        catch (ArgumentOutOfRangeException fault) when (fault.StackTrace?.Contains("System.IO.RandomAccess", StringComparison.Ordinal) == true)
        {
            // This is how .NET reports a file that outgrows its quota.
            throw FileFaults.Writing(path, new IOException(fault.Message, hresult: 27));
        }
    }

    /// <summary>A device is written in place, as a rename would put a plain file where /dev/null was.</summary>
    public static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    private static void Replace(string target, Action<Stream> write)
    {
        var temporary = Path.Combine(Path.GetDirectoryName(target)!, $".compliance-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = Create(temporary))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                write(stream);
            }
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            lock (Unfinished)
            {
                Delete(temporary);
                Unfinished.Remove(temporary);
            }
        }
    }

    private static FileStream Create(string temporary)
    {
        lock (Unfinished)
        {
            // After a signal the process ends in a moment, and a file begun meanwhile would be left behind.
            if (_quietUntil - Environment.TickCount64 is > 0 and var wait)
                Thread.Sleep((int)wait);
            _signals ??= [On(PosixSignal.SIGINT), On(PosixSignal.SIGTERM), On(PosixSignal.SIGHUP), On(PosixSignal.SIGQUIT)];
            Unfinished.Add(temporary);
            return new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 65536);
        }
    }

    private static PosixSignalRegistration On(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ =>
    {
        lock (Unfinished)
        {
            foreach (var temporary in Unfinished)
                Delete(temporary);
            _quietUntil = Environment.TickCount64 + 2000;
        }
    });

    private static void Delete(string temporary)
    {
        try
        {
            File.Delete(temporary);
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            // The fault that brought us here is the one to report.
        }
    }
}
