using Microsoft.AspNetCore.Http;

namespace Compliance.Web.Hosting;

/// <summary>Keeps other sites, which the same browser has open, from using or reading this one.</summary>
internal static class Guard
{
    /// <summary>Two books of 24 MB, in base64.</summary>
    public const int MostRequestMegabytes = 64;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; frame-src 'self'; " +
        "frame-ancestors 'self'; base-uri 'none'; form-action 'none'";

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    /// <summary>The status that refuses the request; null if it may pass.</summary>
    /// <param name="doesWork">It asks for more than a fixed file of the page, to which any site may link.</param>
    public static int? Refusal(HttpContext context, bool doesWork)
    {
        var request = context.Request;
        // Any other name may have been pointed at this machine by its owner (DNS rebinding).
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost"))
            return StatusCodes.Status421MisdirectedRequest;
        if (!doesWork && request.Method is "GET" or "HEAD")
            return null;
        var (origin, site) = (request.Headers.Origin.ToString(), request.Headers["Sec-Fetch-Site"].ToString());
        var isForeign = site is not ("" or "none" or "same-origin")
            || (origin != "" && !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase));
        return isForeign ? StatusCodes.Status403Forbidden : null;
    }
}
