using System.Globalization;
using System.Text;

namespace Compliance.Engine.Documents;

/// <summary>Writes nodes as block YAML that reads back as the same texts.</summary>
internal static class YamlWriter
{
    public static string Write(Node node)
    {
        var text = new StringBuilder();
        Append(text, node, 0);
        return text.ToString();
    }

    /// <summary>A text as it may stand after a key: plain if that is safe, or else in quotes.</summary>
    /// <param name="inFlow">It stands between braces or brackets, where a comma would end it.</param>
    public static string Scalar(string text, bool inFlow = false) => IsPlain(text, inFlow) ? text : Quoted(text);

    /// <summary>A node on one line: <c>{thickness: 1 m, soil: sand}</c>.</summary>
    public static string Flow(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(", ", map.Entries.Select(e => $"{Scalar(e.Key, inFlow: true)}: {Flow(e.Value)}"))}}}",
        ListNode list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        _ => node is ScalarNode { IsNull: false } scalar ? Scalar(scalar.Text, inFlow: true) : "null",
    };

    // The caller has written the first line's indentation.
    private static void Append(StringBuilder text, Node node, int indent)
    {
        if (node is ScalarNode || node.IsBlank)
        {
            text.Append(node is ScalarNode { IsNull: false } scalar ? Scalar(scalar.Text) : Flow(node)).Append('\n');
            return;
        }
        var isFirst = true;
        foreach (var (key, value, _) in node is MapNode map ? map.Entries : ((ListNode)node).Items.Select(item => new Entry("", item)))
        {
            text.Append(' ', isFirst ? 0 : indent).Append(node is MapNode ? Scalar(key) + ":" : "-");
            if (node is MapNode && value is not ScalarNode && !value.IsBlank)
                text.Append('\n').Append(' ', indent + 1);
            Append(text.Append(' '), value, indent + 2);
            isFirst = false;
        }
    }

    private static bool IsPlain(string text, bool inFlow) =>
        text is not ("" or "null" or "Null" or "NULL" or "true" or "false")
        && (char.IsLetterOrDigit(text[0]) || text is ['-', >= '0' and <= '9', ..]) && text[0] != 'ー' && !char.IsWhiteSpace(text[^1])
        && !text.Contains(" *", StringComparison.Ordinal)
        && !text.Any(c => c is ':' or '：' or '#' || NeedsEscape(c) || (inFlow && c is ',' or '[' or ']' or '{' or '}' or '?'));

    private static bool NeedsEscape(char c) => char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF';

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var c in text)
        {
            if (c == '\n')
                quoted.Append("\\n");
            else if (NeedsEscape(c))
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else
                quoted.Append(c is '"' or '\\' ? "\\" : "").Append(c);
        }
        return quoted.Append('"').ToString();
    }
}
