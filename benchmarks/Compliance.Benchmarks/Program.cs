using Compliance.Benchmarks;

// With no argument it measures everything. See docs/speed.md for the others.
var only = args.FirstOrDefault();
var folder = Directory.CreateTempSubdirectory("compliance-benchmarks-").FullName;
try
{
    if (only is not "engine")
    {
        var builds = new Builds(folder);
        var tools = only is null ? [("dotnet publish", builds.Published()), ("dotnet pack", builds.Installed())] : new[] { (only, Path.GetFullPath(only)) };
        var empty = builds.Empty();
        foreach (var (name, tool) in tools)
            ProcessTable.Print(name, empty, tool, Workloads.Prepare(tool, folder));
    }
    if (only is null or "engine")
        Evaluation.Print();
}
finally
{
    Directory.Delete(folder, recursive: true);
}
