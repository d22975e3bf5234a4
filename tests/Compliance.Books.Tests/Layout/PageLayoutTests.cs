using Compliance.Books.Layout;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;
using Compliance.Books.Pdf;
using Compliance.Engine.Diagnostics;
using static Compliance.Books.Tests.Layout.Samples;

namespace Compliance.Books.Tests.Layout;

public class PageLayoutTests
{
    [Fact]
    public void A_heading_and_a_whole_step_share_a_page_wherever_they_start()
    {
        var pages = new HashSet<int>();
        for (var above = 160; above < 250; above += 2)
        {
            pages.Add(Assert.Single(Printed.Of(new Space(above), new Heading(1, "1", Words("章")), new Heading(2, "1.1", Words("節")), Stress())
                .Select(run => run.Page).Distinct()));
        }
        Assert.Equal([1, 2], pages);
    }

    [Fact]
    public void A_step_keeps_its_own_table()
    {
        for (var above = 150; above < 250; above += 4)
            Assert.Single(Printed.Of(new Space(above), Stress(), Layers(3)).Select(run => run.Page).Distinct());
    }

    [Fact]
    public void A_table_has_its_head_and_two_rows_on_every_page_that_it_reaches()
    {
        for (var above = 0; above < 250; above += 7)
        {
            var runs = Printed.Of(new Space(above), Layers(70));
            Printed.AssertInsideTheTextArea(runs);
            Assert.Equal(70, runs.Count(run => run.Text == "第"));
            Assert.All(runs.GroupBy(run => run.Page), page =>
            {
                Assert.Single(page, run => run.Text == "土質名");
                Assert.True(page.Count(run => run.Text is "第" or "計") >= 2);
            });
        }
    }

    [Fact]
    public void A_long_table_breaks_between_its_groups()
    {
        Row[] group = [Cells("群") with { Style = RowStyle.Group }, .. Enumerable.Repeat(Cells("行"), 6)];
        var runs = Printed.Of(new Space(30), new Table([new()], [], [.. Enumerable.Repeat(group, 20).SelectMany(rows => rows)]));
        Assert.All(runs.GroupBy(run => run.Page), page => Assert.Matches("^(群行{6})+$", string.Concat(page.Select(run => run.Text))));
    }

    [Fact]
    public void Numbers_in_a_column_end_at_one_edge() => Assert.Single(
        Printed.Of(Layers(12)).Where(run => run.Text.EndsWith(".10", StringComparison.Ordinal) || run.Text == "118.20")
            .Select(run => Math.Round(run.Right, 3)).Distinct());

    [Fact]
    public void A_cell_taller_than_a_page_and_a_span_over_pages_lose_nothing()
    {
        Row[] rows = [new([new(Words("群"), RowSpan: 80), new(Words(new string('長', 6000)))]), .. Enumerable.Repeat(Cells("行"), 79)];
        var runs = Printed.Of(new Table([new(), new()], [Cells("甲", "乙")], rows));
        Printed.AssertInsideTheTextArea(runs);
        Assert.Equal(6000, runs.Sum(run => run.Text.Count(character => character == '長')));
        Assert.Equal(79, runs.Count(run => run.Text == "行"));
        Assert.All(runs, run => Assert.True(run.Size >= 8));
    }

    [Fact]
    public void A_table_of_too_many_columns_shrinks_rather_than_cut_a_number()
    {
        var runs = Printed.Of(new Table([.. Enumerable.Repeat(new Column(), 14)], [], [Cells([.. Enumerable.Repeat("12345.678", 14)])]));
        Printed.AssertInsideTheTextArea(runs);
        Assert.Equal(Enumerable.Repeat("12345.678", 14), runs.Select(run => run.Text));
    }

    [Fact]
    public void A_cell_without_a_column_is_an_error() => Assert.Throws<InputException>(() => Printed.Of(new Table([new()], [], [Cells("1", "2")])));

    [Fact]
    public void The_contents_give_each_headings_page_and_link_to_it()
    {
        Block[] blocks = [new Contents("目次"), new PageBreak(), new PageBreak(),
            new Heading(1, "", Words("甲")), Layers(50), new Heading(2, "", Words("乙"))];
        Assert.Equal(["目次", "甲2", "乙3"], Printed.Lines(Printed.Of(blocks).Where(run => run.Page == 1)));
        var paged = DocumentLayout.Of(Book(blocks));
        Assert.Equal([1, 2], paged.Pages.First().Find<LinkMark>().Select(link => paged.Destinations[((LinkMark)link.Mark).Anchor].Page));
    }

