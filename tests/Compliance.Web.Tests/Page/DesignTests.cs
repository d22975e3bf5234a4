using System.Text;
using Compliance.Engine.Rulesets;
using Compliance.Solvers;
using Microsoft.Playwright;

namespace Compliance.Web.Tests;

[Collection(typeof(InChromium))]
public sealed class DesignTests(Browser browser, Site site)
{
    private static readonly (string Label, string Typed)[] SourceBook =
    [
        ("Title", "K150"), ("Outer diameter", "169"), ("Nominal wall thickness", "6"), ("Design wall thickness", "5"), ("Length between joints", "5"),
        ("Elastic modulus", "157 kN/mm2"), ("Poisson's ratio", "0.28"), ("Thermal expansion coefficient", "1.0×10⁻⁵"), ("Proof stress of ductile iron", "270"),
        ("Allowable joint extension", "25"), ("Allowable joint angle", "5°00'"), ("Cover", "１．２"), ("Unit weight of the soil", "18"),
        ("Friction between pipe and soil", "0.01"), ("Vertical subgrade reaction coefficient", "10,000"), ("Temperature change", "20"),
            ("Length of soft ground", "60"),
        ("Differential settlement", "20 cm"), ("Design internal pressure", "0.74"), ("Wheel load", "100"), ("N value of the base", "50"),
    ];

    [Fact]
    public async Task The_source_books_design_is_filled_in_turns_ng_at_19_mm_and_gives_a_book_that_verifies()
    {
        using var scratch = new Scratch();
        await using var visit = await Visit.OpenAsync(browser, site, "format: 1\nruleset: ductile-iron@1997\n", verdict: "refused");
        ILocator Field(string label) => visit.Page.GetByLabel(label, new() { Exact = true });

        foreach (var (label, typed) in SourceBook)
            await Field(label).FillAsync(typed);
        foreach (var (label, choice) in new[] { ("Velocity response spectrum", "upper"), ("Age of the base", "diluvial"), ("Soil of the base", "sand") })
            await Field(label).SelectOptionAsync(choice);
        await visit.PasteAsync("inputs.ground.layers:add", "層厚(m)\t堆積時代\t土質名\tN値\t土の単位重量\r\n"
            + "1.0\t沖積世\t砂質土\t2\t17\r\n1.3\t沖積世\t砂質土\t5\t17\r\n2.6\t沖積世\t砂質土\t25\t19\r\n7.5\t沖積世\t砂質土\t16\t18\r\n5.8\t沖積世\t粘性土\t3\t16\r\n");
        await visit.SeeVerdictAsync("ok");
        await Expect(visit["check:main:l2_extension"]).ToContainTextAsync("19.609 / 25 mm");
        await Expect(visit["check:main:l2_stress"]).ToContainTextAsync("30.824 / 270 N/mm²");
        await Expect(visit.Page.Locator(".soil-column")).ToContainTextAsync("18.2");

        await Field("Allowable joint extension").FillAsync("19");
        await visit.SeeVerdictAsync("ng");
        await Expect(visit.Page.Locator(".check.ng")).ToHaveTextAsync(["Joint extension19.609 / 19 mm1.032NG"]);

        var book = await visit.DownloadAsync("pdf");
        Assert.Equal(0, Tool.Run("verify", scratch.Write("k150.pdf", book)).ExitCode);
        Assert.Equal(Designs.Book(await visit.SaveAsync(), scratch), book);
    }

    [Fact]
    public async Task A_script_in_the_title_stays_text_in_the_form_and_the_preview()
    {
        const string Title = "<script>document.title = 'run'</script><img src=x onerror=\"alert(1)\" style=\"color:red\"></style></body>";
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150 + $"cases: [{{id: '<b>a</b>'}}, {{id: b, title: <script>1</script>}}]\n");

        await visit["project.title"].FillAsync(Title);
        await Expect(visit["checks"]).ToContainTextAsync("<script>1</script>");
        await Expect(visit["case:0"]).ToContainTextAsync("<b>a</b>");
        await visit["tab-book"].ClickAsync();

