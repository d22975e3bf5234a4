using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using CsCheck;
using YamlDotNet.RepresentationModel;

namespace Compliance.Engine.Tests.Documents;

public class DocumentReaderTests
{
    [Theory]
    [InlineData("a:\n  b: 007\n  c: [1.10, no]", "{a={b=007;c=[1.10;no]}}")]
    [InlineData("a:\r\n  b: 1\r  c: 2\r\n", "{a={b=1;c=2}}")]
    [InlineData("a：\n  b：1.2 m\n  c：　2　\n  d:3\n  e　： 4", "{a={b=1.2 m;c=2;d=3;e=4}}")]
    [InlineData("a:\n  －　b：1\n    c: 2\n　\n\t# note\n＃ note", "{a=[{b=1;c=2}]}")]
    [InlineData("a: 注：x\nb: |\n  c：d\n  　e\nf: \"g\n  h：i\"\nj: k\n  l：m", "{a=注：x;b=c：d\n　e\n;f=g h：i;j=k l：m}")]
    [InlineData("a: 1 m　# note\nb: 管路　#2\nc: 'd　# e'　 # note\nf: {g: 1}　# note", "{a=1 m;b=管路　#2;c=d　# e;f={g=1}}")]
    [InlineData("- {id: b, when: &w x, f: g}\n- {when: *w, f: &v y}\n- [&u z, *u]", "[{id=b;when=x;f=g};{when=x;f=y};[z;z]]")]
    [InlineData("a:\nb:\n- c:\n  - d\n-\n- [e: 1, {f}, ]\ng: !!str 1", "{a=;b=[{c=[d]};;[{e=1};{f=}]];g=1}")]
    [InlineData("a: {b: 1,200,000 mm, c: 1,2 m}\nd: [1,200]", "{a={b=1,200,000 mm;c=1,2 m};d=[1;200]}")]
    [InlineData("a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}", "{a={b=1;c=2};d={c=3;b=1}}")]
    [InlineData("---\na: http://x\nb:\n- http://y\n...\n", "{a=http://x;b=[http://y]}")]
    [InlineData("{\n\t\"a\":1.10,\"b\":[\"\\ud842\\udfb7\",true,],// c\n}", "{a=1.10;b=[𠮷;true]}")]
    public void Reads_what_was_meant(string text, string tree) => Assert.Equal(tree, Show(Read(text)));

