using System.Collections.Concurrent;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Engine.Rulesets;

/// <summary>The files of rulesets/, which travel inside the assembly. Their names index them, so only those in use are read.</summary>
internal sealed class BuiltInShelf : IShelf
{
    private const string Folder = "rulesets/";
    private const string Extension = ".yaml";

    private readonly Dictionary<string, string> _resources = [];
    private readonly ConcurrentDictionary<string, MapNode> _read = new();

    private BuiltInShelf()
    {
        var rulesets = new List<RulesetName>();
        foreach (var resource in typeof(BuiltInShelf).Assembly.GetManifestResourceNames())
        {
            if (!resource.StartsWith(Folder, StringComparison.Ordinal) || !resource.EndsWith(Extension, StringComparison.Ordinal))
                continue;
            // A build on Windows leaves backslashes in the names.
            var key = resource[Folder.Length..^Extension.Length].Replace('\\', '/');
            _resources[key] = resource;
            if (RulesetName.Parse(key.Replace('/', '@')) is { Revision: not null } name)
                rulesets.Add(name);
        }
        Rulesets = rulesets;
    }

    public static BuiltInShelf Instance { get; } = new();

    public IReadOnlyList<RulesetName> Rulesets { get; }

    public IEnumerable<string> PartIds => NamesIn("parts/");

    public IEnumerable<Entry> Formulas => NamesIn("formulas/").SelectMany(file => Read("formulas/" + file)!.Entries);

    public MapNode Ruleset(RulesetName name) => Read(name.ToString().Replace('@', '/'))!;

    public MapNode? Part(string id) => Read("parts/" + id);

    /// <summary>The formula pipe.area is in formulas/pipe.yaml.</summary>
    public Node? Formula(string id) => Read("formulas/" + id.Split('.')[0])?[id];

    private IEnumerable<string> NamesIn(string folder) =>
        _resources.Keys.Where(key => key.StartsWith(folder, StringComparison.Ordinal)).Select(key => key[folder.Length..]).Order(StringComparer.Ordinal);

    private MapNode? Read(string key) => _resources.ContainsKey(key) ? _read.GetOrAdd(key, Parse) : null;

    private MapNode Parse(string key)
    {
        using var reader = new StreamReader(typeof(BuiltInShelf).Assembly.GetManifestResourceStream(_resources[key])!);
        var bag = new DiagnosticBag();
        var node = DocumentReader.Read(new SourceText(Folder + key + Extension, reader.ReadToEnd()), bag);
        bag.ThrowIfErrors();
        return (MapNode)node;
    }
}
