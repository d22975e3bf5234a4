using System.Net;
using System.Net.Sockets;
using Compliance.Engine.Diagnostics;
using Compliance.Web.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Compliance.Web.Hosting;

/// <summary>Kestrel on the loopback address. It reads no settings, so no variable or file can open it to the network.</summary>
internal static class Listener
{
    public static async Task<WebServer> StartAsync(ServerOptions options, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime>(new OwnersLifetime());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Guard.MostRequestMegabytes << 20;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        var application = builder.Build();
        application.Run(context => AnswerAsync(context, options));
        try
        {
            await application.StartAsync();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await application.DisposeAsync();
            throw Unusable(port, isTaken: fault.InnerException is AddressInUseException);
        }
        return new WebServer(new Uri(application.Urls.Single()).Port, async () =>
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
            await application.StopAsync(patience.Token);
            await application.DisposeAsync();
        });
    }

    private static Task AnswerAsync(HttpContext context, ServerOptions options)
    {
        Guard.Protect(context.Response.Headers);
        var (path, method) = (context.Request.Path.Value ?? "", context.Request.Method);
        var (asset, handler) = (Assets.Find(path), Routes.Find(path));
        context.Response.StatusCode =
            Guard.Refusal(context, doesWork: asset is null)
            ?? (asset is null && handler is null ? StatusCodes.Status404NotFound
            : (asset is null ? method is "POST" : method is "GET" or "HEAD") ? StatusCodes.Status200OK
            : StatusCodes.Status405MethodNotAllowed);
        if (context.Response.StatusCode != StatusCodes.Status200OK)
            return Task.CompletedTask;
        if (asset is null)
            return Exchange.RunAsync(context, options, handler!);
        (context.Response.ContentType, context.Response.ContentLength) = (asset.Type, asset.Bytes.Length);
        return context.Response.Body.WriteAsync(asset.Bytes).AsTask();
    }

    private static InputException Unusable(int port, bool isTaken) => new(
        isTaken
            ? new($"ポート {port} は使用中です。", $"Port {port} is already in use.")
            : new($"ポート {port} は、このシステムでは使えません。", $"The system does not allow the use of port {port}."),
        new("--port で別の番号を指定するか、--port を省いて空いているポートを使ってください。", "Give another number with --port, or leave --port out to take a free one."));

    /// <summary>Leaves Ctrl+C to whoever started the server.</summary>
    private sealed class OwnersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
