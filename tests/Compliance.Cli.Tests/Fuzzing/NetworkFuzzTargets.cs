using System.Text;
using Compliance.Engine.Projects;
using Compliance.Engine.Text;
using Compliance.Networks.Batch;
using Compliance.Networks.Boreholes;
using Compliance.Solvers;

namespace Compliance.Cli.Tests.Fuzzing;

/// <summary>The readers of tables, layers and borehole logs, with the made-up district's files to damage.</summary>
internal static class NetworkFuzzTargets
{
    private static readonly string District = Repository.PathOf("examples", "district");

    public static FuzzTarget Logs()
    {
        var log = File.ReadAllText(Path.Combine(District, "boreholes", "B-1.xml"));
        return new(mutator => Encoding.UTF8.GetBytes(mutator.Mutate(log)), bytes =>
        {
            var read = BoreholeReader.Read("log.xml", bytes);
            BoreholeJson.Write(read);
            GroundYaml.Write(read, "log.xml", Language.English);
        });
    }

    /// <summary>One file of a run is damaged. The input is its name, a line end, and its text.</summary>
    public static FuzzTarget Tables()
    {
        var files = new Dictionary<string, string>();
        foreach (var name in new[] { "piles.yaml", "piles.csv", "levelling.csv", "shaking.csv", "mains.yaml", "zones.geojson", "boreholes/B-1.xml" })
            files[name] = string.Join('\n', File.ReadLines(Path.Combine(District, name)).Take(name == "piles.csv" ? 6 : 60));
        files["mains.geojson"] = string.Join('\n', File.ReadLines(Path.Combine(District, "mains.geojson")).Take(4)) + "]}";
        return new(mutator => mutator.Pick([.. files]) is var (name, text) ? Encoding.UTF8.GetBytes($"{name}\n{mutator.Mutate(text)}") : [], bytes =>
        {
            using var scratch = new Scratch();
            var damaged = Encoding.UTF8.GetString(bytes).Split('\n', 2);
            foreach (var (name, text) in files)
                scratch.Write(name, name == damaged[0] ? damaged[1] : text);
            var (project, table) = damaged[0] == "piles.yaml" || damaged[0].EndsWith(".csv", StringComparison.Ordinal)
                ? ("piles.yaml", "piles.csv")
                : ("mains.yaml", "mains.geojson");
            var output = scratch.PathOf("out." + "csv xlsx geojson html".Split(' ')[bytes.Length % 4]);
            var loaded = ProjectReader.Load(scratch.PathOf(project), StandardCatalog.Rulesets, new ProjectOptions { DeferMissing = true });
            using var run = BatchRun.Open(loaded, StandardCatalog.Rulesets, new BatchOptions(scratch.PathOf(table), output, Language.English));
            run.Run();
        });
    }
}
