using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;
using Compliance.Solvers;
using CsCheck;

namespace Compliance.Cli.Tests;

public class RewrittenProjectTests
{
    // Each row is one dimension: a unit, and how many of the row's first unit it is. The factors are written here, not taken from the reader.
    private static readonly (string Unit, decimal Size)[][] Families =
    [
        [("mm", 1), ("cm", 10), ("m", 1000), ("km", 1e6m), ("㎝", 10), ("MM", 1)],
        [("kN/m2", 1), ("kPa", 1), ("N/mm2", 1000), ("MPa", 1000), ("kN/mm2", 1e6m), ("N/㎟", 1000), ("Gpa", 1e6m), ("kgf/cm2", 98.0665m)],
        [("kN", 1), ("N", 0.001m), ("MN", 1000), ("KN", 1)],
        [("kN/m3", 1), ("N/cm³", 1000), ("MN/m^3", 1000), ("kgf/cm3", 9806.65m)],
        [("cm4", 1), ("mm⁴", 0.0001m), ("m4", 1e8m)],
        [("kN*m2", 1), ("N·mm²", 1e-9m), ("kgf*cm2", 0.000000980665m)],
        [("kN*m/rad", 1), ("N・m/rad", 0.001m), ("kgf*cm/rad", 0.0000980665m)],
        [("m/s", 1), ("cm/s", 0.01m), ("kine", 0.01m)],
        [("gal", 1), ("m/s²", 100), ("cm/s2", 1)],
        [("degC", 1), ("℃", 1), ("K", 1)],
        [("1/K", 1), ("/℃", 1), ("μ/K", 1e-6m)],
        [("deg", 1), ("°", 1), ("度", 1)],
        [("%", 1), ("μ", 0.0001m), ("‰", 0.1m)],
    ];

    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void A_project_in_other_units_and_spellings_gives_the_same_result(string id)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        var document = (MapNode)DocumentReader.Read(new SourceText("p", Tool.Run("init", id).Output), new DiagnosticBag());
        var expected = Outcome(document);
        // A ruleset with a solver may take a good part of a second each time.
        Seeded.Sample(Gen.Int, ruleset.Formulas.Any(f => f.Solver is not null) ? 2 : 20, seed =>
        {
            var rewritten = document.With("inputs", Rewrite(document["inputs"]!, InputShapes.Of(ruleset), new Random(seed)));
            Assert.NotEqual(YamlWriter.Write(document), YamlWriter.Write(rewritten));
            Assert.Equal(expected, Outcome(rewritten));
        });
    }

    private static string Outcome(MapNode document) => System.Text.Encoding.UTF8.GetString(
        ResultJson.ToBytes(
            Calculator.Calculate(ProjectReader.Read(new SourceText("p", YamlWriter.Write(document)), StandardCatalog.Rulesets)), Language.English));

    private static Node Rewrite(Node node, Shape shape, Random random) => (shape.Fit(node), shape.Definition) switch
    {
        (MapNode map, _) =>
            new MapNode([.. map.Entries.Select(e => e with { Value = Rewrite(e.Value, shape.Field(e.Key)!, random) }).OrderBy(_ => random.Next())]),
        (ListNode list, _) => new ListNode([.. list.Items.Select(item => Rewrite(item, shape.Items!, random))]),
        (ScalarNode value, InputDefinition { Kind: InputKind.Quantity }) => new ScalarNode(Widened(Converted(value.Text, random), random)),
        (ScalarNode value, InputDefinition { Kind: InputKind.Choice, Choices: var choices }) =>
            new ScalarNode(Widened(Pick([.. ChoiceReader.Words(choices.Single(c => c.Id == value.Text))], random), random)),
        _ => node,
    };

    private static string Converted(string text, Random random)
    {
        if (text.Split(' ') is not [var digits, var unit] || Array.Find(Families, family => Array.Exists(family, u => u.Unit == unit)) is not { } units)
            return text;
        var other = Pick(Array.FindAll(units, u => !u.Unit.StartsWith("kgf", StringComparison.Ordinal)), random);
        var number = decimal.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture) * Array.Find(units, u => u.Unit == unit).Size / other.Size;
        var format = Pick(["0.####################", "#,0.####################", "0.################e0", "0.################E+00"], random);
        var written = number.ToString(format, CultureInfo.InvariantCulture);
        return $"{(random.Next(2) == 0 ? written : written.Replace("e", "×10^"))}{(other.Unit.StartsWith('1') || random.Next(2) == 0 ? " " : "")}{other.Unit}";
    }

    private static string Widened(string text, Random random) =>
        random.Next(3) > 0 ? text : string.Concat(text.Select(c => c == ' ' ? '　' : c <= '~' ? (char)(c - '!' + '！') : c));

    private static T Pick<T>(T[] options, Random random) => options[random.Next(options.Length)];
}
