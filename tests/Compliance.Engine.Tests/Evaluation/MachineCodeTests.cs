using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;
using CsCheck;

namespace Compliance.Engine.Tests.Evaluation;

public class MachineCodeTests
{
    private static readonly double[] s_values = [double.NaN, 1, 1 + 1e-15, 2];
    private static readonly string[] s_simple = ["a < b", "a <= b", "a == b", "a != b", "a >= b", "a > b", "b > 1.5", "given(a)", "given(b)"];

    private static Gen<string> Condition(int depth) => depth == 0
        ? Gen.Int[0, s_simple.Length - 1].Select(index => s_simple[index])
        : Gen.Select(Gen.Int[0, 3], Condition(depth - 1), Condition(depth - 1), (kind, a, b) =>
            kind switch { 0 => $"({a}) and ({b})", 1 => $"({a}) or ({b})", 2 => $"not ({a})", _ => a });

    [Fact]
    public void A_compiled_condition_is_true_false_or_undecided_where_its_tree_is() => Seeded.Sample(Condition(3), 150, condition =>
    {
        var ruleset = Sheet.Catalog($$$"""
            inputs: {a: {label: A, optional: true}, b: {label: B, optional: true}}
            formulas: {one: {expression: 1, source: S}}
            steps: [{id: y, when: '{{{condition}}}', formula: one, decimals: 0, label: Y}]
            checks: [{id: c, demand: a, allowable: b}]
            """).Get("sheet");
        var step = (StepDefinition)ruleset.Find("y")!;
        var (code, frame) = (Emitter.Compile(step), new Frame(new Values(ruleset.SlotCount)));
        foreach (var (a, b) in s_values.SelectMany(a => s_values.Select(b => (a, b))))
        {
            (frame.Scalars[0], frame.Scalars[1]) = (a, b);
            var truth = step.When!.Evaluate(frame);
            Assert.Equal(truth == 0 ? Emitter.NotApplicable : truth, code(frame));
        }
    });
}
