using System.Diagnostics;
using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;

namespace Compliance.Cli.Tests.Fuzzing;

/// <summary>Whatever it is given, a parser reads it or refuses it with a message. docs/input.md says how to run the long form.</summary>
public class FuzzTests(ITestOutputHelper output)
{
    public static TheoryData<string> Targets => ["quantities", "dates", "expressions", "options", "projects", "rulesets", "tables", "logs", "books"];

    [Theory]
    [MemberData(nameof(Targets))]
    public void A_few_fixed_mutations_are_read_or_refused(string target) => Fuzz(target, seed: 1, round => round < 8);

    [Theory(Explicit = true)]
    [MemberData(nameof(Targets))]
    public void Fresh_mutations_are_read_or_refused(string target)
    {
        var seconds = double.Parse(Environment.GetEnvironmentVariable("COMPLIANCE_FUZZ_SECONDS") ?? "30", CultureInfo.InvariantCulture);
        var clock = new Lazy<Stopwatch>(Stopwatch.StartNew);
        Fuzz(target, Random.Shared.Next(), _ => clock.Value.Elapsed.TotalSeconds < seconds);
    }

    private void Fuzz(string name, int seed, Func<int, bool> goOn)
    {
        var (target, mutator) = (FuzzTargets.Named(name), new Mutator(new Random(seed)));
        var kinds = new Dictionary<string, (byte[] Input, Exception Fault)>();
        var (round, refused, slowest) = (0, 0, TimeSpan.Zero);
        for (; goOn(round); round++)
        {
            var (input, start) = (target.Make(mutator), Stopwatch.GetTimestamp());
            if (Record.Exception(() => refused += IsRefused(target, input) ? 1 : 0) is { } fault)
            {
                var kind = fault.GetType().Name + fault.StackTrace!.Split('\n').FirstOrDefault(frame => frame.Contains("Compliance."));
                if (!kinds.TryGetValue(kind, out var known) || input.Length < known.Input.Length)
                    kinds[kind] = (input, fault);
            }
            slowest = new[] { slowest, Stopwatch.GetElapsedTime(start) }.Max();
        }
        output.WriteLine($"{name}: seed {seed}, {round} inputs, {refused} refused by exception, the slowest in {slowest.TotalSeconds:0.00} s");
        Assert.True(kinds.Count == 0, string.Join("\n\n", kinds.Values.Select(found => $"{Keep(name, found.Input)}\n{found.Fault}")));
    }

    private static bool IsRefused(FuzzTarget target, byte[] input)
    {
        try
        {
            target.Run(input);
            return false;
        }
        catch (InputException refusal)
        {
            Assert.Contains(refusal.Diagnostics, diagnostic => !diagnostic.IsWarning);
            Assert.All(refusal.Diagnostics, diagnostic => Assert.NotEmpty(DiagnosticText.Render(diagnostic, Language.Japanese)));
            return true;
        }
    }

    private static string Keep(string name, byte[] input)
    {
        var path = Path.Combine(Directory.CreateTempSubdirectory("compliance-fuzz-").FullName, name);
        File.WriteAllBytes(path, input);
        return path;
    }
}
