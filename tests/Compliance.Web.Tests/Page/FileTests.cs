using Compliance.Books.Tests.Pdf;
using Compliance.Engine.Files;
using Compliance.Networks.Tests;

namespace Compliance.Web.Tests;

[Collection(typeof(InChromium))]
public sealed class FileTests(Browser browser, Site site)
{
    [Fact]
    public async Task A_project_is_saved_with_all_that_the_form_does_not_show()
    {
        const string Project = Designs.K150 + """
            columns: {b: ignore, 2020: ignore}   # for batch
            joins:
              burial.cover: {file: cover.geojson, method: contains, field: h}
            cases:
              - {id: "001"}
              # no soft ground here
              - {id: firm, inputs: {burial: {soft_ground_length: ~, settlement: ~}}}
            """;
        await using var visit = await Visit.OpenAsync(browser, site.Address);
        await visit.DropAsync(("k150.yaml", System.Text.Encoding.UTF8.GetBytes(Project)));

        Assert.Equal(Project, await visit.SaveAsync());
        await visit["inputs.pipe.joint_max_extension"].FillAsync("30");
        Assert.Equal(Project.Changed("25 mm", "30 mm"), await visit.SaveAsync());
    }

    [Fact]
    public async Task A_joined_value_that_is_typed_over_loses_its_provenance()
    {
        const string OfCover = "  burial.cover: {ja: 台帳, en: Register}\n";
        const string Project = Designs.K150 + "provenance:\n" + OfCover + "  ground: {ja: 柱状図, en: Borehole}\n";
        await using var visit = await Visit.OpenAsync(browser, site, Project);

        await visit["inputs.burial.cover"].FillAsync("150");

        Assert.Equal(Project.Changed("120 cm", "150 cm").Changed(OfCover, ""), await visit.SaveAsync());
    }

    [Fact]
    public async Task A_seal_is_asked_for_and_then_reaches_the_book()
    {
        using var scratch = new Scratch();
        scratch.Write("seals/check.png", Pngs.Red());
        await using var visit = await Visit.OpenAsync(browser, site, Designs.Sealed, verdict: "refused");
        await Expect(visit["approvals[0].seal:fault"]).ToContainTextAsync("drop it on the page");

        await visit.DropAsync(("check.png", "no image"u8.ToArray()));
        await Expect(visit["notice"]).ToContainTextAsync("neither a PNG nor a JPEG");
        await visit.DropAsync(("check.png", Pngs.Red()));

        await visit.SeeVerdictAsync("ok");
        Assert.Equal(Designs.Book(Designs.Sealed, scratch), await visit.DownloadAsync("pdf"));
    }

    [Fact]
    public async Task A_borehole_log_replaces_the_layers_and_leaves_blank_what_it_does_not_say()
    {
        var log = MadeUpLog.Of("3.00", MadeUpLog.Layer("3.5", "細砂") + MadeUpLog.Layer("9", "シルト")
            + MadeUpLog.Test("1.15", "8") + MadeUpLog.Test("2.15", "11") + MadeUpLog.Water("1.8"));
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit.DropAsync(("BED0001.XML", TextFile.CodePage932.GetBytes(log)));

        await Expect(visit["inputs.ground.layers[1].thickness"]).ToHaveValueAsync("5.5");
        await Expect(visit["inputs.ground.layers[0].n"]).ToHaveValueAsync("9.5");
        await Expect(visit["inputs.ground.layers[1].soil"]).ToHaveValueAsync("clay");
        await Expect(visit["inputs.ground.layers[1].n"]).ToHaveValueAsync("");
        await Expect(visit["inputs.ground.layers[2].n"]).ToHaveCountAsync(0);
        await Expect(visit.Page.Locator(".remarks")).ToContainTextAsync("N value 1 — judged: mean of 8, 11");
        await visit.SeeVerdictAsync("refused");
        await Expect(visit["form"].Locator("tr[data-fault]")).ToHaveCountAsync(2);
        await Expect(visit["checks"].Locator(".fault-list button")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task Cells_without_headings_are_pasted_from_the_focused_one()
    {
        await using var visit = await Visit.OpenAsync(browser, site, Designs.K150);

        await visit.PasteAsync("inputs.ground.layers[3].n", "17\r\n4\r\n");

        await Expect(visit["inputs.ground.layers[4].n"]).ToHaveValueAsync("4");
        Assert.Equal(Designs.K150.Changed("n: 16,", "n: 17,").Changed("n: 3,", "n: 4,"), await visit.SaveAsync());
    }

    [Fact]
    public async Task One_book_is_verified_and_can_be_opened()
    {
        using var scratch = new Scratch();
        var book = Designs.Book(Designs.K150, scratch);
        await using var visit = await Visit.OpenAsync(browser, site.Address);

        await visit.DropAsync(("cut.pdf", book[..^2000]));
        await Expect(visit["report"].Locator(".banner strong")).ToHaveTextAsync("NOT verified.");
        await visit.DropAsync(("k150.pdf", book));
        await Expect(visit["report"].Locator(".banner strong")).ToHaveTextAsync("Verified.");
        await visit["report-action"].ClickAsync();

        await Expect(visit["project.number"]).ToHaveValueAsync("007");
        await visit.SeeVerdictAsync("ok");
    }

    [Fact]
    public async Task Two_books_are_compared()
    {
        using var scratch = new Scratch();
        await using var visit = await Visit.OpenAsync(browser, site.Address);
        var (older, newer) = (Designs.Book(Designs.K150, scratch), Designs.Book(Designs.K150.Changed("25 mm", "19 mm"), scratch));

        await visit.DropAsync(("a.pdf", older), ("b.pdf", newer));

        await Expect(visit["report"]).ToContainTextAsync("They differ.");
        await Expect(visit["report"]).ToContainTextAsync("Old: a.pdf → New: b.pdf");
        await Expect(visit.Page.FrameLocator("#comparison").Locator("tr", new() { HasText = "Allowable joint extension" }).First).ToContainTextAsync("19");
        Tool.Run("diff", scratch.Write("a.pdf", older), scratch.Write("b.pdf", newer), "-o", scratch.PathOf("diff.pdf"), "--lang", "en");
        Assert.Equal(File.ReadAllBytes(scratch.PathOf("diff.pdf")), await visit.DownloadAsync("report-action"));
    }
}
