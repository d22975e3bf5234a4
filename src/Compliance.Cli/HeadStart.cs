using Compliance.Engine.Projects;

namespace Compliance.Cli;

/// <summary>Lets another core load the validators while the command line is still being parsed. It changes no result.</summary>
internal static class HeadStart
{
    public static void For(string[] arguments)
    {
        if (arguments is ["check" or "book" or "trace" or "verify" or "sign" or "diff" or "audit" or "batch", _, ..])
            Warmup.Start();
    }
}
