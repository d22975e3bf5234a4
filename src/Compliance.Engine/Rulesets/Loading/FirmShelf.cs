using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Text;

namespace Compliance.Engine.Rulesets;

/// <summary>A firm's own rulesets, parts and formulas. None may take a built-in name.</summary>
internal sealed class FirmShelf : IShelf
{
    private static readonly Localized s_rename = new("自社の名前を付けてください。組込みの内容は extends で引き継げます。",
        "Give it a name of your own; 'extends' takes over a built-in ruleset's content.");

    private readonly Dictionary<string, MapNode> _rulesets = [];
    private readonly Dictionary<string, MapNode> _parts = [];
    private readonly OrderedDictionary<string, Entry> _formulas = [];
    private readonly DiagnosticBag _bag = new();

    /// <exception cref="InputException">A file cannot be read, or takes a name that is not free.</exception>
    public FirmShelf(IEnumerable<SourceText> files)
    {
        foreach (var file in files)
            Add(DocumentReader.Read(file, _bag));
        _bag.ThrowIfErrors();
        Rulesets = [.. _rulesets.Keys.Select(id => RulesetName.Parse(id)!)];
    }

    public IReadOnlyList<RulesetName> Rulesets { get; }

    public IEnumerable<string> PartIds => _parts.Keys;

    public IEnumerable<Entry> Formulas => _formulas.Values;

    /// <summary>Every YAML file in a folder and below it.</summary>
    public static FirmShelf Read(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException(
                new($"ルールセットのフォルダー「{folder}」がありません。", $"There is no folder of rulesets '{folder}'."),
                new("YAML ファイルを収めたフォルダーを --rulesets に指定してください。", "Give --rulesets the folder that holds the YAML files."));
        }
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 };
        var files = Directory.EnumerateFiles(folder, "*", options).Where(path => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml");
        return new FirmShelf(files.Order(StringComparer.Ordinal).Select(TextFile.Read));
    }

    public MapNode Ruleset(RulesetName name) => _rulesets[name.ToString()];

    public MapNode? Part(string id) => _parts.GetValueOrDefault(id);

    public Node? Formula(string id) => _formulas.TryGetValue(id, out var entry) ? entry.Value : null;

    private void Add(Node node)
    {
        switch (node)
        {
            case MapNode file when file["id"] is ScalarNode id:
                AddRuleset(id, file);
                break;
            case MapNode file when file["part"] is ScalarNode id:
                RefuseIf(BuiltInShelf.Instance.Part(id.Text) is not null, !_parts.TryAdd(id.Text, file), id.Text, id.Place);
                break;
            case MapNode file when file["ruleset"] is ScalarNode && file["steps"] is null:
                // A project may lie beside the rulesets.
                break;
            case MapNode file when file.Entries.All(e => e.Value is MapNode && !RulesetKeys.File.Contains(e.Key)):
                foreach (var formula in file.Entries)
                    RefuseIf(BuiltInShelf.Instance.Formula(formula.Key) is not null, !_formulas.TryAdd(formula.Key, formula), formula.Key, formula.KeyPlace);
                break;
            default:
                _bag.Error(
                    node.Place,
                    new("このファイルはルールセット、部品、式のどれでもありません。", "This file is no ruleset, part or list of formulas."),
                    new("ルールセットは id: 名前@版.改訂（例 id: firm-pipe@2026.1）で始めます。", "A ruleset starts with id: name@edition.revision, as in id: firm-pipe@2026.1."));
                break;
        }
    }

    private void AddRuleset(ScalarNode id, MapNode file)
    {
        if (RulesetName.Parse(id.Text) is { Revision: not null } name)
            RefuseIf(BuiltInShelf.Instance.Rulesets.Any(r => r.Method == name.Method), !_rulesets.TryAdd(name.ToString(), file), id.Text, id.Place);
        else
            _bag.Error(id.Place, new($"「{id.Text}」はルールセットの id になりません。", $"'{id.Text}' is not a ruleset's id."),
                new("英小文字の名前@版.改訂（例 firm-pipe@2026.1）と書きます。", "Write name@edition.revision in lower case, as in firm-pipe@2026.1."));
    }

    private void RefuseIf(bool isBuiltIn, bool isRepeated, string id, Place place)
    {
        if (isBuiltIn)
            _bag.Error(place, new($"「{id}」は組込みの名前です。", $"'{id}' takes a built-in name."), s_rename);
        else if (isRepeated)
            _bag.Error(place, new($"「{id}」が二度定義されています。", $"'{id}' is defined twice."), new("どちらかを消すか、名前を変えてください。", "Remove or rename one of them."));
    }
}
