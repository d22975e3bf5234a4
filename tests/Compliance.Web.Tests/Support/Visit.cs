using System.Text;
using Microsoft.Playwright;

namespace Compliance.Web.Tests;

/// <summary>The page's tests run one after another, in one Chromium.</summary>
[CollectionDefinition]
public sealed class InChromium : ICollectionFixture<Browser>, ICollectionFixture<Site>;

/// <summary>One user's tab on a laptop. Leaving it fails the test if a script threw, the policy refused anything, or another site was asked for.</summary>
internal sealed class Visit(Tab tab) : IAsyncDisposable
{
    public IPage Page => tab.Page;

    public ILocator this[string id] => Page.Locator($"[id=\"{id}\"]");

    public static async Task<Visit> OpenAsync(Browser browser, Uri address, string locale = "en-GB")
    {
        // Generous, as the first request on a busy machine waits for the JIT.
        SetDefaultExpectTimeout(60_000);
        var tab = await browser.OpenAsync(address.AbsoluteUri, new() { ViewportSize = new() { Width = 1366, Height = 768 }, Locale = locale });
        var visit = new Visit(tab);
        await Expect(visit["open"]).ToBeVisibleAsync();
        return visit;
    }

    public static async Task<Visit> OpenAsync(Browser browser, Site site, string project, string verdict = "ok")
    {
        var visit = await OpenAsync(browser, site.Address);
        await visit.DropAsync(("k150.yaml", Encoding.UTF8.GetBytes(project)));
        await visit.SeeVerdictAsync(verdict);
        await Expect(visit["project.title"]).ToBeVisibleAsync();
        return visit;
    }

    public Task SeeVerdictAsync(string verdict) => Expect(this["verdict"]).ToHaveAttributeAsync("data-verdict", verdict);

    public Task DropAsync(params (string Name, byte[] Bytes)[] files) => Page.EvaluateAsync(
        """
        files => {
          const dataTransfer = new DataTransfer();
          files.forEach(([name, bytes], age) => dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))], name, { lastModified: age })));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        files.Select(file => new[] { file.Name, Convert.ToBase64String(file.Bytes) }).ToArray());

    public Task PasteAsync(string id, string text) => this[id].EvaluateAsync(
        """
        (target, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          target.focus();
          target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }
        """,
        text);

    public async Task<byte[]> DownloadAsync(string buttonId) =>
        await File.ReadAllBytesAsync(await (await Page.RunAndWaitForDownloadAsync(() => this[buttonId].ClickAsync(), new() { Timeout = 120_000 })).PathAsync());

    public async Task<string> SaveAsync() => Encoding.UTF8.GetString(await DownloadAsync("save"));

    public async ValueTask DisposeAsync()
    {
        await tab.DisposeAsync();
        Assert.Empty(tab.Errors);
        Assert.Empty(tab.OutsideRequests);
    }
}
