using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Text;
using Compliance.Networks.Boreholes;
using Compliance.Networks.Columns;
using Compliance.Networks.Tables;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Joins;

/// <summary>A folder of borehole logs, as points that each give a <c>ground</c>.</summary>
internal sealed class BoreholeLayer(JoinSettings settings, ProjectFolder folder, InputNames names, DiagnosticBag bag)
{
    private const string NearestTest = "nearest";

    public List<LayerRecord> Read()
    {
        CheckAssumptions();
        var root = folder.Resolve(settings.FileName, settings.PlaceOf("file"));
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden,
        };
        string[] files = Directory.Exists(root) ? [.. Directory.EnumerateFiles(root, "*.xml", search).Order(StringComparer.Ordinal)] : [root];
        var read = new (LayerRecord? Record, IEnumerable<Diagnostic> Said)[files.Length];
        Parallel.For(
            0,
            files.Length,
            index => read[index] = Read(files[index], Directory.Exists(root) ? Path.GetRelativePath(root, files[index]).Replace('\\', '/') : ""));
        foreach (var diagnostic in read.SelectMany(log => log.Said))
            bag.Add(diagnostic);
        return read.Select(log => log.Record).OfType<LayerRecord>().ToList() is { Count: > 0 } records ? records : throw new InputException(
            new($"{settings.FileName} に使える柱状図がありません。", $"{settings.FileName} holds no borehole log that can be used."),
            new("ボーリング交換用データ (*.XML) のあるフォルダーを指定してください。", "Name a folder of borehole logs (*.XML)."),
            settings.PlaceOf("file"));
    }

    private void CheckAssumptions()
    {
        var faults = new DiagnosticBag();
        foreach (var (key, value, place) in settings.Assume.Entries)
        {
            var fields = names.Inputs.Where(input => input.Per?.Id == "ground.layers").ToDictionary(input => input.Id[(input.Id.LastIndexOf('.') + 1)..]);
            if (!fields.TryGetValue(key, out var field) || value is not ScalarNode text)
                faults.Error(
                    place,
                    new($"層の値として「{key}」は書けません。", $"'{key}' is not a value of a layer."),
                    new($"書けるもの: {string.Join(", ", fields.Keys)}", $"Those are: {string.Join(", ", fields.Keys)}"));
            else if ((key, text.Text) != ("n", NearestTest) && InputReader.Read(field, text.Text).Error is { } error)
                faults.Add(error with { Place = text.Place, Path = $"joins.ground.assume.{key}" });
        }
        faults.ThrowIfErrors();
    }

    private (LayerRecord?, IEnumerable<Diagnostic>) Read(string file, string name)
    {
        try
        {
            // A delivery keeps indexes and test sheets, also in XML, beside its logs.
            if (name.Length > 0 && !TextFile.Read(file).Text.Contains("<ボーリング情報", StringComparison.Ordinal))
                return (null, [LeftOut(file, new("ボーリング柱状図ではないため除きました。", "Left out: it is not a borehole log."))]);
            var log = BoreholeReader.Read(file);
            if (log.Position is not { Datum: not null, InWorld: var place })
                return (null, [LeftOut(file, new("位置か測地系がないため除きました。", "Left out: it has no position, or no datum."))]);
            var completed = Path.ChangeExtension(file, ".yaml");
            var (ground, assumed) = File.Exists(completed)
                ? (Completed(completed), new Localized($"、{Path.GetFileName(completed)} による", $", as completed in {Path.GetFileName(completed)}"))
                : Imported(log);
            var label = log.Name.Length > 0 ? log.Name : Path.GetFileNameWithoutExtension(file);
            var point = GeometryFactory.Default.CreatePoint(new Coordinate(place.Longitude, place.Latitude));
            return (new LayerRecord(Localized.Same(name), point, ground, label) { Label = label, Assumed = assumed }, log.Warnings);
        }
        catch (InputException fault)
        {
            return (null, fault.Diagnostics);
        }
    }

    private static Diagnostic LeftOut(string file, Localized reason) => new(reason, null, Table.PlaceOf(file)) { IsWarning = true };

    private MapNode Completed(string file)
    {
        var faults = new DiagnosticBag();
        var source = TextFile.Read((folder with { Folder = Path.GetDirectoryName(file) }).Resolve(Path.GetFileName(file), settings.PlaceOf("file")));
        var ground = (DocumentReader.Read(source, faults) as MapNode)?["ground"] as MapNode;
        if (ground?["layers"] is not ListNode)
            faults.Error(
                new Place(source),
                new("ground: とその layers: がありません。", "It has no ground: with layers:."),
                new("import-borehole で作り直してください。", "Write it again with import-borehole."));
        faults.ThrowIfErrors();
        return ground!;
    }

    private (MapNode Ground, Localized Assumed) Imported(BoreholeLog log)
    {
        var (layers, used) = (GroundProfile.Of(log), new SortedSet<string>(StringComparer.Ordinal));
        var count = settings.BaseN is { } baseN ? GroundProfile.CountAboveBase(layers, baseN) : layers.Count;
        var ground = new MapNode([new Entry("layers", new ListNode([.. layers.Take(count).Select(layer => Fields(layer, used))]))]);
        if (log.WaterTable is { } depth)
            ground = ground.With("water_table", new ScalarNode($"{Plain(Math.Max(depth, 0))} m"));

        var (ja, en) = used.Count == 0 ? ("", "") : ($"、記載のない値の仮定: {string.Join(", ", used)}", $"; assumed where it is silent: {string.Join(", ", used)}");
        var (top, n) = (Plain(count < layers.Count ? layers[count].Top : null), Plain(settings.BaseN));
        return (ground, settings.BaseN is null ? new(ja, en)
            : top is null ? new($"{ja}、基盤 (N ≥ {n}) に達していない", $"{en}; it does not reach the base (N ≥ {n})")
            : new($"{ja}、深さ {top} m 以深を基盤 (N ≥ {n}) とした", $"{en}; the base (N ≥ {n}) starts at {top} m"));
    }

    private MapNode Fields(ProfileLayer layer, SortedSet<string> used)
    {
        var fields = new OrderedDictionary<string, string?>
        {
            ["thickness"] = $"{Plain(layer.Thickness)} m",
            ["name"] = layer.Name.Length > 0 ? layer.Name : null,
            ["age"] = layer.Age,
            ["soil"] = layer.Soil.Id(),
            ["n"] = Plain(layer.N),
        };
        // A velocity takes the place of age, soil and N, so it is assumed last, and only for a layer that still lacks one of them.
        foreach (var (key, value, _) in settings.Assume.Entries.OrderBy(entry => entry.Key == "vs"))
        {
            string[] givenBy = key == "vs" ? ["age", "soil", "n"] : [key];
            if (givenBy.All(field => fields.GetValueOrDefault(field) is not null))
                continue;
            var text = ((ScalarNode)value).Text;
            fields[key] = (key, text) == ("n", NearestTest) ? Plain(layer.Nearest is null ? null : ProfileLayer.DesignN(layer.Nearest)) : text;
            used.Add($"{key} = {text}");
        }
        return new MapNode([.. fields.Where(field => field.Value is not null).Select(field => new Entry(field.Key, new ScalarNode(field.Value!)))]);
    }

    private static string? Plain(double? number) => number?.ToString("0.######", CultureInfo.InvariantCulture);
}
