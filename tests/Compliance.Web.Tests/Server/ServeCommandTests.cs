using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Compliance.Books.Tests.Pdf;
using Compliance.Web.Hosting;

namespace Compliance.Web.Tests;

public sealed class ServeCommandTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task It_prints_its_address_and_opens_the_project_with_the_seals_in_its_folder()
    {
        using var scratch = new Scratch();
        scratch.Write("job/seals/check.png", Pngs.Red());
        scratch.Write("outside.png", Pngs.Red());
        var project = scratch.Write("job/設計.yaml", Designs.Sealed + "  - {role: 承認, seal: ../outside.png}\n");
        var start = new ProcessStartInfo(Tool.Executable, ["serve", project, "--port", "0", "--no-browser", "--lang", "ja"]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        try
        {
            var address = await process.StandardOutput.ReadLineAsync();
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", address);
            using var response = await site.Client.PostAsJsonAsync(address + "api/start", new { });
            var answer = JsonElement.Parse((await response.Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1]).GetProperty("answer");

            Assert.Equal("ja", answer.GetProperty("language").GetString());
            Assert.Equal("設計.yaml", answer.GetProperty("draft").GetProperty("source").GetProperty("name").GetString());
            Assert.Equal(["seals/check.png"],
                answer.GetProperty("draft").GetProperty("seals").EnumerateArray().Select(seal => seal.GetProperty("name").GetString()));
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
    }

    [Fact]
    public void A_port_in_use_is_named_with_the_cure()
    {
        var run = Tool.Run("serve", "--no-browser", "--port", $"{site.Address.Port}");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"Port {site.Address.Port} is already in use", run.Errors, StringComparison.Ordinal);
        Assert.Contains("--port", run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--port=65536", "no such port")]
    [InlineData("no-such-project.yaml", "no-such-project.yaml")]
    public void Bad_arguments_are_refused_before_it_listens(string argument, string message)
    {
        var run = Tool.Run("serve", "--no-browser", argument);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_tool_starts_without_the_servers_framework()
    {
        var settings = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "compliance.runtimeconfig.json"));

        Assert.Contains("Microsoft.NETCore.App", settings, StringComparison.Ordinal);
        Assert.DoesNotContain("AspNetCore", settings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("10.0.2", "10.0.2")]
    [InlineData("10.0.5", "10.0.11")]
    [InlineData("12.0.0", null)]
    public void The_framework_is_the_runtimes_own_patch_or_else_the_newest_of_its_version(string runtime, string? expected)
    {
        using var scratch = new Scratch();
        foreach (var version in (string[])["9.0.20", "10.0.2", "10.0.9", "10.0.11", "11.0.0"])
            scratch.Write($"Microsoft.AspNetCore.App/{version}/Microsoft.AspNetCore.Server.Kestrel.Core.dll", "");
        scratch.Write("Microsoft.AspNetCore.App/10.0.12/left-by-an-uninstaller", "");

        Assert.Equal(expected, Path.GetFileName(AspNetRuntime.Find(scratch.PathOf($"Microsoft.NETCore.App/{runtime}/"), Version.Parse(runtime))));
    }
}
