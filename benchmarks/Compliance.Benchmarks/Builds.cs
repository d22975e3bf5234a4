namespace Compliance.Benchmarks;

/// <summary>Builds what is measured, as a user would get it.</summary>
internal sealed class Builds(string folder)
{
    private static readonly string s_root = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public string Empty() => Publish("benchmarks/Empty", "Empty");

    public string Published() => Publish("src/Compliance.Cli", "compliance", "--ucr");

    public string Installed()
    {
        var (packages, tools) = (Path.Combine(folder, "packages"), Path.Combine(folder, "tools"));
        Child.Run("dotnet", ["pack", Path.Combine(s_root, "src/Compliance.Cli"), "-o", packages]);
        Child.Run("dotnet", ["tool", "install", "Compliance.Tool", "--tool-path", tools, "--source", packages]);
        return Directory.GetFiles(tools, "compliance*").Single();
    }

    private static string FindRoot(DirectoryInfo at) => File.Exists(Path.Combine(at.FullName, "Compliance.sln")) ? at.FullName : FindRoot(at.Parent!);

    private string Publish(string project, string name, params string[] options)
    {
        var output = Path.Combine(folder, name);
        Child.Run("dotnet", ["publish", Path.Combine(s_root, project), "-c", "Release", "-o", output, .. options]);
        return Path.Combine(output, OperatingSystem.IsWindows() ? name + ".exe" : name);
    }
}
