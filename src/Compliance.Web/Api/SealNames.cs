using Compliance.Engine.Documents;

namespace Compliance.Web.Api;

/// <summary>The seal images that a project names.</summary>
internal static class SealNames
{
    public static IEnumerable<string> In(MapNode document) => ((document["approvals"] as ListNode)?.Items ?? []).Select(Of).OfType<string>().Distinct();

    public static MapNode Without(MapNode document, List<string> names) => document["approvals"] is ListNode list
        ? document.With("approvals",
            list with { Items = [.. list.Items.Select(box => Of(box) is { } name && names.Contains(name) ? ((MapNode)box).Without("seal") : box)] })
        : document;

    private static string? Of(Node box) => (box as MapNode)?.Scalar("seal")?.Text;
}
