using Compliance.Books.Tests.Templates;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using UglyToad.PdfPig;

namespace Compliance.Books.Tests.Html;

public sealed class HtmlBookTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void The_methods_under_the_title_keep_a_line_each() => Assert.Contains(
        "<p>Steel pipe<br>Liquefaction</p>",
        Books.Html.HtmlWriter.Write(new Model.Document(Language.English, "T", [new Model.TitleBlock("", "T", "Steel pipe\nLiquefaction")])),
        StringComparison.Ordinal);

    [Fact]
    public async Task The_file_stands_alone_and_every_link_leads_somewhere()
    {
        await using var tab = await Open(Starter.Result("cases: [{id: a}, {id: b}]"));

        Assert.Empty(tab.OutsideRequests);
        Assert.Empty(tab.Errors);
        Assert.True(await tab.Page.Locator("a").CountAsync() > 1000);
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>("[...document.querySelectorAll('a')].map(a => a.getAttribute('href')).filter(to => !document.getElementById(to.slice(1)))"));
        Assert.Distinct(await tab.Page.EvaluateAsync<string[]>("[...document.querySelectorAll('[id]')].map(element => element.id)"));
        Assert.Equal(8, await tab.Page.Locator("figure > svg").CountAsync());
    }

    [Fact]
    public async Task Clicks_lead_from_a_verdict_back_to_an_input()
    {
        await using var tab = await Open(Starter.Result());

        await tab.Page.Locator("[id='check/l2_extension'] a").First.ClickAsync();
        foreach (var digits in (string[])["17.200", "0.00344", "11.93", "1.285", "1.20"])
            await tab.Page.Locator($":target .lines mn a:text-is('{digits}')").First.ClickAsync();

        Assert.EndsWith("#burial.cover", tab.Page.Url, StringComparison.Ordinal);
        Assert.Contains("管の土被り", await tab.Page.Locator(":target").InnerTextAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_value_in_a_figure_is_a_link_too()
    {
        await using var tab = await Open(Starter.Result());

        // Playwright takes a link inside SVG text to cover the whole line, so the mouse is aimed by hand.
        var at = await tab.Page.Locator("svg a[href='#traffic_load']").Last.EvaluateAsync<float[]>(
            "link => { link.scrollIntoView(); const box = link.getBoundingClientRect(); return [box.right - 8, box.y + box.height / 2]; }");
        await tab.Page.Mouse.ClickAsync(at[0], at[1]);

        Assert.Equal("traffic_load", await tab.Page.Locator(":target").GetAttributeAsync("id"));
    }

    [Fact]
    public async Task What_a_user_typed_stays_text()
    {
        const string Typed = "</style></title><u>\\\"&amp;{{ 1+1 }}</u>";
        await using var tab = await Open(Starter.Result($$$"""
            project: {title: '{{{Typed}}}', company: '{{{Typed}}}'}
            approvals: [{role: '{{{Typed}}}', name: '{{{Typed}}}'}]
            inputs: {pipe: {name: '{{{Typed}}}'}, ground: {layers: [{thickness: 9 m, vs: 99 m/s, name: '<u>x</u>'}]}}
            overrides: {l2_velocity: {value: 90 cm/s, reason: '{{{Typed}}}'}}
            """));

        Assert.Equal(0, await tab.Page.Locator("u").CountAsync());
        Assert.Equal(Typed, await tab.Page.TitleAsync());
        Assert.Equal(Typed, await tab.Page.Locator("h1").InnerTextAsync());
        Assert.Contains(Typed, await tab.Page.Locator("#l2_velocity").InnerTextAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Fractions_are_stacked_and_nothing_runs_off_the_page()
    {
        var layers = string.Join(", ", Enumerable.Range(1, 30).Select(i => $"{{thickness: 0.{i + 50} m, age: alluvial, soil: sand, n: {i}}}"));
        await using var tab = await Open(Starter.Result($"inputs: {{seismic: {{level1_velocity: 80 cm/s}}, ground: {{layers: [{layers}]}}}}"));

        var (above, below) = (
            await tab.Page.Locator("#wavelength mfrac > *").Nth(0).BoundingBoxAsync(),
            await tab.Page.Locator("#wavelength mfrac > *").Nth(1).BoundingBoxAsync());
        Assert.True(above!.Y + above.Height <= below!.Y);
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('.lines, .table, main')].filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.parentElement.id + box.className)"));
    }

    [Fact]
    public async Task It_prints_on_A4_with_the_revision_and_page_number_on_every_page()
    {
        await using var tab = await Open(Starter.Result(), Language.English);

        using var printed = PdfDocument.Open(await tab.Page.PdfAsync(new() { PreferCSSPageSize = true }));

        Assert.All(printed.GetPages(), page =>
        {
            Assert.Equal(595, page.Width, 1.0);
            Assert.Contains("ductile-iron@1997.1", page.Text, StringComparison.Ordinal);
            Assert.Contains($"{page.Number} / {printed.NumberOfPages}", page.Text, StringComparison.Ordinal);
        });
    }

    public void Dispose() => _scratch.Dispose();

    private Task<Tab> Open(Result result, Language? language = null) =>
        browser.OpenAsync(_scratch.Write("book.html", Book.Write(result, BookFormat.Html, language).Bytes));
}
