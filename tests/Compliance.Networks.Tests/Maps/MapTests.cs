using System.Globalization;
using System.Text.RegularExpressions;
using Compliance.Engine.Text;
using Compliance.Networks.Batch;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Compliance.Networks.Tests.Maps;

public class MapTests(Browser browser) : BatchBench, IClassFixture<Browser>
{
    private const string Markup = "</script><b>{{title}}&amp;";

    // The NG span runs through the middle of the others.
    private const string Spans = $"""
        id,pipe.joint_max_extension [mm],note,wkt
        north,100,,"LINESTRING (139.00 35.01, 139.02 35.01)"
        middle #1,10,{Markup},"LINESTRING (139.00 35.00, 139.02 35.00)"
        south,x,,"LINESTRING (139.00 34.99, 139.02 34.99)"
        nowhere,100,,
        """;

    [Fact]
    public async Task The_map_colours_filters_and_explains_its_features_offline()
    {
        var books = new BookOptions(Scratch.PathOf("計算書 #1"), (_, _) => []);
        await using var tab = await Open(Pipe.Replace("Mains", $"'{Markup}'", StringComparison.Ordinal), Spans, books);
        var page = tab.Page;

        await Expect(page.Locator("h1")).ToHaveTextAsync(Markup);
        await Expect(page.Locator("#legend label")).ToHaveTextAsync(["NG25.0 %1", "OK50.0 %2", "Error25.0 %1"]);
        await Expect(page.Locator("#unplaced")).ToContainTextAsync(": 1");
        Assert.Equal("110,11,37,255", await CentreColour(page));

        await page.Locator("#map").ClickAsync();
        await Expect(page.Locator("#details-name")).ToHaveTextAsync("middle #1");
        await Expect(page.Locator("#details-values")).ToContainTextAsync(Markup);
        await Expect(page.Locator("#details-checks .governs")).ToContainTextAsync("Level 2");
        var link = new Uri(await page.Locator("#details-book").EvaluateAsync<string>("link => link.href"));
        Assert.Equal(Path.Combine(books.Folder, "middle__1.pdf"), link.LocalPath);

        await page.Locator("#show-ng").UncheckAsync();
        await Expect(page.Locator("#map")).ToHaveAttributeAsync("data-drawn", "2");
        await page.Locator("#map").ClickAsync();
        await Expect(page.Locator("#details")).ToBeHiddenAsync();
        Assert.NotEqual("110,11,37,255", await CentreColour(page));
        Assert.Empty(tab.Errors);
        Assert.Empty(tab.OutsideRequests);
    }

    [Fact]
    public async Task The_scale_bar_is_true_while_the_map_is_zoomed_and_dragged()
    {
        await using var tab = await Open(Pipe, Spans);
        var page = tab.Page;
        var map = (await page.Locator("#map").BoundingBoxAsync())!;
        await page.Locator("#zoom-out").ClickAsync();

        // The north span lies 0.01°, or 1,109 m, above the middle one.
        var length = (await page.Locator("#scale-length").TextContentAsync())!.Split(' ');
        var metres = float.Parse(length[0], CultureInfo.InvariantCulture) * (length[1] == "km" ? 1000 : 1);
        var north = 1109 * (await page.Locator("#scale-bar").BoundingBoxAsync())!.Width / metres;
        var (x, y) = (map.X + map.Width / 2, map.Y + map.Height / 2);
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x, y + north, new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await Expect(page.Locator("#details")).ToBeHiddenAsync();
        await page.Mouse.ClickAsync(x, y);
        await Expect(page.Locator("#details-name")).ToHaveTextAsync("north");
    }

    [Fact]
    public async Task Tiles_are_asked_for_only_once_the_user_turns_them_on()
    {
        await using var tab = await Open(Pipe, Spans);
        Assert.Empty(tab.OutsideRequests);
        // The browser intercepts the request. At zoom 15, 139.01°E 35°N is in the tile 29036/12979.
        await tab.Page.RunAndWaitForRequestAsync(
            () => tab.Page.Locator("#tiles").CheckAsync(),
            new Regex("^https://cyberjapandata.gsi.go.jp/xyz/pale/15/29036/12979.png$"));
        await Expect(tab.Page.Locator("#credit")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_hundred_thousand_features_can_be_drawn_searched_and_picked()
    {
        static string Span(int id) => FormattableString.Invariant(
            $"P{id},{(id == 54_321 ? 10 : 50)},\"LINESTRING ({139 + id % 400 / 1000.0} {35 + id / 400 / 1000.0}, {139.0008 + id % 400 / 1000.0} {35 + id / 400 / 1000.0})\"");
        await using var tab = await Open(
            Pipe + "arithmetic: exact\n",
            string.Join('\n', Enumerable.Range(0, 100_000).Select(Span).Prepend("id,pipe.joint_max_extension [mm],wkt")));
        var page = tab.Page;

        await Expect(page.Locator("#map")).ToHaveAttributeAsync("data-drawn", "100000");
        await Expect(page.Locator("#legend label").First).ToHaveTextAsync("NG< 0.1 %1");
        await Expect(page.Locator("#list .name").First).ToHaveTextAsync("P54321");
        await page.Locator("#search").FillAsync("ｐ77777");
        await page.Locator("#list button").ClickAsync();
        await page.Keyboard.PressAsync("Escape");
        await page.Locator("#map").ClickAsync();
        await Expect(page.Locator("#details-name")).ToHaveTextAsync("P77777");
        Assert.Empty(tab.Errors);
        Assert.Empty(tab.OutsideRequests);
    }

    private static Task<string> CentreColour(IPage page) =>
        page.Locator("#map").EvaluateAsync<string>("map => map.getContext('2d').getImageData(map.width / 2, map.height / 2, 1, 1).data.join()");

    private async Task<Tab> Open(string project, string table, BookOptions? books = null)
    {
        var tab = await browser.OpenAsync(
            Write(project, table, "map.html", options => options with { DocumentLanguage = Language.English, Books = books }));
        await tab.Page.Locator("#map[data-drawn]").WaitForAsync();
        return tab;
    }
}
