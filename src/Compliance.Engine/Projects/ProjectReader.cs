using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;

namespace Compliance.Engine.Projects;

/// <summary>Reads a project file. Each method throws an <see cref="InputException"/> that holds all of its faults, in the file's order.</summary>
internal sealed class ProjectReader
{
    public const int Format = 1;

    private static readonly Choice[] Arithmetics = [new("printed", new("表示桁で計算", "printed"), []), new("exact", new("丸めずに計算", "exact"), [])];
    private static readonly Choice[] Languages = [new("ja", new("日本語", "Japanese"), ["ja-JP", "jp"]), new("en", new("英語", "English"), ["en-US", "en-GB"])];

    private readonly RulesetCatalog _catalog;
    private readonly ProjectOptions _options;
    private readonly DiagnosticBag _bag;
    private readonly Dictionary<string, Ruleset?> _rulesets = [];

    private ProjectReader(RulesetCatalog catalog, ProjectOptions? options, DiagnosticBag bag) =>
        (_catalog, _options, _bag) = (catalog, options ?? new(), bag);

    public static Project Load(string path, RulesetCatalog catalog, ProjectOptions? options = null)
    {
        Warmup.Start();
        var source = TextFile.Read(path);
        return Read(source, catalog, (options ?? new()) with { Folder = options?.Folder ?? ProjectFolder.Of(path).Folder });
    }

    public static Project Read(SourceText source, RulesetCatalog catalog, ProjectOptions? options = null)
    {
        Warmup.Start();
        var bag = new DiagnosticBag();
        return DocumentReader.Read(source, bag) is MapNode document ? new ProjectReader(catalog, options, bag).Read(document) : throw NotAProject(source);
    }

    public static Project Read(MapNode document, RulesetCatalog catalog, ProjectOptions? options = null) =>
        new ProjectReader(catalog, options, new DiagnosticBag()).Read(document);

    private static InputException NotAProject(SourceText? source) => new(
        new("これはプロジェクトファイルではありません。", "This is not a project file."),
        new(
            "プロジェクトには format、ruleset、project、inputs を書きます。ひな形は compliance init で作れます。",
            "A project has the keys format, ruleset, project and inputs. 'compliance init' writes one."),
        new Place(source));

    private Project Read(MapNode document)
    {
        document = WithOptions(document);
        CheckFormat(document.Scalar("format"));
        // Compiling the rulesets first gives the validators time to load.
        var sources = CaseSource.Of(document, Find);
        var structure = StructureCheck.Run(document, ProjectShapes.Root, "", new Place(document.Place.Source));
        if (structure.Missing.Count >= 3 && document["format"] is null && document["project"] is null && document["inputs"] is null)
            throw NotAProject(document.Place.Source);
        structure.Faults.ForEach(_bag.Add);
        structure.Missing.ForEach(_bag.Add);

        var folder = new ProjectFolder(_options.Folder, _options.AllowOutsideFiles);
        var cover = new CoverReader(_options, folder, _bag);
        var (info, approvals) = (cover.Info(document["project"]), cover.Approvals(document["approvals"]));
        var language = (Language)(Choose(document, "language", Languages) ?? 0);
        var arithmetic = Choose(document, "arithmetic", Arithmetics) ?? 0;

        // Each case looks up the project's keys, so the unknown ones are dropped first.
        var known = document with { Entries = [.. document.Entries.Where(e => ProjectShapes.Root.Field(e.Key) is not null)] };
        // Under a misspelt key the inputs are unreadable, which is one fault, and not each of them missing.
        if (structure.WasMistyped("inputs") && known["inputs"] is null)
            known = known.With("inputs", new ScalarNode("unreadable"));
        var list = new CaseList(known, sources, _bag);
        var cases = sources.ConvertAll(source => list.Read(source, (Arithmetic)(Choose(source.Own, "arithmetic", Arithmetics) ?? arithmetic), _options));
        list.ThrowIfErrors();
        return new Project(document, info, cases)
        {
            Ruleset = Find(document.Scalar("ruleset"))!,
            Approvals = approvals,
            Language = language,
            Folder = folder,
            Warnings = _bag.All,
        };
    }

    private MapNode WithOptions(MapNode document)
    {
        var settings = _options.Sets.Count == 0 ? [] : SetOption.Parse(_options.Sets, _bag);
        var reference = _options.Ruleset is { } given ? new ScalarNode(given, new Place(new SourceText("--ruleset", given)))
            : settings.FindLast(IsRuleset) is { } set ? new ScalarNode(set.Value, set.ValuePlace)
            : null;
        if (reference is not null)
            document = RulesetSwap.Apply(document, reference, IdOf);
        return settings.Count == 0 ? document : SetOptions.Apply(document, settings.Where(s => !IsRuleset(s)), Find, _bag);

        static bool IsRuleset(SetOption setting) => setting.Path is [{ Key: "ruleset" }];
    }

    // What a newer format means by its keys is unknown, so nothing else is said of them.
    private void CheckFormat(ScalarNode? node)
    {
        var format = node is null ? Format : QuantityReader.Read(node.Text, Unit.One).Value;
        if (format > Format && double.IsInteger(format))
        {
            throw new InputException(
                new(
                    $"このファイルは format {format} で、この版が読める format {Format} より新しい形式です。",
                    $"The file has format {format}, which is newer than the format {Format} that this version reads."),
                new("新しい版の compliance を使ってください。", "Use a newer version of compliance."), node!.Place);
        }
        if (format != Format)
            _bag.Add(new Diagnostic(
                new("この形式はありません。", "There is no such format."), new("「format: 1」と書いてください。", "Write 'format: 1'."), node!.Place)
            { Path = "format" });
    }

    private int? Choose(MapNode map, string key, Choice[] choices)
    {
        if (map.Scalar(key) is not { } node)
            return null;
        var reading = ChoiceReader.Read(node.Text, choices);
        if (reading.Error is not null)
            _bag.Add(reading.Error with { Path = key, Label = ProjectShapes.Root.Field(key)!.Label, Place = node.Place });
        return reading.Error is null ? (int)reading.Value : null;
    }

    private Ruleset? Find(ScalarNode? reference)
    {
        if (reference is null)
            return null;
        if (_rulesets.TryGetValue(reference.Text, out var ruleset))
            return ruleset;
        try
        {
            ruleset = _catalog.Get(Plain(reference.Text), reference.Place);
        }
        catch (InputException fault)
        {
            foreach (var diagnostic in fault.Diagnostics)
                _bag.Add(diagnostic);
        }
        return _rulesets[reference.Text] = ruleset;
    }

    private string IdOf(string reference)
    {
        try
        {
            return _catalog.Get(Plain(reference)).Id;
        }
        catch (InputException)
        {
            return reference;
        }
    }

    private static string Plain(string reference) => Spelling.Fold(reference.AsSpan(0, Math.Min(reference.Length, 100))).ToLowerInvariant();
}
