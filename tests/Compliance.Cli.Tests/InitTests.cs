using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Projects.Starting;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Solvers;

namespace Compliance.Cli.Tests;

public sealed class InitTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void The_file_passes_as_it_stands_in_either_language_and_as_json(string ruleset)
    {
        var projects = new[] { ("管路.yaml", "ja"), ("en.yaml", "en"), ("a.json", "ja") }.Select(file =>
        {
            Assert.Equal(0, Tool.Run("init", ruleset, "-o", _scratch.PathOf(file.Item1), "--lang", file.Item2).ExitCode);
            return ProjectReader.Load(_scratch.PathOf(file.Item1), StandardCatalog.Rulesets);
        }).ToList();

        Assert.True(Calculator.Calculate(projects[0]).IsOk);
        Assert.Empty(projects[0].Cases[0].Warnings);
        Assert.All(projects, project => Assert.Equal(projects[0].Cases[0].Inputs.Scalars, project.Cases[0].Inputs.Scalars));
        Assert.Equal([Language.Japanese, Language.English, Language.Japanese], projects.Select(p => p.Language));
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public void Every_input_is_explained(string id)
    {
        var ruleset = StandardCatalog.Rulesets.Get(id);
        var text = Tool.Run("init", id, "--lang", "ja").Output;
        Assert.All(ruleset.Inputs.Where(input => !input.IsCarried), input => Assert.Contains($"# {input.Label.Ja}", text));
    }

    [Fact]
    public void What_is_commented_out_works_once_it_is_not()
    {
        var text = Tool.Run("init", "ductile-iron@1997").Output;
        foreach (var key in new[] { "language:", "vehicle_width:", "safety_factors:", "  l2_stress:", "cases:", "  - id:", "    inputs:", "date:" })
        {
            Assert.Contains("# " + key, text);
            text = text.Replace("# " + key, key);
        }
        var project = ProjectReader.Read(new SourceText("p", text), StandardCatalog.Rulesets);
        Assert.Equal(["A", "B"], project.Cases.Select(c => c.Id));
        Assert.Equal(Origin.File, project.Cases[0].Given["loads.vehicle_width"].Origin);
    }

    [Fact]
    public void The_first_line_names_a_schema_beside_the_file()
    {
        Tool.Run("init", "ductile-iron@1997.1", "-o", _scratch.PathOf("pipe.yaml"));
        Assert.Equal("# yaml-language-server: $schema=./ductile-iron-1997.1.schema.json", File.ReadLines(_scratch.PathOf("pipe.yaml")).First());
        Assert.Contains("管の土被り", File.ReadAllText(_scratch.PathOf("ductile-iron-1997.1.schema.json")));
    }

    [Fact]
    public void An_existing_file_is_replaced_only_by_force()
    {
        var path = _scratch.Write("pipe.yaml", "my work");
        var run = Tool.Run("init", "ductile-iron", "-o", path);
        Assert.Equal((2, "my work"), (run.ExitCode, File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder)))));
        Assert.Contains("--force", run.Errors);
        Assert.Equal(0, Tool.Run("init", "ductile-iron", "-o", path, "--force").ExitCode);
        Assert.Contains("format: 1", File.ReadAllText(path));
    }

    [Fact]
    public void Without_an_example_each_required_value_is_left_to_do()
    {
        var catalog = new RulesetCatalog().With(new SourceText("firm.yaml", "id: firm@2026.1\nextends: ductile-iron@1997.1\nstarter: null"));
        var text = new StarterFile(catalog.Get("firm"), Language.English).Write();
        Assert.Contains("cover: TODO m", text);
        Assert.Contains(
            Assert.Throws<InputException>(() => ProjectReader.Read(new SourceText("p", text), catalog)).Diagnostics, d => d.Path == "burial.cover");
    }
}
