using Compliance.Engine.Documents;

namespace Compliance.Web.Saving;

internal static class Trees
{
    /// <summary>Whether two nodes say the same, wherever they were written and in whatever order their keys are.</summary>
    public static bool Same(Node? one, Node? other) => (one, other) switch
    {
        (ScalarNode a, ScalarNode b) => a.IsNull == b.IsNull && (a.IsNull || a.Text == b.Text),
        (ListNode a, ListNode b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items).All(pair => Same(pair.First, pair.Second)),
        (MapNode a, MapNode b) => a.Entries.Count == b.Entries.Count && a.Entries.All(entry => Same(entry.Value, b[entry.Key])),
        _ => false,
    };
}
