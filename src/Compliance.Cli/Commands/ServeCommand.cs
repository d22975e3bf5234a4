using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Web;
using Compliance.Web.Api;

namespace Compliance.Cli.Commands;

internal sealed class ServeCommand : ToolCommand
{
    private readonly Argument<string?> _project;
    private readonly Option<int?> _port;
    private readonly Option<bool> _noBrowser;
    private readonly Option<bool> _allowOutsideFiles;

    public ServeCommand(Terminal terminal)
        : base("serve", new("入力と照査をブラウザーで行うページを開く", "Open a local web page for input and checking"), terminal)
    {
        _project = AddArgument<string?>("PROJECT", new("最初に開くプロジェクトファイルか計算書", "A project file or a book to open first"));
        _project.Arity = ArgumentArity.ZeroOrOne;
        _port = AddOption<int?>("--port", "N", new("ポート番号（0 なら空いているもの）", "The port to listen on; 0 takes any free one"));
        _noBrowser = AddOption<bool>("--no-browser", null, new("ブラウザーを開かない", "Do not open a browser"));
        _allowOutsideFiles = AddOption<bool>("--allow-outside-files", null, new("プロジェクトのフォルダーの外の印影も読む", "Read seals outside the project's folder too"));
        AddRulesetsOption();
    }

    protected override int Run(ParseResult parsed)
    {
        if (parsed.GetValue(_port) is < 0 or > ushort.MaxValue)
            throw new InputException(new("このポート番号はありません。", "There is no such port."),
                new("--port には 0～65535 を指定してください。", "Give --port a number from 0 to 65535."));
        var catalog = Catalog(parsed);
        var options = new ServerOptions(catalog)
        {
            Port = parsed.GetValue(_port),
            Language = ChosenLanguage(parsed),
            Project = parsed.GetValue(_project) is { } path ? OpenedProject.Load(path, catalog, parsed.GetValue(_allowOutsideFiles)) : null,
        };
        ServeAsync(options, opensBrowser: !parsed.GetValue(_noBrowser)).GetAwaiter().GetResult();
        return ExitStatus.Ok;
    }

    private static void OpenBrowser(Uri address)
    {
        // Without a desktop, the system might start a text browser in this very terminal.
        if (OperatingSystem.IsLinux()
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY") + Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")))
            return;
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser, and the address has been printed.
        }
    }

    private async Task ServeAsync(ServerOptions options, bool opensBrowser)
    {
        var stopped = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void Stop(PosixSignalContext signal) => signal.Cancel = stopped.TrySetResult();
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            end = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

        _ = Task.Run(() => Rehearsal.Run(options));
        await using var server = await WebServer.StartAsync(options);
        Terminal.Out.WriteLine(server.Address);
        Terminal.Out.Flush();
        Terminal.Error.WriteLine(Terminal.Say("このアドレスをブラウザーで開いてください。終了するには Ctrl+C を押します。", "Open this address in a browser. Press Ctrl+C to stop."));
        if (opensBrowser)
            _ = Task.Run(() => OpenBrowser(server.Address));
        await stopped.Task;
    }
}
