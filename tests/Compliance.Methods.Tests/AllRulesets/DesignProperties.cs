using Compliance.Engine.Projects;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;
using Compliance.Solvers;
using CsCheck;

namespace Compliance.Methods.Tests.AllRulesets;

public class DesignProperties
{
    public static TheoryData<string> Ids => [.. StandardCatalog.Rulesets.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_printed_line_of_numbers_gives_its_printed_result(string id) => ForDesignsOf(id, (design, seed) =>
    {
        var result = RandomDesigns.TryCalculate(design with { Arithmetic = seed % 3 == 0 ? Arithmetic.Exact : Arithmetic.Printed });
        foreach (var step in result?.Steps ?? [])
        {
            foreach (var (working, shown) in step.Workings.Zip(step.Items).Where(item => item.First is not null))
            {
                if (working!.Numbers is { } line)
                {
                    var worked = PocketCalculator.Work(Text(line));
                    Assert.True(PocketCalculator.RoundsTo(worked, shown!.Numeral.ToString()), $"{step.Id}: {Text(line)} gives {worked}, not {shown.Numeral}");
                }
                foreach (var fact in working.Facts.Where(fact => fact.Numbers is not null))
                    Assert.True(PocketCalculator.Work(Text(fact.Numbers!)) == 1, $"{step.Id}: {Text(fact.Numbers!)} is not true");
            }
        }
        return result is not null;
    });

    [Theory]
    [MemberData(nameof(Ids))]
    public void Printed_never_says_OK_where_exact_says_NG(string id) => ForDesignsOf(id, (design, seed) =>
    {
        if (RandomDesigns.TryCalculate(design with { Arithmetic = Arithmetic.Exact }) is not { } exact)
            return false;
        // Raise each safety factor until its check fails by a hair, which is where rounding could hide a failure.
        var failing = exact.Checks.Where(c => c.Ratio > 0).ToDictionary(c => c.Id, c => c.RequiredFactor.Value * Math.Max(1, (1 + 1e-7) / c.Ratio));
        if (RandomDesigns.TryCalculate(design with { Arithmetic = Arithmetic.Printed, SafetyFactors = failing }) is not { } printed)
            return false;
        Assert.All(printed.Checks.Where(c => failing.ContainsKey(c.Id)), check => Assert.True(!check.IsOk && check.ShownRatio.Value > 1, check.Id));
        return true;
    });

    private static void ForDesignsOf(string id, Func<ProjectCase, int, bool> calculates)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        var (count, calculated) = (RandomDesigns.CountFor(ruleset), 0);
        Seeded.Sample(Gen.Int[0, int.MaxValue], count, seed => calculated += calculates(RandomDesigns.Draw(ruleset, seed), seed) ? 1 : 0);
        Assert.InRange(calculated, count / 3, count);
    }

    private static string Text(MathNode line) => PlainMath.Write(line, Language.English);
}
