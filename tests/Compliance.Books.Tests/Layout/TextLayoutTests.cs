using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Model;
using static Compliance.Books.Tests.Layout.Samples;

namespace Compliance.Books.Tests.Layout;

public class TextLayoutTests
{
    [Fact]
    public void No_line_starts_with_a_closing_mark_or_ends_with_an_opening_one()
    {
        const string Text = "管体の応力（軸方向）は、「ショット」ごとに求める。レベル２では、ジョイントの伸び（ｍｍ）を照査する。";
        for (var width = 45; width < 300; width += 3)
        {
            var lines = Lines(Text, width);
            Assert.Equal(Text, string.Concat(lines));
            Assert.All(lines, line => Assert.DoesNotContain(line[0], "、。）」ョッー"));
            Assert.All(lines, line => Assert.DoesNotContain(line[^1], "（「"));
            Assert.True(width < 150 || lines[^1].Length > 2);
        }
    }

    [Fact]
    public void English_breaks_between_words_and_a_number_keeps_its_unit()
    {
        const string Text = "The cover of 1.2 m gives a stress of 3.398 N/mm² in the wall";
        for (var width = 75; width < 300; width += 3)
        {
            var lines = Lines(Text, width);
            Assert.Equal(Text, string.Join(' ', lines));
            Assert.All(lines, line => Assert.False(char.IsAsciiDigit(line[^1])));
        }
    }

    [Fact]
    public void A_word_longer_than_the_line_is_cut_rather_than_run_off_the_page()
    {
        var word = new string('m', 400);
        var runs = Printed.Of(new Paragraph(Words(word)));
        Printed.AssertInsideTheTextArea(runs);
        Assert.Equal(word, string.Concat(runs.Select(run => run.Text)));
    }

    [Fact]
    public void Punctuation_closes_up_against_punctuation() => Assert.Equal([1, 0.5, 1, 1], Family.Serif.Shape("管）、管").Select(glyph => glyph.Advance));

    [Fact]
    public void A_line_feed_starts_a_line() => Assert.Equal(["一", "", "二"], Lines("一\r\n\n二", 300));

    [Fact]
    public void All_digits_of_a_family_have_one_width() => Assert.All(
        [Family.Serif, Family.SerifBold, Family.Sans, Family.SansBold],
        family => Assert.Single("0123456789".Select(digit => family[digit].Advance).Distinct()));

    [Fact]
    public void Every_family_has_the_signs_that_engineers_write() => Assert.All(
        [Family.Serif, Family.SerifBold, Family.Sans, Family.SansBold],
        family => Assert.DoesNotContain(family.Shape("髙﨑𠮷①㈱㎟℃‰≤≥≦≠≈±×÷·−–—…′″°√∞→※σφϕεμµνγΔΣΩ²³⁴⁻₀₁éüōｱ〜～\"'`^~\\|¥"), glyph => glyph.IsMissing));

    [Fact]
    public void A_variation_selector_picks_the_form_that_a_name_asks_for()
    {
        var (first, second) = (Assert.Single(Family.Serif.Shape("葛\U000E0100")), Assert.Single(Family.Serif.Shape("葛\U000E0101")));
        Assert.NotEqual(first.Index, second.Index);
        Assert.Equal("葛\U000E0100", first.Text);
        Assert.False(first.IsMissing || second.IsMissing);
    }

    private static List<string> Lines(string text, double width) => Prose.Lines(Words(text), Printed.Sheet.Body, width)
        .ConvertAll(line => string.Concat(line.Marks.OfType<GlyphRun>().SelectMany(run => run.Glyphs).Select(glyph => glyph.Text)));
}
