using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Networks.Boreholes;

namespace Compliance.Web.Api;

/// <summary>The soil table's borehole import, and the figures of the column beside it.</summary>
internal static class GroundCalls
{
    /// <summary>What <c>import-borehole</c> writes. Its comments, which mark each judgement, come with the path of their line.</summary>
    public static object Borehole(Call call)
    {
        var file = call.File("file");
        var log = BoreholeReader.Read(file.Name, file.Bytes);
        var source = new SourceText(file.Name, GroundYaml.Write(log, file.Name, call.Language).Text);
        var ground = (MapNode)((MapNode)DocumentReader.Read(source, new DiagnosticBag()))["ground"]!;
        var lines = new LineMap(source);
        string Comment(int line) => lines.Line(line).ToString().Split(" # ")[^1];

        var layers = (ground["layers"] as ListNode)?.Items ?? [];
        var ofLayers = layers.SelectMany((layer, index) => ((MapNode)layer).Entries
            .Where(entry => entry.Key is not ("thickness" or "name"))
            .Select(entry => new Remark(index, entry.Key, Comment(entry.KeyPlace.Line))));
        var ofGround = Enumerable.Range(1, lines.Count)
            .Select(line => (Line: line, Key: lines.Line(line).TrimStart(" #").ToString().Split(':')[0]))
            .Where(found => found.Key is "water_table" or "base")
            .Select(found => new Remark(null, found.Key, Comment(found.Line)));
        return new { log.Name, Ground = ground, Remarks = ofGround.Concat(ofLayers).ToList(), Warnings = call.Describe(log.Warnings) };
    }

    /// <summary>What can be read of a ground that is still being typed, in metres.</summary>
    public static object Column(Call call)
    {
        var (ruleset, ground) = (call.Ruleset, call.Map("ground"));
        double? Read(string id, Node owner) =>
            ruleset.Find(id) is InputDefinition input && (owner as MapNode)?.Scalar(id[(id.LastIndexOf('.') + 1)..]) is { } typed
            && InputReader.Read(input, typed.Text) is { Error: null } reading ? reading.Value : null;

        return new
        {
            WaterTable = Read("ground.water_table", ground),
            Layers = ((ground["layers"] as ListNode)?.Items ?? []).Select(layer => new
            {
                Thickness = Read("ground.layers[].thickness", layer),
                N = Read("ground.layers[].n", layer),
                Soil = Read("ground.layers[].soil", layer) is { } index
                    ? ruleset.Find("ground.layers[].soil")!.Choices.ElementAtOrDefault((int)index)?.Id
                    : null,
            }).ToList(),
        };
    }

    private sealed record Remark(int? Layer, string Key, string Text);
}
