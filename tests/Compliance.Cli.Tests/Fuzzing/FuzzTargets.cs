using System.Text;
using Compliance.Books;
using Compliance.Books.Verifying;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Solvers;

namespace Compliance.Cli.Tests.Fuzzing;

/// <param name="Run">Gives the input to the product, and asserts what must hold whatever it is.</param>
internal sealed record FuzzTarget(Func<Mutator, byte[]> Make, Action<byte[]> Run);

/// <summary>The parsers that we wrote, each with samples of our own to damage.</summary>
internal static class FuzzTargets
{
    private const string Extras = """
        overrides: {l2_velocity: {value: 90 cm/s, reason: "Read from the chart"}}
        safety_factors: &factors {l2_extension: 1.1}
        cases: [{id: a, title: 浅い}, {id: b, arithmetic: exact, inputs: {burial: {cover: 3 m}}, safety_factors: *factors}]
        """;

    private static readonly RulesetCatalog Catalog = StandardCatalog.Rulesets;
    private static readonly string Project = Tool.Run("init", "ductile-iron@1997", "--lang", "ja").Output + Extras;

    public static FuzzTarget Named(string name) => name switch
    {
        "quantities" => OfText(
            ["1,200.5 mm", "１．２ｍ", "1.0×10⁻⁵ 1/K", "270 N/㎟", "351000 kgf·cm/rad", "4°30′15″", "0.414 %", "-1.2e3 kN/(m*s^-2)", "1.8 t/m3"], Quantity),
        "dates" =>
            OfText(["2026-04-01", "2026年4月1日(水)", "令和元年5月1日", "R8.4.1", "20260401", "2026-04-01T00:00:00+09:00"], text => Date(DateReader.Read(text))),
        "expressions" => OfText([.. Catalog.Formulas.SelectMany(f => Mutator.All(f.Value)).OfType<MapNode>()
            .Select(m => m.Scalar("expression")?.Text).OfType<string>()], Expression),
        "options" => OfText(["burial.cover=1.5 m", "ground.layers[0].n=4", "ground.base={vs: 300 m/s}",
            "cases[1].inputs.burial=[1]", "approvals[3].seal=a.png"], Option),
        "projects" => Projects(),
        "rulesets" => Rulesets(),
        "tables" => NetworkFuzzTargets.Tables(),
        "logs" => NetworkFuzzTargets.Logs(),
        _ => Books(),
    };

    private static FuzzTarget OfText(string[] samples, Action<string> run) =>
        new(mutator => Encoding.UTF8.GetBytes(mutator.Mutate(mutator.Pick(samples))), bytes => run(Encoding.UTF8.GetString(bytes)));

    private static void Quantity(string text)
    {
        foreach (var unit in "1 m MPa 1/K deg kN*m/rad kN/m3".Split(' ').Select(Units.Parse))
        {
            var reading = QuantityReader.Read(text, unit, new ReadOptions(DecimalComma: text.Length % 2 == 0));
            Assert.Equal(reading.Error is null, double.IsFinite(reading.Value));
        }
    }

    private static void Date(DateReading reading) => Assert.Equal(reading.Error is null, reading.Value is not null);

    private static void Expression(string text)
    {
        try
        {
            Parser.Parse(text);
        }
        catch (ExpressionException fault)
        {
            Assert.NotEmpty(fault.Fault.En);
        }
    }

    private static void Option(string text) =>
        Calculate(ProjectReader.Read(new SourceText("p.yaml", Project), Catalog, new ProjectOptions { Sets = [text] }));

    private static FuzzTarget Projects()
    {
        var document = Read(Project);
        string[] texts = [YamlWriter.Write(document), Encoding.UTF8.GetString(JsonWriter.ToBytes(document)), Project];
        return new(
            mutator =>
                Encoding.UTF8.GetBytes(mutator.Pick([true, false]) ? mutator.Mutate(mutator.Pick(texts)) : YamlWriter.Write(mutator.Mutate(document))),
            bytes => Calculate(ProjectReader.Read(TextFile.Decode(bytes is [(byte)'{', ..] ? "p.json" : "p.yaml", bytes), Catalog)));
    }

    // A firm's copies of the built-in rulesets, with formulas renamed so that they may be changed. Solvers would only slow it down.
    private static FuzzTarget Rulesets()
    {
        var copies = Catalog.Ids.Select(id => Catalog.Get(id)).Where(ruleset => ruleset.Formulas.All(f => f.Solver is null)).Select(ruleset =>
        {
            var text = YamlWriter.Write(ruleset.Document.Without("examples", "ancestors").With("id", new ScalarNode("firm@1.1")));
            return Read(ruleset.Formulas.Aggregate(
                text, (renamed, f) => renamed.Replace($" {f.Id}:\n    ", $" x{f.Id}:\n    ").Replace($"formula: {f.Id}\n", $"formula: x{f.Id}\n")));
        }).ToList();
        return new(mutator => Encoding.UTF8.GetBytes(YamlWriter.Write(mutator.Mutate(mutator.Pick(copies)))), bytes =>
        {
            var catalog = Catalog.With(TextFile.Decode("firm.yaml", bytes));
            var starter = new Engine.Projects.Starting.StarterFile(catalog.Get("firm"), Language.English).Write();
            Calculate(ProjectReader.Read(new SourceText("p.yaml", starter), catalog));
        });
    }

    private static FuzzTarget Books()
    {
        var book = Book.Write(Calculator.Calculate(ProjectReader.Read(new SourceText("p.yaml", Tool.Run("init", "steel-pipe").Output), Catalog))).Bytes;
        return new(mutator => mutator.Mutate(book), bytes => BookVerifier.Verify(bytes, "book.pdf", new VerifyOptions(Catalog)));
    }

    private static MapNode Read(string text) => (MapNode)DocumentReader.Read(new SourceText("sample.yaml", text), new DiagnosticBag());

    private static void Calculate(Project project) => Book.Write(Calculator.Calculate(project), BookFormat.Html);
}
