using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Projects.Starting;
using Compliance.Engine.Text;
using Compliance.Solvers;
using Compliance.Web.Api;
using Compliance.Web.Saving;
using CsCheck;

namespace Compliance.Web.Tests;

public sealed class SavingTests
{
    private const string Commented = """
        # head
        ruleset: x   # which
        empty:
        note: |
          two
          lines
        inputs:
          # the pipe
          pipe: {a: 1 m, b: [1, 2]}  # flow
          layers:
          - n: 1   # first
            soil: sand
          # between
          - n: 2   # second
            soil: clay
          - n: 3   # third
          last: '5°00'''  # quoted
            # more of it
        # tail

        """;

    [Theory]
    [InlineData("ruleset: x ", "ruleset: 別の値 ")]
    [InlineData("ruleset: x ", "ruleset: \"a: b # c\" ")]
    [InlineData("empty:", "empty: now")]
    [InlineData("|\n  two\n  lines", "one line")]
    [InlineData("a: 1 m", "a: \"1,200 mm\"")]
    [InlineData("[1, 2]}", "[1, 2, 3], c: 4}")]
    [InlineData("'5°00'''", "4 deg")]
    [InlineData("    soil: sand\n", "")]
    [InlineData("of it\n", "of it\n  added:\n    key: 1\n")]
    [InlineData("of it\n", "of it\ncases:\n  - id: A\n")]
    [InlineData("  - n: 2   # second\n    soil: clay\n", "")]
    [InlineData("  - n: 3   # third\n", "")]
    [InlineData("  - n: 3   # third\n", "  - n: 9\n  - n: 3   # third\n")]
    [InlineData("# third\n", "# third\n    soil: clay\n  - n: 4\n")]
    public void Only_what_changed_is_rewritten(string old, string now)
    {
        var expected = Commented.Changed(old, now);

        Assert.Equal(expected, Saved("p.yaml", Commented, expected));
        Assert.Equal(expected.ReplaceLineEndings("\r\n"), Saved("p.yaml", Commented.ReplaceLineEndings("\r\n"), expected));
    }

    [Theory]
    [InlineData(932, false)]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    public void A_file_keeps_its_encoding(int codePage, bool hasMark)
    {
        var encoding = codePage == 932 ? TextFile.CodePage932 : Encoding.GetEncoding(codePage);
        Upload Encoded(string text) => new("p.yaml", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        var (original, edited) = (Encoded(Designs.K150), Encoded(Designs.K150.Changed("25 mm", "１９ mm")));

        Assert.Equal(original.Bytes, ProjectFile.Save(original, ProjectFile.Parse(original)).File.Bytes);
        Assert.Equal(edited.Bytes, ProjectFile.Save(original, ProjectFile.Parse(edited)).File.Bytes);
    }

    [Fact]
    public void A_character_that_shift_jis_lacks_turns_the_file_into_utf8()
    {
        var edited = Designs.K150.Changed("K150 ", "髙橋𠮷 ");

        var saved = ProjectFile.Save(new Upload("p.yaml", TextFile.CodePage932.GetBytes(Designs.K150)), Tree(edited));

        Assert.Equal("\uFEFF" + edited, Encoding.UTF8.GetString(saved.File.Bytes));
    }

    [Fact]
    public void Json_stays_json()
    {
        const string Original = """{"format": 1, /* kept */ "ruleset": "x", "inputs": {"n": 1.10, "h": "1 m"}}""";

        Assert.Equal(Original.Changed("1 m", "2 m"), Saved("p.json", Original, Original.Changed("1 m", "2 m")));
        var reshaped = System.Text.Json.JsonElement.Parse(Saved("p.json", Original, Original.Changed("\"h\"", "\"k\"")));
        Assert.Equal("1.10", reshaped.GetProperty("inputs").GetProperty("n").GetString());
    }

    [Fact]
    public void An_edit_under_an_anchor_leaves_its_aliases_as_they_were_and_owns_up_to_lost_comments()
    {
        var wanted = Tree("ruleset: x\na: {n: 2}\nb: {n: 1}");

        var saved = ProjectFile.Save(Utf8("p.yaml", "ruleset: x # why\na: &same\n  n: 1\nb: *same"), wanted);

        Assert.Equal("{ruleset: x, a: {n: 2}, b: {n: 1}}", YamlWriter.Flow(ProjectFile.Parse(saved.File)));
        Assert.True(saved.LostComments);
    }

    [Fact]
    public void A_repeated_key_is_refused_since_the_form_could_show_only_one() =>
        Assert.Throws<InputException>(() => Tree("ruleset: x\ncover: 1 m\ncover: 2 m"));

    [Fact]
    public void Any_edits_of_any_starter_read_back_and_keep_the_comments_between_its_lines()
    {
        var catalog = StandardCatalog.Rulesets;
        string[] files = [Designs.K150, Commented, .. catalog.Ids.Select(id => new StarterFile(catalog.Get(id), Language.Japanese).Write())];
        Seeded.Sample(Gen.Select(Gen.Int[0, files.Length - 1], Gen.Int), 300, draw =>
        {
            var (file, random) = (files[draw.Item1], new Random(draw.Item2));
            var wanted = ((MapNode)Edited(Tree(file), random)).With("ruleset", new ScalarNode("x"));

            var saved = ProjectFile.Save(Utf8("p.yaml", file), wanted);

            Assert.True(Trees.Same(wanted, ProjectFile.Parse(saved.File)));
            Assert.False(saved.LostComments);
            Assert.StartsWith(file.Split('\n')[0], Encoding.UTF8.GetString(saved.File.Bytes), StringComparison.Ordinal);
        });
    }

    private static Node Edited(Node node, Random random)
    {
        string[] texts = ["1,200 mm", "a: b", "#1", "null", " 007", "二\n行", "'", "- x", "{", "5°00'", ""];
        bool Seldom() => random.Next(12) == 0;
        var text = new ScalarNode(texts[random.Next(texts.Length)]);
        return node switch
        {
            MapNode map => new MapNode([
                .. map.Entries.Where(_ => !Seldom()).Select(e => e with { Value = Edited(e.Value, random) }),
                .. Seldom() ? [new Entry("added", text)] : (Entry[])[]]),
            ListNode list =>
                new ListNode([.. list.Items.Where(_ => !Seldom())
                    .SelectMany(item => Seldom() ? [item, Edited(item, random)] : (Node[])[Edited(item, random)])]),
            _ => Seldom() ? text : node,
        };
    }

    private static Upload Utf8(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    private static MapNode Tree(string text) => ProjectFile.Parse(Utf8("p.yaml", text));

    private static string Saved(string name, string original, string edited) =>
        Encoding.UTF8.GetString(ProjectFile.Save(Utf8(name, original), Tree(edited)).File.Bytes);
}
