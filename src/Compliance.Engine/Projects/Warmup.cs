using System.Runtime.CompilerServices;
using Compliance.Engine.Documents;
using Compliance.Engine.Schemas;

namespace Compliance.Engine.Projects;

/// <summary>
/// NJsonSchema and FluentValidation take longer to load than .NET takes to start. Another core loads them while the
/// ruleset is being compiled.
/// </summary>
internal static class Warmup
{
    private static int _isStarted;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _isStarted, 1) == 0)
            new Thread(Load) { IsBackground = true }.UnsafeStart();
    }

    private static void Load()
    {
        StructureCheck.Run(new MapNode([new Entry("format", new ScalarNode("1"))]), ProjectShapes.Root, "", default);
        RuntimeHelpers.RunClassConstructor(typeof(CaseRules).TypeHandle);
        // The system's cryptography, for the ruleset's hash.
        Rulesets.CanonicalForm.Hash("");
    }
}