        var book = visit.Page.FrameLocator("#preview");
        await Expect(book.Locator("h1")).ToHaveTextAsync(Title);
        await Expect(book.Locator("script, img")).ToHaveCountAsync(0);
        await Expect(visit.Page.Locator("body script")).ToHaveCountAsync(0);
        await Expect(visit.Page).ToHaveTitleAsync(Title + " – compliance");
    }

    [Fact]
    public async Task A_check_is_traced_back_to_a_field()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit["check:main:l2_extension"].PressAsync("Enter");
        await visit["trace:l2_total_extension"].PressAsync("Enter");
        await visit["trace:thermal_extension"].PressAsync("Enter");
        await Expect(visit.Page.Locator(".value.root")).ToContainTextAsync("1.000 mm");
        await visit["trace:pipe.length"].PressAsync("Enter");

        await Expect(visit["inputs.pipe.length"]).ToBeFocusedAsync();
        await visit["inputs.pipe.length"].FillAsync("4");
        await Expect(visit.Page.Locator(".value.root")).ToContainTextAsync("0.800 mm");
    }

    [Theory]
    [InlineData("ja-JP")]
    [InlineData("en-GB")]
    public async Task Every_rulesets_form_passes_fits_a_laptop_and_labels_its_fields(string locale)
    {
        await using var visit = await Visit.OpenAsync(browser, site.Address, locale);
        await Expect(visit.Page.Locator("html")).ToHaveAttributeAsync("lang", locale[..2]);
        Task<string[]> IdsAsync(string selector, string condition) =>
            visit.Page.Locator(selector).EvaluateAllAsync<string[]>($"all => all.filter(e => {condition}).map(e => e.id)");

        foreach (var ruleset in StandardCatalog.Rulesets.Ids.Select(id => StandardCatalog.Rulesets.Get(id[..id.LastIndexOf('.')])).Distinct())
        {
            var edition = (ruleset.Name with { Revision = null }).ToString();
            await visit[$"start-{edition}"].ClickAsync();
            await Expect(visit["ruleset"]).ToHaveValueAsync(edition);
            await visit.SeeVerdictAsync("ok");

            var inputs = ruleset.Inputs.Where(input => input is { IsCarried: false, Per: null, Kind: not InputKind.List });
            Assert.Empty(inputs.Select(input => "inputs." + input.Id).Except(await IdsAsync("input, select", "true")));
            Assert.Empty(await IdsAsync("input, select", "!e.labels.length && !e.ariaLabel"));
            Assert.Empty(await IdsAsync("main, #form, #checks, .scroller", "e.scrollWidth > e.clientWidth"));
            await visit["new"].ClickAsync();
        }
    }

    [Fact]
    public async Task A_firms_own_ruleset_gets_a_form_and_the_command_lines_project_opens_first()
    {
        using var scratch = new Scratch();
        scratch.Write("rules/firm/2026.1.yaml", """
            id: firm@2026.1
            extends: ductile-iron@1997.1
            title: {ja: 自社, en: Ours}
            inputs:
              pipe.limit: {unit: mm, default: 18 mm, label: {ja: 社内の限度, en: In-house limit}}
            checks:
              - {id: in_house, demand: l2_total_extension, allowable: pipe.limit, safety_factor: 1.0, label: {ja: 社内, en: In-house}}
            """);
        var catalog = StandardCatalog.Rulesets.WithFolder(scratch.PathOf("rules"));
        var project = new Api.Upload("own.yaml", Encoding.UTF8.GetBytes(Designs.K150.Changed("ductile-iron@1997", "firm@2026")));
        await using var server = await WebServer.StartAsync(new ServerOptions(catalog) { Port = 0, Project = Api.OpenedProject.Of(project, catalog) });
        await using var visit = await Visit.OpenAsync(browser, server.Address);

        await visit.SeeVerdictAsync("ng");
        await visit.Page.GetByLabel("In-house limit").FillAsync("20");
        await visit.Page.ReloadAsync();

        await Expect(visit["check:main:in_house"]).ToContainTextAsync("19.609 / 20 mm");
    }
}
