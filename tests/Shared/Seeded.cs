using CsCheck;

namespace Compliance.Testing;

/// <summary>Runs a property on the same draws every time. CsCheck's own seed fixes only the first draw.</summary>
internal static class Seeded
{
    public static void Sample<T>(Gen<T> generator, int count, Action<T> property)
    {
        var seeds = new Random(20260401);
        for (var i = 0; i < count; i++)
            generator.Sample(property, seed: new PCG(1, (ulong)seeds.NextInt64()).ToString(), iter: 1, threads: 1);
    }
}