    [Fact]
    public void A_document_too_long_to_hold_gets_the_same_pages()
    {
        static List<byte[]> Drawn(int mostKept)
        {
            var content = new PageContent(new EmbeddedFonts(), new EmbeddedImages());
            return [.. DocumentLayout.Of(Everything(), mostKept).Pages.Select(page => content.Of(page).ToArray())];
        }

        var held = Drawn(int.MaxValue);
        Assert.True(held.Count > 2);
        Assert.Equal(held, Drawn(2));
    }

    [Fact]
    public void Every_page_has_the_stamp_and_its_number_and_all_but_the_cover_a_running_head()
    {
        var pages = Printed.All(Everything()).GroupBy(run => run.Page).Select(page => page.Select(run => run.Text).ToList()).ToList();
        Assert.All(pages, (texts, i) =>
        {
            Assert.Contains("rules@2000.1 0123abcd", texts);
            Assert.Contains($"{i + 1} / {pages.Count}", texts);
            Assert.Equal(i > 0, texts.Contains("柱の題"));
        });
        Assert.Contains("2 常時荷重", pages[^1]);
    }

    [Fact]
    public void A_cover_keeps_to_one_page_whatever_it_holds()
    {
        var seals = new SealBoxes([.. Enumerable.Repeat(new SealBox("主任技術者", new DateSeal("とても長い名前の担当者", new(2026, 12, 28))), 13)]);
        var runs = Printed.Of(new Cover([new TitleBlock("", new string('題', 600), ""), new DataRows([new("番号", Words(new string('値', 300)))]), seals]));
        Printed.AssertInsideTheTextArea(runs);
        Assert.All(runs, run => Assert.Equal(1, run.Page));
        Assert.Equal(13, runs.Count(run => run.Text == "2026.12.28"));
    }

    [Fact]
    public void A_long_title_breaks_where_its_author_left_a_space() => Assert.Equal(
        ["令和8年度", "下水道管路施設耐震化詳細設計業務委託"], Printed.Lines(Printed.Of(new TitleBlock("", "令和8年度　下水道管路施設耐震化詳細設計業務委託", ""))));

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void A_table_that_stays_whole_moves_to_the_next_page(bool staysWhole, int firstPage)
    {
        var runs = Printed.Of(Layers(20) with { Caption = Words("前") }, Layers(20) with { Caption = Words("後"), StaysWhole = staysWhole });
        Assert.Equal(firstPage, runs.First(run => run.Text.StartsWith('後')).Page);
    }

    [Fact]
    public void A_title_of_several_lines_keeps_its_phrases_whole()
    {
        string[] phrases = ["基幹管路耐震化事業に伴う第三工区の全区間", "送水管布設替工事詳細設計業務委託その二", "管路の耐震計算および地盤の液状化判定と沈下の照査"];
        Assert.Equal(phrases, Printed.Lines(Printed.Of(new TitleBlock("", string.Join('\u3000', phrases), ""))));
    }

    [Fact]
    public void Seal_boxes_that_need_two_rows_share_them_evenly() => Assert.Equal(
        ["一二三四", "五六七"],
        Printed.Lines(Printed.Of(new SealBoxes([.. "一二三四五六七".Select(role => new SealBox(role.ToString(), null))])))
            .Select(line => line.Replace(" ", "", StringComparison.Ordinal)));

    [Fact]
    public void A_seal_appears_only_where_one_is_given() => Assert.Equal(
        ["作成", "2026.4.1", "設計"],
        DocumentLayout.Of(Book(new SealBoxes([new("作成", new DateSeal("設計", new(2026, 4, 1))), new("承認", null)]))).Pages.First().Find<GlyphRun>()
            .Select(found => (GlyphRun)found.Mark).Where(run => run.Colour == Palette.Seal)
            .Select(run => string.Concat(run.Glyphs.Select(glyph => glyph.Text))));

    [Fact]
    public void NG_is_solid_and_OK_is_not_so_that_they_differ_without_colour()
    {
        var shapes = DocumentLayout.Of(Book(new Paragraph([new Badge(true), new Badge(false)]))).Pages.First().Find<PathMark>();
        Assert.Equal([false, true], shapes.Select(found => ((PathMark)found.Mark).Path.Fill is not null));
    }

    [Fact]
    public void A_report_may_lie_on_its_side()
    {
        var page = DocumentLayout.Of(Book(Layers(3)) with { Landscape = true }).Pages.First();
        Assert.Equal((297, 210), (Math.Round(page.Width * 25.4 / 72), Math.Round(page.Height * 25.4 / 72)));
    }
}
