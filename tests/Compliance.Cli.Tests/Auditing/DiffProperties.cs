using Compliance.Engine.Comparing;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Quantities;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Tracing;
using CsCheck;

namespace Compliance.Cli.Tests.Auditing;

/// <summary>Holds comparisons, for every ruleset, against whole calculations of the changed projects.</summary>
public sealed class DiffProperties
{
    [Theory]
    [MemberData(nameof(Designs.BuiltIn), MemberType = typeof(Designs))]
    public void No_change_of_any_one_input_goes_unseen(string ruleset)
    {
        var (document, old) = Start(ruleset);
        var compared = 0;
        foreach (var (path, set) in ((double[])[0.9, 1 + 1e-9]).SelectMany(factor => Edits(old, factor)).Distinct())
        {
            if (Attempt(document, set) is not { } now)
                continue;
            compared++;
            var item = ProjectComparison.Of(old, now).Cases[0];
            Assert.False(item.IsSame, set);
            Assert.Equal([path], item.Changes.Select(change => change.Path));
            Assert.Equal(Moved(old, now), item.Steps.Select(step => step.Value.Key.Path).Order());
            Assert.All(item.Steps, step => Assert.Equal(item.Changes, step.Causes));
            Assert.All(item.Steps, step => Assert.NotEqual(step.Value.Old?.Text(default), step.Value.New?.Text(default)));
            Assert.All(item.Checks.Where(check => !check.IsSame), check => Assert.Equal(item.Changes, check.Causes));
        }
        Assert.True(compared >= 10, $"Only {compared} changes could be calculated.");
    }

    [Theory]
    [MemberData(nameof(Designs.BuiltIn), MemberType = typeof(Designs))]
    public void A_change_that_moves_a_step_both_alone_and_among_others_is_among_its_causes(string ruleset)
    {
        var (document, old) = Start(ruleset, "arithmetic=exact");
        var edits = Edits(old, 0.8).Where(edit => edit.Set.Any(char.IsAsciiDigit)).ToArray();
        var compared = 0;
        Seeded.Sample(Gen.Shuffle(edits, 2), 20, two =>
        {
            if ((Attempt(document, two[0].Set), Attempt(document, two[1].Set),
                Attempt(document, two[0].Set, two[1].Set)) is not ({ } first, { } second, { } both))
                return;
            compared++;
            var comparison = ProjectComparison.Of(old, both);
            var (alone, added) = (Moved(old, first), Moved(second, both));
            foreach (var step in comparison.Cases[0].Steps.Where(step => step.Value is { Old: not null, New: not null }))
            {
                var isCause = step.Causes.Any(cause => cause.Path == two[0].Path);
                Assert.True(isCause || !(alone.Contains(step.Value.Key.Path) && added.Contains(step.Value.Key.Path)),
                    $"{step.Value.Key.Path} by {two[0].Set} with {two[1].Set}");
            }
            Assert.Equal(Failing(old).Except(Failing(both)).Concat(Failing(both).Except(Failing(old))).Order(),
                comparison.Flips.Select(flip => flip.Check.Id).Order());
        });
        Assert.True(compared >= 5, $"Only {compared} pairs could be calculated.");
    }

    [Theory]
    [MemberData(nameof(Designs.BuiltIn), MemberType = typeof(Designs))]
    public void Every_input_and_default_written_out_in_the_rulesets_own_unit_is_no_change(string ruleset)
    {
        var (document, old) = Start(ruleset);

        Assert.True(ProjectComparison.Of(
            old, Designs.Calculate(document, [.. Values(old).Select(value => Set(value.Key, value.Shown.Choice?.Label.Ja, value.Shown.Si))])).IsSame);
    }

    [Fact]
    public void Any_two_rulesets_can_be_compared_and_differ()
    {
        var results = Solvers.StandardCatalog.Rulesets.Ids.Select(id => Start(id).Result).ToList();
        foreach (var (old, now) in results.SelectMany(old => results.Select(now => (old, now))))
        {
            var comparison = ProjectComparison.Of(old, now);
            Assert.Equal(old == now, comparison.IsSame);
            Assert.Equal(old == now, RulesetComparison.Between(old.Cases[0].Ruleset, now.Cases[0].Ruleset).Count == 0);
            Assert.All(comparison.Cases[0].Steps, step => Assert.NotEmpty(step.Causes));
        }
    }

    private static (MapNode Document, Result Result) Start(string ruleset, params string[] sets)
    {
        // A mesh for each change would take minutes.
        string[] quick = ruleset.StartsWith("tunnel", StringComparison.Ordinal) ? ["method=simple"] : [];
        var result = Designs.Calculate(Designs.Starter(ruleset), [.. quick, .. sets]);
        return (result.Project.Document, result);
    }

    private static IEnumerable<(ValueKey Key, Shown Shown)> Values(Result result) =>
        from input in result.Cases[0].Inputs
        where input.Definition is InputDefinition { Kind: InputKind.Quantity or InputKind.Choice }
        from item in input.Items.Index()
        where item.Item is not null
        select (ValueKey.At(input.Definition, item.Index), item.Item);

    private static string Set(ValueKey key, string? choice, double si) => $"{key.Path}={choice ?? Units.Write(si, key.Definition.Unit)}";

    private static IEnumerable<(string Path, string Set)> Edits(Result result, double factor) =>
        from value in Values(result)
        let choices = value.Key.Definition.Choices
        where choices.Count > 1 || (choices.Count == 0 && value.Shown.Si != 0)
        select (value.Key.Path, Set(value.Key, choices.Count > 0 ? choices[((int)value.Shown.Si + 1) % choices.Count].Id : null, value.Shown.Si * factor));

    private static Result? Attempt(MapNode document, params string[] sets)
    {
        try
        {
            return Designs.Calculate(document, sets);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static IEnumerable<string> Failing(Result result) => result.Cases[0].Checks.Where(check => !check.IsOk).Select(check => check.Id);

    private static List<string> Moved(Result old, Result now) => [.. (
        from step in old.Cases[0].Ruleset.Steps
        from item in Enumerable.Range(0, step.Per is null ? 1 : old.Cases[0].Case.Inputs.Count(step.Per.Slot))
        let before = old.Cases[0].ValueOf(step.Id, item)
        let after = now.Cases[0].ValueOf(step.Id, item)
        where before is null || after is null ? before != after : !Rounding.AreEqual(before.Value, after.Value)
        select step.PathAt(item)).Order()];
}
