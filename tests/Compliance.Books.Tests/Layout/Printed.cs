using Compliance.Books.Fonts;
using Compliance.Books.Layout;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Tests.Layout;

/// <summary>A run of glyphs where it stands on its page.</summary>
internal sealed record Printed(int Page, string Text, double Left, double Right, double Baseline, double Size, IReadOnlyList<Glyph> Glyphs)
{
    public static readonly Sheet Sheet = new(Engine.Text.Language.Japanese, landscape: false);

    /// <summary>The text area's runs, without running heads, feet and spaces.</summary>
    public static List<Printed> Of(params Block[] blocks) => [.. All(Samples.Book(blocks))
        .Where(run => run.Baseline > Sheet.Top - 5 && run.Baseline < Sheet.PageHeight - 45 && run.Text.Trim().Length > 0)];

    public static List<Printed> All(Document document) =>
        [.. DocumentLayout.Of(document).Pages.SelectMany((page, index) => page.Find<GlyphRun>().Select(found => Of(found, index + 1)))];

    public static List<string> Lines(IEnumerable<Printed> runs) =>
        [.. runs.GroupBy(run => (run.Page, Math.Round(run.Baseline, 1))).Select(line => string.Concat(line.Select(run => run.Text)))];

    public static void AssertInsideTheTextArea(IEnumerable<Printed> runs) => Assert.All(runs, run =>
    {
        Assert.InRange(run.Left, Sheet.Left - 0.01, run.Right);
        Assert.InRange(run.Right, run.Left, Sheet.Left + Sheet.Width + 0.01);
        Assert.InRange(run.Baseline, Sheet.Top, Sheet.Top + Sheet.Height + 0.01);
    });

    private static Printed Of(Found found, int page)
    {
        var run = (GlyphRun)found.Mark;
        var size = run.Size * found.Scale;
        var text = string.Concat(run.Glyphs.Select(glyph => glyph.Text));
        return new Printed(page, text, found.X, found.X + (size * run.Glyphs.Sum(glyph => glyph.Advance)), found.Y, size, run.Glyphs);
    }
}
