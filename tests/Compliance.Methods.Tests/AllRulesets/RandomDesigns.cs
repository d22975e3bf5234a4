using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.AllRulesets;

/// <summary>Designs scattered around a ruleset's starter and its worked examples.</summary>
internal static class RandomDesigns
{
    /// <summary>How many keep a test quick.</summary>
    public static int CountFor(Ruleset ruleset) => ruleset.Formulas.Any(formula => formula.Solver is not null) ? 12 : 120;

    public static ProjectCase Draw(Ruleset ruleset, int seed)
    {
        var random = new Random(seed);
        var examples = (ruleset.Document["examples"] as ListNode)?.Items.Cast<MapNode>().ToList() ?? [];
        var changes = examples.ElementAtOrDefault(random.Next(examples.Count + 1)) is { } example && example["inputs"] is { } inputs
            ? new MapNode([new Entry("inputs", inputs)])
            : null;
        var design = ProjectReader.Read(RulesetExamples.ProjectOf(ruleset, changes), StandardCatalog.Rulesets).Cases[0];
        foreach (var input in ruleset.Inputs)
        {
            var values = input.Per is null ? design.Inputs.Scalars.AsSpan(input.Slot, 1) : design.Inputs.Columns[input.Slot];
            foreach (ref var value in values)
                value = double.IsNaN(value) ? value : Scatter(input, value, random);
        }
        return design;
    }

    /// <summary>Null for a design that the ruleset refuses.</summary>
    public static CaseResult? TryCalculate(ProjectCase design)
    {
        try
        {
            return Calculator.Calculate(new Project(new MapNode([]), new ProjectInfo("Random"), [design])).Cases[0];
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static double Scatter(InputDefinition input, double value, Random random)
    {
        if (input.Kind == InputKind.Choice)
            return random.Next(4) == 0 ? random.Next(input.Choices.Count) : value;
        if (input.Kind != InputKind.Quantity || random.Next(3) == 0)
            return value;
        // Most values are typed with a few digits; some come from another unit and never end.
        var scattered = value / input.Unit.Factor * Math.Exp((random.NextDouble() - 0.5) * 0.8);
        var typed = (random.Next(5) == 0 ? scattered : Engine.Quantities.Rounding.ToDigits(scattered, random.Next(2, 5))) * input.Unit.Factor;
        return typed <= input.Allowed.Min || typed >= input.Allowed.Max ? value : typed;
    }
}
