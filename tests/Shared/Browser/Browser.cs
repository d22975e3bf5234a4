using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Compliance.Testing;

/// <summary>The system's Chromium, for a test class to share as <c>IClassFixture&lt;Browser&gt;</c>. It starts with the first page.</summary>
public sealed class Browser : IAsyncDisposable
{
    private IPlaywright? _playwright;
    private IBrowser? _chromium;

    /// <summary>Opens a file or an address in a fresh tab. The tab reaches only files and that address's own server.</summary>
    public async Task<Tab> OpenAsync(string fileOrUrl, BrowserNewContextOptions? options = null)
    {
        var program = Outside.Program("chromium");
        _playwright ??= await Playwright.CreateAsync();
        _chromium ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = program });

        var address = new Uri(fileOrUrl);
        var context = await _chromium.NewContextAsync(options ?? new() { ViewportSize = new() { Width = 1280, Height = 900 } });
        var tab = new Tab(await context.NewPageAsync());
        await context.RouteAsync(url => new Uri(url) is { Scheme: "http" or "https" } target && target.Authority != address.Authority, route =>
        {
            tab.OutsideRequests.Enqueue(route.Request.Url);
            return route.AbortAsync();
        });
        await tab.Page.GotoAsync(address.AbsoluteUri);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (_chromium is not null)
            await _chromium.DisposeAsync();
        _playwright?.Dispose();
    }
}

public sealed class Tab : IAsyncDisposable
{
    internal Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => Errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
                Errors.Enqueue(message.Text);
        };
    }

    public IPage Page { get; }

    /// <summary>Uncaught exceptions and errors on the console, which include whatever a content security policy refused.</summary>
    public ConcurrentQueue<string> Errors { get; } = new();

    /// <summary>The addresses elsewhere that the page asked for. None of them was contacted.</summary>
    public ConcurrentQueue<string> OutsideRequests { get; } = new();

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
