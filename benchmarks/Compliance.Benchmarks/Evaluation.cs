using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Projects;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;

namespace Compliance.Benchmarks;

/// <summary>One warm evaluation of the worked ductile-iron design, against the same formulas in plain C#.</summary>
[MemoryDiagnoser]
public class Evaluation
{
    private readonly Values[] _inputs;
    private readonly Evaluator _exact;
    private readonly Evaluator _printed;
    private readonly PlainPipe _plain = new();
    private int _turn;

    public Evaluation()
    {
        var catalog = StandardCatalog.Rulesets;
        var design = ProjectReader.Read(RulesetExamples.ProjectOf(catalog.Get("ductile-iron@1997")), catalog).Cases[0];
        // Two designs take turns, every number a hair apart, so that no step can keep its value from the run before.
        _inputs = [design.Inputs, design.Inputs.Clone()];
        foreach (var input in design.Ruleset.Inputs.Where(input => input.Kind == InputKind.Quantity))
        {
            _inputs[1].Scalars[input.Slot] *= 1 - 1e-12;
            _inputs[1].Columns[input.Slot] = Array.ConvertAll(_inputs[1].Columns[input.Slot], value => value * (1 - 1e-12));
        }
        _exact = new Evaluator(design with { Arithmetic = Arithmetic.Exact });
        _printed = new Evaluator(design with { Arithmetic = Arithmetic.Printed });
        if (Math.Abs(Exact() - Plain()) > 1e-9)
            throw new InvalidOperationException("The plain formulas and the ruleset disagree, so their times cannot be compared.");
    }

    internal static void Print()
    {
        var config = ManualConfig.CreateMinimumViable()
            .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(5).WithIterationCount(10));
        BenchmarkRunner.Run<Evaluation>(config.WithOptions(ConfigOptions.DisableLogFile));
    }

    [Benchmark(Baseline = true)]
    public double Plain() => _plain.RatioSum();

    [Benchmark]
    public double Exact() => RatioSum(_exact);

    /// <summary>Two passes, since exact arithmetic always runs beside it.</summary>
    [Benchmark]
    public double Printed() => RatioSum(_printed);

    private double RatioSum(Evaluator evaluator) =>
        evaluator.Run(_inputs[_turn ^= 1]) ? evaluator.Ratios[^3] + evaluator.Ratios[^2] + evaluator.Ratios[^1] : double.NaN;
}
