using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;
using Compliance.Web.Api;
using Microsoft.AspNetCore.Http;

namespace Compliance.Web.Hosting;

/// <summary>
/// One call over HTTP: JSON in, and lines of JSON out. Any number of <c>{"progress": 0.4}</c> come first; the last line is
/// <c>{"answer": …}</c> or <c>{"faults": […]}</c>. Dropping the connection cancels the work.
/// </summary>
internal static class Exchange
{
    private static readonly TimeSpan s_progressInterval = TimeSpan.FromMilliseconds(150);

    public static async Task RunAsync(HttpContext context, ServerOptions options, Func<Call, object> handler)
    {
        if (await ReadAsync(context) is not { } body)
            return;
        var call = new Call(body, options, context.RequestAborted);
        var work = Task.Run(() => Attempt(handler, call));
        context.Response.ContentType = "application/x-ndjson";
        while (await Task.WhenAny(work, Task.Delay(s_progressInterval)) != work)
            await WriteAsync(context, new { call.Progress }, call.Language);
        await WriteAsync(context, await work, call.Language);
    }

    private static async Task<JsonElement?> ReadAsync(HttpContext context)
    {
        try
        {
            // A form of another site cannot send this type, even from a browser that names no origin.
            if (!context.Request.HasJsonContentType())
                throw new BadHttpRequestException("Not JSON.", StatusCodes.Status415UnsupportedMediaType);
            using var body = await JsonDocument.ParseAsync(context.Request.Body, new JsonDocumentOptions { MaxDepth = Json.MostDepth }, context.RequestAborted);
            return body.RootElement.ValueKind == JsonValueKind.Object ? body.RootElement.Clone() : throw new JsonException();
        }
        catch (Exception fault) when (fault is JsonException or BadHttpRequestException)
        {
            context.Response.StatusCode = (fault as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status400BadRequest;
            return null;
        }
    }

    private static object Attempt(Func<Call, object> handler, Call call)
    {
        try
        {
            return new { Answer = handler(call) };
        }
        catch (InputException refusal)
        {
            return new { Faults = call.Describe(refusal.Diagnostics) };
        }
        catch (Exception fault)
        {
            return new { Faults = call.Describe([new Diagnostic(new($"処理を完了できませんでした: {fault.Message}", $"The work could not be finished: {fault.Message}"))]) };
        }
    }

    private static async Task WriteAsync(HttpContext context, object line, Language language) =>
        await context.Response.Body.WriteAsync((byte[])[.. Json.Write(line, language), (byte)'\n']);
}
