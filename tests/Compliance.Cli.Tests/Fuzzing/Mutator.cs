using System.Text;
using Compliance.Engine.Documents;

namespace Compliance.Cli.Tests.Fuzzing;

/// <summary>Damages a good sample in a few places, with the characters and words that parsers treat specially.</summary>
internal sealed class Mutator(Random random)
{
    private static readonly string[] Pieces =
    [
        .. "0 1 9 . , - + e E ^ ( ) [ ] { } / * : ' \" # & ! | > < = % ? @ \\ ~ _ × ° ′ ″ ² ⁻ ⁸ ℃ ㎟ μ ． ， ： － ー ｶﾞ 年 月 日 度 分 𠮷 10^ e999 99999999999 -1".Split(' '),
        .. "null NaN [] {} &a *a <<: --- !!str 0x 1/ sqrt( if( sum( and not cases: overrides: id: obj endobj stream xref trailer << >> R".Split(' '),
        " ", "  ", "　", "\t", "\n", "\r", "\n- ", "\n  ", ": ", "\0", "\u2028", "\uFEFF", "\uD842",
    ];

    public T Pick<T>(IReadOnlyList<T> samples) => samples[random.Next(samples.Count)];

    /// <summary>Changes one node, so that the file still parses and what reads it next is reached.</summary>
    public MapNode Mutate(MapNode sample)
    {
        var nodes = All(sample).Skip(1).ToList();
        var victim = Pick(nodes);
        var other = random.Next(8) switch
        {
            < 4 when victim is ScalarNode scalar => new ScalarNode(Mutate(scalar.Text)),
            4 => new ScalarNode("", IsNull: true),
            5 => new ListNode([victim]),
            _ => Pick(nodes),
        };
        return (MapNode)Replace(sample);

        Node Replace(Node node) => ReferenceEquals(node, victim) ? other : node switch
        {
            MapNode map => new MapNode([.. map.Entries.Select(e => e with { Value = Replace(e.Value) })]),
            ListNode list => new ListNode([.. list.Items.Select(Replace)]),
            _ => node,
        };
    }

    public static IEnumerable<Node> All(Node node) =>
        (node is MapNode map ? map.Entries.Select(e => e.Value) : (node as ListNode)?.Items ?? []).SelectMany(All).Prepend(node);

    public string Mutate(string sample)
    {
        var text = new StringBuilder(sample);
        for (var edits = 1 + random.Next(3); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            var length = Math.Min(text.Length - at, random.Next(4) == 0 ? random.Next(60) : random.Next(4));
            var piece = Pieces[random.Next(Pieces.Length)];
            _ = random.Next(12) switch
            {
                < 3 => text.Insert(at, piece),
                < 6 => text.Remove(at, length).Insert(at, piece),
                < 8 => text.Remove(at, length),
                < 10 => text.Insert(random.Next(text.Length + 1), text.ToString(at, length)),
                10 => text.Insert(at, piece, random.Next(3) == 0 ? random.Next(3000) : random.Next(8)),
                _ => text.Remove(at, text.Length - at),
            };
        }
        return text.ToString();
    }

    /// <summary>Mostly keeps the length, so that a PDF's offsets hold and its reader gets far in.</summary>
    public byte[] Mutate(byte[] sample)
    {
        if (random.Next(4) == 0)
            return Encoding.Latin1.GetBytes(Mutate(Encoding.Latin1.GetString(sample)));
        var bytes = (byte[])sample.Clone();
        for (var edits = 1 + random.Next(3); edits > 0; edits--)
        {
            // Nearly all of a PDF is compressed data, so aim at its syntax: just after a name, or in the trailer.
            var at = random.Next(4) == 0 ? bytes.Length - 1 - random.Next(Math.Min(bytes.Length, 400)) : random.Next(bytes.Length);
            at += Math.Max(0, bytes.AsSpan(at).IndexOfAny((byte)'/', (byte)'\n')) + random.Next(16);
            var piece = Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]);
            if (at + piece.Length <= bytes.Length)
                piece.CopyTo(bytes, at);
        }
        return bytes;
    }
}
