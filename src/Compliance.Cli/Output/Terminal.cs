using System.Buffers;
using System.Text;
using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Text;

namespace Compliance.Cli.Output;

/// <summary>ANSI styles. Colour only underlines what the words already say.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Caution = 33,
}

/// <summary>Where a command speaks: results to <see cref="Out"/>, messages to <see cref="Error"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Language language, bool hasColour = false) : IDisposable
{
    /// <summary>Buffered: flush it before waiting for anything.</summary>
    public TextWriter Out => output;

    public TextWriter Error => error;

    public Language Language => language;

    public static Terminal OfProcess(string[] arguments)
    {
        // UTF-16 reaches a Windows console whole, whatever its code page, and leaves that code page alone.
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Encoding.Unicode;
        var hasColour = !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && (OperatingSystem.IsWindows() ? Environment.GetEnvironmentVariable("WT_SESSION") is not null
            : Environment.GetEnvironmentVariable("TERM") != "dumb");
        return new Terminal(
            OperatingSystem.IsWindows() && !Console.IsOutputRedirected ? Console.Out : Utf8(Console.OpenStandardOutput(), autoFlush: false),
            OperatingSystem.IsWindows() && !Console.IsErrorRedirected ? Console.Error : Utf8(Console.OpenStandardError(), autoFlush: true),
            UserLanguage.Of(arguments),
            hasColour);
    }

    public string Say(Localized text) => text.In(language);

    public string Say(string japanese, string english) => language == Language.Japanese ? japanese : english;

    /// <summary>Styles a text, and makes any control characters that a user put in it harmless.</summary>
    public string Paint(string text, Style style = Style.Plain) =>
        hasColour && style != Style.Plain ? $"\e[{(int)style}m{TerminalText.Harmless(text)}\e[0m" : TerminalText.Harmless(text);

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
            error.WriteLine(DiagnosticText.Render(diagnostic, language).TrimEnd() + error.NewLine);
    }

    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonWriter.Options))
            write(json);
        output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
        output.Write('\n');
    }

    public void Dispose()
    {
        try
        {
            output.Flush();
        }
        catch (IOException)
        {
            // The command has already reported that it could not write.
        }
    }

    private static StreamWriter Utf8(Stream stream, bool autoFlush) => new(stream, new UTF8Encoding(false), 1 << 14) { AutoFlush = autoFlush };
}
