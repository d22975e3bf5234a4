using Compliance.Engine.Diagnostics;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;
using Compliance.Web.Api;
using Compliance.Web.Hosting;

namespace Compliance.Web;

/// <summary>What the server is started with. It keeps nothing else: each request brings its whole project.</summary>
internal sealed record ServerOptions(RulesetCatalog Catalog)
{
    /// <summary>0 for any free port; null for the usual one, or any other if that is taken.</summary>
    public int? Port { get; init; }

    /// <summary>The page's first language; null to follow the browser.</summary>
    public Language? Language { get; init; }

    /// <summary>What the page opens first.</summary>
    public OpenedProject? Project { get; init; }
}

/// <summary>The running server. No type of ASP.NET Core shows here, so a caller loads without it.</summary>
internal sealed class WebServer(int port, Func<Task> stop) : IAsyncDisposable
{
    /// <summary>A browser keeps drafts by address, so the address should not change from day to day.</summary>
    public const int UsualPort = 8642;

    public Uri Address { get; } = new($"http://127.0.0.1:{port}/");

    /// <exception cref="InputException">The port cannot be used.</exception>
    public static async Task<WebServer> StartAsync(ServerOptions options)
    {
        AspNetRuntime.Require();
        try
        {
            return await Listener.StartAsync(options, options.Port ?? UsualPort);
        }
        catch (InputException) when (options.Port is null)
        {
            return await Listener.StartAsync(options, 0);
        }
    }

    public async ValueTask DisposeAsync() => await stop();
}
