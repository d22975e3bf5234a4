using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text;
using Compliance.Web.Hosting;

namespace Compliance.Web.Tests;

public sealed class GuardTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task The_page_comes_with_a_policy_that_allows_only_its_own_files()
    {
        using var response = await site.Client.GetAsync("");

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        var policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none';", policy, StringComparison.Ordinal);
        Assert.All(policy.Split(';').SelectMany(rule => rule.Trim().Split(' ').Skip(1)),
            source => Assert.Contains(source, (string[])["'none'", "'self'", "data:"]));
        Assert.Equal("nosniff", response.Headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == site.Address.Port);

        Assert.Equal([IPAddress.Loopback], listeners.Select(listener => listener.Address));
    }

    [Theory]
    [InlineData("localhost", 200)]
    [InlineData("other.example", 421)]
    [InlineData("127.0.0.1.other.example", 421)]
    [InlineData("localhost.other.example", 421)]
    public async Task Only_this_machines_own_names_are_answered(string host, int status)
    {
        Assert.Equal(status, await StatusAsync(HttpMethod.Get, "", ("Host", $"{host}:{site.Address.Port}")));
        Assert.Equal(status, await StatusAsync(HttpMethod.Post, "api/start", ("Host", $"{host}:{site.Address.Port}")));
    }

    [Theory]
    [InlineData("Origin", "https://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task Another_site_may_link_to_the_page_but_have_no_work_done(string header, string value)
    {
        Assert.Equal(200, await StatusAsync(HttpMethod.Get, "", (header, value)));
        Assert.Equal(403, await StatusAsync(HttpMethod.Post, "api/start", (header, value)));
        Assert.Equal(403, await StatusAsync(HttpMethod.Options, "api/start", (header, value)));
    }

    [Fact]
    public async Task Work_is_done_only_for_a_post()
    {
        Assert.Equal(200, await StatusAsync(HttpMethod.Post, "api/start", ("Origin", site.Address.GetLeftPart(UriPartial.Authority))));
        Assert.Equal(405, await StatusAsync(HttpMethod.Get, "api/start"));
    }

    [Theory]
    [InlineData("{}", "text/plain", 415)]
    [InlineData("{}", "application/x-www-form-urlencoded", 415)]
    [InlineData("{", "application/json", 400)]
    [InlineData("[]", "application/json", 400)]
    public async Task What_is_no_json_object_is_refused(string body, string type, int status)
    {
        using var response = await site.Client.PostAsync("api/check", new StringContent(body, Encoding.UTF8, type));

        Assert.Equal(status, (int)response.StatusCode);
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_unread()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post,
            "api/open")
        { Content = new ByteArrayContent(new byte[(Guard.MostRequestMegabytes << 20) + 1]) };
        (request.Headers.ExpectContinue, request.Content.Headers.ContentType) = (true, new("application/json"));

        using var response = await site.Client.SendAsync(request);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [Theory]
    [InlineData("compliance.runtimeconfig.json")]
    [InlineData("styles/..%2f..%2fcompliance.runtimeconfig.json")]
    [InlineData("styles/")]
    public async Task No_address_leads_to_a_file(string address) => Assert.Equal(404, await StatusAsync(HttpMethod.Get, address));

    [Fact]
    public async Task A_seal_is_never_read_from_a_path_that_a_request_names()
    {
        using var scratch = new Scratch();
        var seal = scratch.Write("seals/check.png", Books.Tests.Pdf.Pngs.Red());
        foreach (var project in (string[])[Designs.Sealed, Designs.Sealed.Changed("seals/check.png", $"'{seal}'")])
        {
            var opened = await site.AnswerAsync("open", new { file = Site.File(scratch.PathOf("k150.yaml"), project) });

            Assert.Empty(opened.GetProperty("seals").EnumerateArray());
            Assert.Contains("approvals", (await site.CallAsync("check", opened)).GetProperty("faults")[0].GetProperty("field").GetString(),
                StringComparison.Ordinal);
            Assert.True((await site.CallAsync("pdf", opened)).TryGetProperty("faults", out _));
        }
    }

    private async Task<int> StatusAsync(HttpMethod method, string address, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, address) { Content = method == HttpMethod.Post ? JsonContent.Create(new { }) : null };
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        using var response = await site.Client.SendAsync(request);
        return (int)response.StatusCode;
    }
}
