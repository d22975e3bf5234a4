using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Compliance.Engine.Documents;

namespace Compliance.Engine.Rulesets;

/// <summary>
/// A resolved ruleset as one fixed JSON text. Comments, line ends, quoting, examples and the order of an entry's
/// keys leave no trace in it. Released hashes depend on every byte, so this form never changes.
/// </summary>
internal static class CanonicalForm
{
    public static string Write(MapNode ruleset)
    {
        var kept = ruleset.Without("starter", "examples");
        if (kept["formulas"] is MapNode formulas)
            kept = kept.With("formulas", new MapNode([.. formulas.Entries.Select(f => f with { Value = WithoutExamples(f.Value) })]));
        var text = new StringBuilder();
        Write(text, kept, depth: 0, isOrdered: false);
        return text.Append('\n').ToString();
    }

    /// <summary>One entry or formula on one line, to tell whether two mean the same.</summary>
    public static string Line(Node node) => Write(new StringBuilder(), WithoutExamples(node), depth: 2, isOrdered: false).ToString();

    public static string Hash(string canonical) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(canonical)));

    private static Node WithoutExamples(Node node) => node is MapNode map ? map.Without("examples") : node;

    private static StringBuilder Write(StringBuilder text, Node node, int depth, bool isOrdered)
    {
        if (node is ScalarNode scalar)
            return scalar.IsNull ? text.Append("null") : Quote(text, scalar.Text);
        var entries = node is MapNode map
            ? map.Entries.Where(e => e.Value is not ScalarNode { IsNull: true }).ToList()
            : [.. ((ListNode)node).Items.Select(i => new Entry("", i))];
        if (node is MapNode && !isOrdered)
            entries.Sort((a, b) => string.CompareOrdinal(a.Key, b.Key));
        text.Append(node is MapNode ? '{' : '[');
        for (var index = 0; index < entries.Count; index++)
        {
            var (key, value, _) = entries[index];
            text.Append(index > 0 ? "," : "").Append(depth < 2 ? "\n" : "").Append(' ', depth < 2 ? depth + 1 : index > 0 ? 1 : 0);
            if (node is MapNode)
                Quote(text, key).Append(": ");
            Write(text, value, depth + 1, key is "choices" or "parameters" || (depth == 0 && RulesetKeys.Maps.Contains(key)));
        }
        return text.Append(node is MapNode ? '}' : ']');
    }

    private static StringBuilder Quote(StringBuilder text, string value)
    {
        text.Append('"');
        foreach (var c in value)
        {
            if (c is '"' or '\\')
                text.Append('\\').Append(c);
            else if (char.IsControl(c) || c is '\u2028' or '\u2029')
                text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            else
                text.Append(c);
        }
        return text.Append('"');
    }
}
