using System.CommandLine;
using System.Text;
using Compliance.Cli.Output;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;
using Compliance.Engine.Schemas;

namespace Compliance.Cli.Commands.Rules;

internal sealed class RulesSchemaCommand : RulesCommand
{
    private readonly Argument<string?> _ruleset;
    private readonly Option<string?> _kind;
    private readonly Option<string?> _output;

    public RulesSchemaCommand(Terminal terminal)
        : base("schema", new("プロジェクトファイルなどの JSON Schema を出力する", "Print the JSON Schema of a project, a ruleset file or a result"), terminal)
    {
        _ruleset = AddArgument<string?>("RULESET", new("このルールセットの入力を含める", "Include this ruleset's inputs"));
        _ruleset.Arity = ArgumentArity.ZeroOrOne;
        _kind = AddOption<string?>("--of", "project|ruleset|result", new("何のスキーマか。省略すると project", "What it is the schema of; project if left out"));
        _output = AddOption<string?>("--output", "FILE", new("書き出すファイル。省略すると画面に出す", "The file to write; without it, the schema is printed"), "-o");
    }

    protected override int Run(ParseResult parsed)
    {
        var schema = (parsed.GetValue(_kind), parsed.GetValue(_ruleset)) switch
        {
            (null or "project", var reference) => SchemaFiles.Project(reference is null ? null : Find(Catalog(parsed), reference)),
            ("ruleset", null) => SchemaFiles.Ruleset(),
            ("result", null) => SchemaFiles.Result(),
            _ => throw new InputException(
                new("そのスキーマはありません。", "There is no such schema."),
                new("ルールセットの名前を書くか、名前なしで --of project、--of ruleset、--of result のいずれかを指定してください。",
                    "Name a ruleset, or name none and give --of project, --of ruleset or --of result.")),
        };
        if (parsed.GetValue(_output) is { } path and not "-")
            Save(path, schema);
        else
            Terminal.Out.Write(schema);
        return ExitStatus.Ok;
    }

    // Projects are JSON too, so the name's ending cannot tell that -o names one by mistake.
    private static void Save(string path, string schema)
    {
        if (File.Exists(path) && new FileInfo(path).Length > 0 && TextFile.ReadBytes(path, 100).AsSpan().IndexOf("json-schema.org/"u8) < 0)
        {
            throw FileFaults.About(
                path, new("このファイルは既にあり、スキーマではありません。", "The file already exists, and is not a schema."),
                new("-o に別の名前を指定してください。", "Give -o another name."));
        }
        AtomicFile.Write(path, Encoding.UTF8.GetBytes(schema));
    }
}
