using Compliance.Engine.Diagnostics;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Projects;
using Compliance.Engine.Quantities;
using Compliance.Solvers;

namespace Compliance.Methods.Tests.AllRulesets;

/// <summary>The short cuts of a long run change no bit of any result.</summary>
public class WarmEvaluationTests
{
    public static TheoryData<string> Ids => [.. StandardCatalog.Rulesets.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Machine_code_gives_the_bits_of_the_tree(string id)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        var steps = ruleset.Steps.Select(step => (Step: step, Code: Emitter.Compile(step))).ToList();
        var limits = ruleset.InputLimits.Concat(ruleset.Steps.SelectMany(step => step.Limits))
            .Select(limit => (Limit: limit, Code: Emitter.Compile(limit.Condition))).ToList();
        for (var seed = 0; seed < RandomDesigns.CountFor(ruleset); seed++)
        {
            var design = RandomDesigns.Draw(ruleset, seed);
            var evaluator = new Evaluator(design);
            evaluator.Run(design.Inputs);
            var frame = evaluator.Carried.Frame;
            for (frame.Item = 0; frame.Item < 3; frame.Item++)
            {
                Assert.All(limits, l => Assert.Equal(l.Limit.Condition.Evaluate(frame) == 1, l.Code(frame) == 1));
                foreach (var (step, code) in steps)
                {
                    var walked = step.Choose(frame, out var undecided) is { } recipe
                        ? recipe.Evaluate(frame)
                        : undecided is null ? Emitter.NotApplicable
                        : double.NaN;
                    Assert.Equal((step.Id, walked), (step.Id, code(frame)));
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_evaluator_that_is_used_again_equals_a_new_one(string id)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        var design = RandomDesigns.Draw(ruleset, 0) with { Arithmetic = Arithmetic.Printed };
        // A new evaluator always walks its first run, and one that is used again takes this code.
        ruleset.PrintedCode.Compile();
        ruleset.ExactCode.Compile();
        var (used, random) = (new Evaluator(design), new Random(1));
        var inputs = design.Inputs;
        for (var run = 1; run <= RandomDesigns.CountFor(ruleset); run++)
        {
            // Mostly one input moves, as in a table; now and then all of them do.
            var (other, slot) = (RandomDesigns.Draw(ruleset, run).Inputs, ruleset.Inputs[random.Next(ruleset.Inputs.Count)]);
            if (run % 6 == 0)
                inputs = other;
            else if (slot is { Per: null, Kind: not Engine.Rulesets.InputKind.List })
                inputs.Scalars[slot.Slot] = other.Scalars[slot.Slot];
            else if (inputs.Columns[slot.Slot] is [_, ..] column && slot.Kind == Engine.Rulesets.InputKind.Quantity)
                column[^1] *= 1.1;

            // Far enough out, now and then, to meet limits and failures.
            if (run % 5 == 0 && slot is { Per: null, Kind: Engine.Rulesets.InputKind.Quantity })
                (inputs = inputs.Clone()).Scalars[slot.Slot] *= random.Next(3) * 20;

            Assert.Equal(Outcome(new Evaluator(design), inputs), Outcome(used, inputs));
        }
    }

    [Fact]
    public void Quick_rounding_equals_the_general_one()
    {
        var random = new Random(1);
        for (var draw = 0; draw < 20_000; draw++)
        {
            var (value, decimals) = (random.Next(-1000, 2_000_000) * 5 / Math.Pow(10, random.Next(8)), random.Next(6));

            Assert.Equal(Rounding.HalfUp(value, Rounding.DecimalsFor(value, decimals)), Rounding.AsPrinted(value, decimals));
        }
    }

    private static string Outcome(Evaluator evaluator, Values inputs)
    {
        static string Words(IEnumerable<Diagnostic> diagnostics) => string.Join('\n', diagnostics.Select(d => d.Message.En));
        return !evaluator.Run(inputs) ? Words(evaluator.Errors) : Words(evaluator.Warnings) + string.Join(
            ' ',
            evaluator.Ratios.ToArray().Concat(evaluator.Carried.Values.Scalars).Concat(evaluator.Exact.Values.Columns.SelectMany(column => column)));
    }
}
