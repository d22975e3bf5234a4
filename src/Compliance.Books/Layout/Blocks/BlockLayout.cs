using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Layout.Tables;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>Turns the blocks of one document, taken in their order, into slices.</summary>
internal sealed class BlockLayout
{
    private readonly Sheet _sheet;
    private readonly List<Heading> _headings;
    private int _headingsSet;

    public BlockLayout(Sheet sheet, IReadOnlyList<Block> blocks)
    {
        _sheet = sheet;
        _headings = [.. Headings(blocks)];
        Outline = [.. _headings.Select((heading, i) =>
            new OutlineEntry(heading.Level, $"{heading.Number} {PlainText.Of(heading.Title, sheet.Language)}".Trim(), HeadingLayout.Anchor(i)))];
    }

    public IReadOnlyList<OutlineEntry> Outline { get; }

    public List<Slice> Slices(Block block)
    {
        var slices = block switch
        {
            Heading heading => HeadingLayout.Slices(heading, _headingsSet++, _sheet),
            Contents contents => ContentsLayout.Slices(contents, _headings, _sheet),
            Paragraph paragraph => TextBlocks.Slices(paragraph, _sheet),
            BulletList list => TextBlocks.Slices(list, _sheet),
            Note note => TextBlocks.Slices(note, _sheet),
            Calculation calculation => new CalculationLayout(calculation, _sheet).Slices(),
            Table table => new TableLayout(table, _sheet).Slices(),
            Figure figure => FigureLayout.Slices(figure, _sheet),
            Picture picture => FigureLayout.Slices(picture, _sheet),
            TitleBlock title => CoverBlocks.Slices(title, _sheet),
            DataRows rows => CoverBlocks.Slices(rows, _sheet),
            SealBoxes seals => SealLayout.Slices(seals, _sheet),
            Cover cover => [.. cover.Blocks.SelectMany(Slices)],
            Divider divider => [Line(divider.Thickness * Sheet.Millimetre)],
            Space space => [new Slice(new Box { Descent = Math.Clamp(space.Height * Sheet.Millimetre, 0, _sheet.Height) }) { Stretch = space.Stretch }],
            _ => [],
        };
        if (block.Anchor is { } anchor && slices.Count > 0)
            slices[0].Box.Draw(new AnchorMark(anchor) { Y = -slices[0].Box.Ascent });
        return slices;
    }

    private static IEnumerable<Heading> Headings(IReadOnlyList<Block> blocks) =>
        blocks.SelectMany(block => block switch { Heading heading => [heading], Cover cover => Headings(cover.Blocks), _ => [] });

    private Slice Line(double thickness) =>
        new(new Box { Descent = thickness }.Fill(0, 0, _sheet.Width, thickness, Palette.Accent)) { Before = 4, After = 4 };
}
