using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>The ここに rows, in columns of symbol, meaning and value that stand at the same places from step to step where they can.</summary>
internal static class LegendLayout
{
    private const double SymbolAt = CalculationLayout.Indent + 40;
    private const double UsualSymbolWidth = 26;
    private const double UsualMeaningWidth = 215;
    private const double Gutter = 12;

    public static List<Slice> Slices(IReadOnlyList<LegendRow> rows, Sheet sheet)
    {
        var look = sheet.Small;
        List<Prose> Column(Func<LegendRow, IReadOnlyList<Inline>> content, double room) => [.. rows.Select(row => new Prose(content(row), look, room))];
        static double Widest(List<Prose> column) => column.Aggregate(0.0, (widest, prose) => Math.Max(widest, prose.Widest));

        var symbols = Column(row => [new InlineMath(row.Symbol)], sheet.Width / 4);
        var values = Column(row => row.Value, sheet.Width / 3);
        var symbolWidth = Math.Clamp(Widest(symbols), UsualSymbolWidth, sheet.Width / 4);
        var valueWidth = Math.Min(Widest(values), sheet.Width / 3);
        var meaningAt = SymbolAt + symbolWidth + Gutter;
        var meaningRoom = sheet.Width - meaningAt - Gutter - valueWidth;
        var meanings = Column(row => row.Meaning, meaningRoom);
        var meaningWidth = Math.Min(Math.Max(Widest(meanings), UsualMeaningWidth + UsualSymbolWidth - symbolWidth), meaningRoom);

        var slices = new List<Slice>();
        for (var i = 0; i < rows.Count; i++)
        {
            var box = new Box();
            if (i == 0)
                box.Place(Box.Of(sheet.Say("ここに、", "where"), look), CalculationLayout.Indent, 0);
            if (meanings[i].Widest < meaningWidth && values[i].Widest > 0)
                Leader.Draw(box, meaningAt + meanings[i].Widest, meaningAt + meaningWidth + Gutter - 5, 0, Palette.Hairline);
            box.Place(Prose.Stack(symbols[i].Lines(symbolWidth), symbolWidth, Alignment.Left), SymbolAt, 0)
                .Place(Box.Of(symbols[i].Widest > 0 ? ":" : "", look), meaningAt - 8, 0)
                .Place(Prose.Stack(meanings[i].Lines(meaningWidth), meaningWidth, Alignment.Left), meaningAt, 0)
                .Place(Prose.Stack(values[i].Lines(valueWidth), valueWidth, Alignment.Left), meaningAt + meaningWidth + Gutter, 0);
            slices.Add(new Slice(box, Keep.Together));
        }

        return slices;
    }
}
