using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>The parts of a heading such as <c>土被り（m）</c>.</summary>
internal readonly record struct Heading(string Name, string? Unit)
{
    /// <summary>Splits off what stands in the last brackets. They may nest, as in <c>k (kN/(m·rad))</c>.</summary>
    public static Heading Split(string text)
    {
        text = Spelling.Fold(text);
        if (text.Length == 0 || !Closes(text[^1]))
            return new Heading(text, null);
        for (int at = text.Length - 1, depth = 0; at >= 0; at--)
        {
            depth += Closes(text[at]) ? 1 : text[at] is '[' or '(' or '【' or '〔' or '<' or '〈' or '《' ? -1 : 0;
            if (depth == 0)
                return new Heading(text[..at].TrimEnd(), Unlabelled(text[(at + 1)..^1].Trim()) is { Length: > 0 } unit ? unit : null);
        }
        return new Heading(text, null);
    }

    private static bool Closes(char letter) => letter is ']' or ')' or '】' or '〕' or '>' or '〉' or '》';

    private static string Unlabelled(string unit) => unit.StartsWith("単位", StringComparison.Ordinal) && unit.Length > 2 ? unit[2..].TrimStart(':', ' ') : unit;
}
