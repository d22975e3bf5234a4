using System.Globalization;
using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Schemas;
using Compliance.Engine.Text;
using Compliance.Solvers;
using Newtonsoft.Json.Linq;
using NJsonSchema;

namespace Compliance.Cli.Tests;

public class SchemaTests
{
    public static TheoryData<string> Rulesets => [.. StandardCatalog.Rulesets.Ids];

    [Fact]
    public void The_schemas_folder_is_current()
    {
        var folder = Directory.CreateDirectory(Repository.PathOf("schemas"));
        var generated = SchemaFiles.All(StandardCatalog.Rulesets);
        if (Environment.GetEnvironmentVariable("COMPLIANCE_UPDATE_SCHEMAS") is "1")
        {
            Array.ForEach(folder.GetFiles("*.schema.json"), file => file.Delete());
            foreach (var (name, text) in generated)
                File.WriteAllText(Path.Combine(folder.FullName, name), text);
        }
        var saved = folder.GetFiles("*.schema.json").ToDictionary(file => file.Name, file => File.ReadAllText(file.FullName).ReplaceLineEndings("\n"));
        var stale = saved.Keys.Union(generated.Keys).Where(name => saved.GetValueOrDefault(name) != generated.GetValueOrDefault(name)).ToList();
        Assert.True(stale.Count == 0, $"Stale: {string.Join(", ", stale)}. Run this test with COMPLIANCE_UPDATE_SCHEMAS=1.");
    }

    [Theory]
    [MemberData(nameof(Rulesets))]
    public async Task A_new_project_and_its_result_fit_their_schemas(string id)
    {
        var text = Tool.Run("init", id).Output;
        Assert.Empty(await Faults(SchemaFiles.Project(StandardCatalog.Rulesets.Get(id)), AsEditorsSeeIt(text)));
        Assert.Empty(await Faults(SchemaFiles.Project(), AsEditorsSeeIt(text)));

        var result = Calculator.Calculate(ProjectReader.Read(new SourceText("p", text), StandardCatalog.Rulesets));
        // Closing every object shows that the schema describes each field that is written.
        var closed = SchemaFiles.Result().Replace("\"type\": \"object\"", "\"type\": \"object\", \"additionalProperties\": false");
        Assert.Empty(await Faults(closed, JToken.Parse(Encoding.UTF8.GetString(ResultJson.ToBytes(result, Language.English)))));
    }

    [Theory]
    [InlineData("cover: 1.2 m", "cover: 1.2")]
    [InlineData("cover: 1.2 m", "covr: 1.2 m")]
    [InlineData("cover: 1.2 m", "# cover: 1.2 m")]
    [InlineData("soil: sand", "soil: rock")]
    [InlineData("format: 1", "format: 2")]
    [InlineData("format: 1", "format: 1\noverrides: {nothing: {value: 1, reason: r}}")]
    public async Task An_editor_marks_a_slip(string from, string to)
    {
        var text = Tool.Run("init", "ductile-iron@1997").Output.Replace(from, to);
        Assert.NotEmpty(await Faults(SchemaFiles.Project(StandardCatalog.Rulesets.Get("ductile-iron@1997")), AsEditorsSeeIt(text)));
    }

    [Fact]
    public async Task Every_ruleset_file_fits_the_ruleset_schema()
    {
        var files = Directory.GetFiles(Repository.PathOf("rulesets"), "*.yaml", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        foreach (var file in files)
            Assert.Empty((await Faults(SchemaFiles.Ruleset(), AsEditorsSeeIt(File.ReadAllText(file))))
                .Select(fault => $"{Path.GetFileName(file)}: {fault}"));
        Assert.NotEmpty(await Faults(SchemaFiles.Ruleset(), AsEditorsSeeIt("id: firm@2026.1\nsteps: [{id: a, formla: b}]")));
    }

    private static async Task<IEnumerable<string>> Faults(string schema, JToken document) =>
        (await JsonSchema.FromJsonAsync(schema)).Validate(document).Select(e => e.ToString());

    private static JToken AsEditorsSeeIt(string yaml) => Typed(DocumentReader.Read(new SourceText("file", yaml), new DiagnosticBag()));

    private static JToken Typed(Node node) => node switch
    {
        MapNode map => new JObject(map.Entries.Select(e => new JProperty(e.Key, Typed(e.Value)))),
        ListNode list => new JArray(list.Items.Select(Typed)),
        ScalarNode { IsNull: false, Text: var text } =>
            bool.TryParse(text, out var flag) ? new JValue(flag)
            : long.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? new JValue(whole)
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? new JValue(number)
            : new JValue(text),
        _ => JValue.CreateNull(),
    };
}
