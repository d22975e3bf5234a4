using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using Compliance.Solvers;

namespace Compliance.Web.Tests;

/// <summary>A server of the tests' own, on a free port.</summary>
public sealed class Site : IAsyncLifetime
{
    private WebServer? _server;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) });

    public Uri Address => _server!.Address;

    public static object File(string name, string text) => File(name, Encoding.UTF8.GetBytes(text));

    public static object File(string name, byte[] bytes) => new { name, bytes };

    /// <summary>The last line of a call's response, which has <c>answer</c> or <c>faults</c>.</summary>
    public async Task<JsonElement> CallAsync(string name, object request)
    {
        using var response = await Client.PostAsJsonAsync($"api/{name}", request);
        return JsonElement.Parse((await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1]);
    }

    public async Task<JsonElement> AnswerAsync(string name, object request)
    {
        var line = await CallAsync(name, request);
        Assert.True(line.TryGetProperty("answer", out var answer), line.ToString());
        return answer;
    }

    public async ValueTask InitializeAsync()
    {
        _server = await WebServer.StartAsync(new ServerOptions(StandardCatalog.Rulesets) { Port = 0 });
        Client.BaseAddress = Address;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _server!.DisposeAsync();
    }
}
