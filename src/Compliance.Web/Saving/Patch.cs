using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Web.Saving;

/// <summary>
/// Turns the difference between two trees into the smallest edits of the first one's text. Each method answers whether it
/// could; where one cannot, what holds its node is rewritten instead.
/// </summary>
internal sealed class Patch(SourceText source, bool isJson, string lineEnd)
{
    private readonly Layout _layout = new(source);
    private readonly List<(Stretch Old, string New)> _edits = [];

    /// <summary>The edited text; null if it takes more than edits.</summary>
    public string? Apply(MapNode old, MapNode wanted)
    {
        if (!Change(old, wanted, inFlow: false))
            return null;
        var (text, done) = (new StringBuilder(), 0);
        foreach (var (stretch, replacement) in _edits.OrderBy(edit => edit.Old.Start).ThenBy(edit => edit.Old.End))
        {
            if (stretch.Start < done || stretch.End > source.Text.Length)
                return null;
            text.Append(source.Text, done, stretch.Start - done).Append(replacement);
            done = stretch.End;
        }
        return text.Append(source.Text, done, source.Text.Length - done).ToString();
    }

    private bool Change(Node old, Node wanted, bool inFlow)
    {
        if (Trees.Same(old, wanted))
            return true;
        var count = _edits.Count;
        var isDone = (old, wanted) switch
        {
            (ScalarNode from, ScalarNode to) => ChangeScalar(from, to, inFlow),
            (not ScalarNode, _) when _layout.Opening(old) is '{' or '[' => ChangeFlow(old, wanted),
            (MapNode from, MapNode { IsBlank: false } to) => ChangeBlockMap(from, to),
            (ListNode from, ListNode { IsBlank: false } to) => ChangeBlockList(from, to),
            _ => false,
        };
        if (!isDone)
            _edits.RemoveRange(count, _edits.Count - count);
        return isDone;
    }

    private bool ChangeScalar(ScalarNode old, ScalarNode wanted, bool inFlow)
    {
        if (old.Place.Length > 0 && _layout.Opening(old) is '|' or '>')
            return false;
        var text = isJson ? Encoding.UTF8.GetString(JsonWriter.ToBytes(wanted)).TrimEnd() : wanted.IsNull ? "null" : YamlWriter.Scalar(wanted.Text, inFlow);
        return Replace(_layout.Flow(old), old.Place.Length == 0 ? " " + text : text);
    }

    private bool ChangeFlow(Node old, Node wanted)
    {
        var count = _edits.Count;
        var isDone = (old, wanted) switch
        {
            (MapNode from, MapNode to) =>
                from.Entries.Count == to.Entries.Count && from.Entries.All(e => to[e.Key] is { } value && Change(e.Value, value, inFlow: true)),
            (ListNode from, ListNode to) =>
                from.Items.Count == to.Items.Count && from.Items.Zip(to.Items).All(pair => Change(pair.First, pair.Second, inFlow: true)),
            _ => false,
        };
        if (isDone || isJson)
            return isDone;
        _edits.RemoveRange(count, _edits.Count - count);
        return Replace(_layout.Flow(old), YamlWriter.Flow(wanted));
    }

    private bool ChangeBlockMap(MapNode old, MapNode wanted)
    {
        foreach (var (key, value, place) in old.Entries)
        {
            var isDone = wanted[key] is { } changed
                ? Change(value, changed, inFlow: false) || Replace(_layout.Block(place), Lines(new MapNode([new Entry(key, changed)]), place.Column))
                : _layout.StartsItsLine(place) && Replace(_layout.WholeLines(place), "");
            if (!isDone)
                return false;
        }
        return Append(old.Entries[^1].KeyPlace, new MapNode([.. wanted.Entries.Where(entry => old[entry.Key] is null)]));
    }

    private bool ChangeBlockList(ListNode old, ListNode wanted)
    {
        var dashes = old.Items.Select(_layout.Dash).OfType<Place>().ToList();
        if (dashes.Count < old.Items.Count)
            return false;
        // Items that stay keep their comments when others are put in or taken out before them.
        var (from, to, surplus) = (0, 0, wanted.Items.Count - old.Items.Count);
        while (from < old.Items.Count)
        {
            var dash = dashes[from];
            var matches = to < wanted.Items.Count && Trees.Same(old.Items[from], wanted.Items[to]);
            if (!matches && surplus < 0
                && (to == wanted.Items.Count || Likeness(old.Items[from + 1], wanted.Items[to]) > Likeness(old.Items[from], wanted.Items[to])))
                (_, from, surplus) = (Replace(_layout.WholeLines(dash), ""), from + 1, surplus + 1);
            else if (!matches && surplus > 0 && Likeness(old.Items[from], wanted.Items[to + 1]) > Likeness(old.Items[from], wanted.Items[to]))
                (_, to, surplus) = (Prepend(dash, new ListNode([wanted.Items[to]])), to + 1, surplus - 1);
            else
            {
                if (!Change(old.Items[from], wanted.Items[to], inFlow: false))
                    Replace(_layout.Block(dash), Lines(new ListNode([wanted.Items[to]]), dash.Column));
                (from, to) = (from + 1, to + 1);
            }
        }
        return Append(dashes[^1], new ListNode([.. wanted.Items.Skip(to)]));
    }

    private static int Likeness(Node one, Node other) =>
        one is MapNode a && other is MapNode b ? a.Entries.Count(entry => Trees.Same(entry.Value, b[entry.Key])) : Trees.Same(one, other) ? 1 : 0;

    private bool Prepend(Place next, Node added) => Insert(_layout.Offset(next), Lines(added, next.Column) + NewLine(next.Column));

    private bool Append(Place last, Node added) =>
        added.IsBlank || Insert(_layout.Block(last, withComments: true).End, NewLine(last.Column) + Lines(added, last.Column));

    private bool Insert(int offset, string text) => Replace(new Stretch(offset, offset), text);

    private bool Replace(Stretch stretch, string text)
    {
        _edits.Add((stretch, text));
        return true;
    }

    private string NewLine(int column) => lineEnd + new string(' ', column - 1);

    private string Lines(Node node, int column) => YamlWriter.Write(node).TrimEnd('\n').Replace("\n", NewLine(column), StringComparison.Ordinal);
}
