using System.Text.Json;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Web.Api;

/// <summary>Makes nodes of what the form holds. A form has no lines, so each node's line is a number that leads back to its path.</summary>
internal sealed class FormTree
{
    private readonly SourceText _source = new("form", "");
    private readonly List<PathStep[]> _paths = [[]];
    private readonly TreeBuilder _limits = new(new DiagnosticBag());

    public Node Read(JsonElement value) => Read(value, []);

    /// <summary>The keys and indexes that lead to the node at this place; null if the place is not in the form.</summary>
    public PathStep[]? PathOf(Place place) => ReferenceEquals(place.Source, _source) ? _paths[place.Line] : null;

    private Node Read(JsonElement value, PathStep[] path)
    {
        var place = new Place(_source, _paths.Count);
        _paths.Add(path);
        _limits.Admit(place, path.Length);
        return value.ValueKind switch
        {
            JsonValueKind.Object => _limits.Map([.. value.EnumerateObject().Select(member => EntryOf(member, path))], place),
            JsonValueKind.Array => new ListNode([.. value.EnumerateArray().Select((item, index) => Read(item, [.. path, new PathStep(null, index)]))], place),
            _ => new ScalarNode(value.ToString(), place, value.ValueKind == JsonValueKind.Null),
        };
    }

    private Entry EntryOf(JsonProperty member, PathStep[] path)
    {
        var value = Read(member.Value, [.. path, new PathStep(member.Name)]);
        return new Entry(member.Name, value, value.Place);
    }
}
