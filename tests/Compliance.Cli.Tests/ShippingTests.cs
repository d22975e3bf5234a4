using System.Text.Json;
using System.Text.RegularExpressions;

namespace Compliance.Cli.Tests;

public partial class ShippingTests
{
    [Fact]
    public void The_notices_name_every_package_that_the_tool_ships()
    {
        var locked = JsonElement.Parse(File.ReadAllText(Repository.PathOf("src", "Compliance.Cli", "packages.lock.json")));
        var shipped = locked.GetProperty("dependencies").GetProperty("net10.0").EnumerateObject()
            .Where(package => package.Value.GetProperty("type").GetString() != "Project").Select(package => package.Name).ToList();
        var named = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.txt")).Split([' ', ',', '\n']);

        Assert.Contains("PDFsharp", shipped);
        Assert.Empty(shipped.Except(named));
    }

    [Fact]
    public void The_example_of_the_README_gets_its_book()
    {
        using var scratch = new Scratch();

        var run = Tool.Run("book", Repository.PathOf("examples", "ductile-iron.yaml"), "-o", scratch.PathOf("book.pdf"));

        Assert.Equal(0, run.ExitCode);
        Assert.InRange(new FileInfo(scratch.PathOf("book.pdf")).Length, 50_000, 500_000);
    }

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Append(Repository.PathOf("README.md"));
        var targets = pages.SelectMany(page => Link().Matches(File.ReadAllText(page))
            .Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)));

        Assert.All(targets, target => Assert.True(Path.Exists(target), target));
    }

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
