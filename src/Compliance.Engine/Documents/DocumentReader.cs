using Compliance.Engine.Diagnostics;

namespace Compliance.Engine.Documents;

/// <summary>Reads YAML or JSON into nodes.</summary>
internal static class DocumentReader
{
    /// <summary>Faults that leave the rest readable, such as a repeated key, go to the bag.</summary>
    /// <exception cref="InputException">Nothing can be read; it holds the bag's faults too.</exception>
    public static Node Read(SourceText source, DiagnosticBag bag)
    {
        try
        {
            if (source.Text.Length > Limits.FileMegabytes << 20)
                throw Files.FileFaults.TooLarge(source.Name, Limits.FileMegabytes);
            var node = IsJson(source) ? JsonReader.Read(source, bag) : YamlReader.Read(source, bag);
            return node is null or ScalarNode { IsNull: true } ? throw Files.FileFaults.Empty(source.Name) : node;
        }
        catch (InputException fault) when (bag.All.Count > 0)
        {
            throw new InputException([.. bag.All, .. fault.Diagnostics]);
        }
    }

    // YAML may start with a brace too, but seldom with a quoted key after it.
    public static bool IsJson(SourceText source)
    {
        var text = source.Text.AsSpan().TrimStart();
        return source.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? text is ['{' or '[' or '/', ..]
            : text is ['{', ..] && text[1..].TrimStart() is ['"', ..] && JsonReader.Accepts(source.Text);
    }
}
