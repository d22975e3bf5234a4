using System.CommandLine;
using System.Text;
using Compliance.Cli.Output;
using Compliance.Engine.Files;
using Compliance.Networks.Boreholes;

namespace Compliance.Cli.Commands;

internal sealed class ImportBoreholeCommand : ToolCommand
{
    private readonly Argument<string> _log;
    private readonly Option<string?> _output;
    private readonly Option<bool> _force;

    public ImportBoreholeCommand(Terminal terminal)
        : base("import-borehole", new("ボーリング柱状図 (XML) から ground: を作る", "Turn a borehole log (XML) into a ground: block"), terminal)
    {
        _log = AddArgument<string>("FILE", new("ボーリング交換用データ (DTD 2.10、3.00、4.00)", "A borehole log of version 2.10, 3.00 or 4.00"));
        _output = AddOption<string?>("--output", "FILE", new("書き出すファイル。省略すると画面に出す", "The file to write; without it, the block is printed"), "-o");
        _force = AddOption<bool>("--force", null, new("既にあるファイルを置き換える", "Replace a file that exists"));
        AddJsonOption();
    }

    protected override int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_log);
        var log = BoreholeReader.Read(path);
        Terminal.Report(log.Warnings);
        var (text, blanks) = WantsJson(parsed) ? (BoreholeJson.Write(log), 0) : GroundYaml.Write(log, Path.GetFileName(path), Terminal.Language);
        if (parsed.GetValue(_output) is not { } output)
            Terminal.Out.Write(text);
        else
            Save(output, Encoding.UTF8.GetBytes(text), parsed.GetValue(_force));
        if (blanks > 0)
            Terminal.Error.WriteLine(
                Terminal.Say(
                    $"柱状図からは決まらない値が {blanks} 個あります。「要記入」の行を埋めてください。",
                    $"Values that the log does not give: {blanks}. Complete the lines marked 'FILL IN'."));
        return ExitStatus.Ok;
    }

    // The engineer completes this file by hand, and that work must not be lost.
    private static void Save(string path, byte[] bytes, bool force)
    {
        if (!force && new FileInfo(path.Length > 0 ? path : ".") is { Exists: true, Length: > 0 }
            && !TextFile.ReadBytes(path, 100).AsSpan().SequenceEqual(bytes))
            throw FileFaults.About(
                path,
                new("このファイルは既にあります。", "The file already exists."),
                new("別の名前にするか、--force を付けてください。", "Choose another name, or add --force."));
        AtomicFile.Write(path, bytes);
    }
}