    [Theory]
    [InlineData("a:\n\tb: 1", "2:1", "tab")]
    [InlineData("a:\n  b: 1\n 　c: 1", "3:2", "full-width space")]
    [InlineData("a: 1\nb: 2\na: 3", "3:1", "also on line 1")]
    [InlineData("{\"a\": 1,\n \"名\": 1, \"a\": 2}", "2:10", "repeated")]
    [InlineData("a: 1\n---\nb: 2", "3:1", "second document")]
    [InlineData("a: \"C:\\seals\"", "1:4", "escape")]
    [InlineData("a: *b", "1:4", "anchor")]
    [InlineData("a: &b [*b]", "1:8", "anchor")]
    [InlineData("a: !b c", "1:4", "tag")]
    [InlineData("a: 'b\nc: 1", "1:4", "quote")]
    [InlineData("```yaml\na: 1\n```", "1:1", "Markdown")]
    [InlineData("a: {b: 1\nc: 2\nd: 3", "1:7", "bracket")]
    [InlineData("a: [1,, 2]", "1:7", "bracket")]
    [InlineData("a:\n    b: 1\n  c: 2", "3:3", "cannot be read")]
    [InlineData("a: 1\nb\nc: 2", "2:1", "cannot be read")]
    [InlineData("a: 1\n  b: 2", "2:4", "cannot be read")]
    [InlineData("# nothing", "p", "empty")]
    public void Names_the_cause_and_the_place(string text, string place, string cause)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Read(text)).Diagnostics);
        Assert.Contains(cause, fault.Message.En);
        Assert.EndsWith(place, fault.Place.ToString());
    }

    [Theory]
    [InlineData("{\"a\": 1.2 m}", "1:11", "not valid JSON")]
    [InlineData("{\"a\"： 1}", "1:5", "full-width colon")]
    [InlineData("{\"a\": NaN}", "1:7", "not finite")]
    [InlineData("{\"a\": [1", "1:9", "ends too early")]
    [InlineData("{\"a\": \"\\ud842\"}", "1:7", "not valid JSON")]
    public void Names_the_fault_of_a_json_file(string text, string place, string cause)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Read(text, "p.json")).Diagnostics);
        Assert.Contains(cause, fault.Message.En);
        Assert.EndsWith(place, fault.Place.ToString());
    }

    [Fact]
    public void A_place_is_that_of_the_file_as_typed() =>
        Assert.Equal((2, 3, 5), ((MapNode)Read("a：𠮷\nb：1.2 m"))["b"]!.Place is var place ? (place.Line, place.Column, place.Length) : default);

    [Theory]
    [InlineData("p.yaml", "[", "")]
    [InlineData("p.yaml", "{a: ", "")]
    [InlineData("p.yaml", "- ", "a")]
    [InlineData("p.json", "[", "")]
    [InlineData("p.json", "{\"a\":", "")]
    public void Deep_nesting_is_refused(string name, string level, string end) =>
        Assert.Contains("64 levels", Assert.Throws<InputException>(() => Read(string.Concat(Enumerable.Repeat(level, 100_000)) + end, name)).Message);

    [Fact]
    public void Sixty_four_levels_are_read() => Assert.IsType<ListNode>(Read(new string('[', 64) + "1" + new string(']', 64)));

    [Theory]
    [InlineData(30, "[*a{0}, *a{0}]", "100,000 nodes")]
    [InlineData(70, "[*a{0}]", "64 levels")]
    public void Aliases_count_as_what_they_expand_to(int lines, string value, string limit)
    {
        var text = "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(0, lines).Select(i => $"a{i + 1}: &a{i + 1} {value.Replace("{0}", $"{i}")}\n"));
        Assert.Contains(limit, Assert.Throws<InputException>(() => Read(text)).Message);
    }

    [Fact]
    public void An_alias_of_a_long_text_counts_by_its_length() =>
        Assert.Contains("100,000 nodes", Assert.Throws<InputException>(() =>
            Read($"a: &a {new string('x', 100_000)}\nb: [{string.Join(", ", Enumerable.Repeat("*a", 300))}]")).Message);

    [Fact]
    public void Every_ruleset_reads_as_YamlDotNets_own_parser_reads_it()
    {
        static string Expected(YamlNode node) => node switch
        {
            YamlMappingNode map => $"{{{string.Join(';', map.Children.Select(e => $"{e.Key}={Expected(e.Value)}"))}}}",
            YamlSequenceNode list => $"[{string.Join(';', list.Children.Select(Expected))}]",
            _ => ((YamlScalarNode)node).Value!,
        };

        var texts = Directory.GetFiles(Repository.PathOf("rulesets"), "*.yaml", SearchOption.AllDirectories)
            .Select(File.ReadAllText).Where(text => !text.Contains("<<:")).ToList();
        Assert.NotEmpty(texts);
        Assert.All(texts, text =>
        {
            var stream = new YamlStream();
            stream.Load(new StringReader(text));
            Assert.Equal(Expected(stream.Documents[0].RootNode), Show(Read(text)));
        });
    }

    [Fact]
    public void Any_text_is_written_so_that_it_reads_back() =>
        Seeded.Sample(Gen.String[Gen.Char["ab1 -:#,[]{}'\"\\\n\t　：ー－＃&*!|>%@`~?.<=\u0085\u2028"], 0, 6], 2000, text =>
        {
            var node = new MapNode([new Entry("k" + text, new ListNode([new ScalarNode(text), new MapNode([new Entry("k", new ScalarNode(text))])]))]);
            foreach (var written in new[] { YamlWriter.Write(node), YamlWriter.Flow(node), System.Text.Encoding.UTF8.GetString(JsonWriter.ToBytes(node)) })
                Assert.Equal(Show(node), Show(Read(written)));
        });

    private static Node Read(string text, string name = "p")
    {
        var bag = new DiagnosticBag();
        var node = DocumentReader.Read(new SourceText(name, text), bag);
        bag.ThrowIfErrors();
        return node;
    }

    private static string Show(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(';', map.Entries.Select(e => $"{e.Key}={Show(e.Value)}"))}}}",
        ListNode list => $"[{string.Join(';', list.Items.Select(Show))}]",
        _ => ((ScalarNode)node).Text,
    };
}
