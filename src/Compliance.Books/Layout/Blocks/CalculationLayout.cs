using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Layout.Formulas;
using Compliance.Books.Layout.Lines;
using Compliance.Books.Layout.Paging;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Blocks;

/// <summary>One step: its title, its lines with their signs in a column, and what explains them.</summary>
internal sealed class CalculationLayout(Calculation calculation, Sheet sheet)
{
    public const double Indent = 22;

    private readonly List<Slice> _slices = [];

    public List<Slice> Slices()
    {
        AddTitle();
        AddLines();
        AddRemark(calculation.Condition, sheet.Small);
        if (calculation.OverrideNote.Count > 0)
            AddRemark([new TextRun("※ ", TextStyle.Bold), .. calculation.OverrideNote], sheet.Small with { Colour = Palette.Warning });
        _slices.AddRange(Slice.Spaced(LegendLayout.Slices(calculation.Legend, sheet), 5, 0, Keep.Together));
        if (calculation.Title.Count == 0)
            AddRemark(calculation.Source, sheet.Aside);
        return Slice.Spaced(_slices, 11, 11);
    }

    /// <summary>With the source at its right, or under it if there is no room.</summary>
    private void AddTitle()
    {
        if (calculation.Title.Count == 0)
            return;
        const double TitleAt = 9;
        var title = new Prose(calculation.Title, sheet.Label(9.2).Bold, sheet.Width - TitleAt);
        var source = new Prose(calculation.Source, sheet.Aside, sheet.Width);
        var box = new Box().Fill(0, -7.6, 2.4, 8.4, Palette.Accent)
            .Place(Prose.Stack(title.Lines(sheet.Width - TitleAt), sheet.Width - TitleAt, Alignment.Left), TitleAt, 0);
        var cited = Prose.Stack(source.Lines(sheet.Width), sheet.Width, Alignment.Right);
        var isBeside = source.Widest == 0 || TitleAt + title.Widest + 16 + source.Widest <= sheet.Width;
        box.Place(cited, 0, isBeside ? 0 : box.Descent + cited.Ascent);
        _slices.Add(new Slice(box, Keep.Glued));
    }

    private void AddLines()
    {
        var style = MathStyle.For(sheet.Body, MathLevel.Display, sheet.Width - Indent);
        var thickSpace = 5 * style.Em / 18;
        var lefts = calculation.Left is null ? [] : MathLines.Break(calculation.Left, style);

        // A long left side stands on lines of its own, so that it leaves room for the right.
        var left = lefts is [var only] && only.Box.Width < 0.35 * sheet.Width && calculation.Lines.Count > 0 ? only : null;
        foreach (var line in left is null ? lefts : [])
            AddLine(new Box().Place(MathLines.Readable(line.Box, line.Reading, style.Upright), Indent, 0), Keep.Glued);

        var signAt = left is not null ? left.Box.Width + thickSpace : lefts.Count > 0 ? style.Em : 0;
        foreach (var line in calculation.Lines)
        {
            var lead = new Box();
            if (left is not null)
                lead.Append(left.Box);
            lead.Place(Box.Of(line.Sign, style.Upright), signAt, 0).Width += line.Sign.Length > 0 ? thickSpace : 0;
            AddRightSide(line, lead, $"{left?.Reading} {line.Sign} ".TrimStart(), style);
            left = null;
        }
    }

    private void AddRightSide(CalculationLine line, Box lead, string leadReading, MathStyle style)
    {
        var look = line.IsResult ? style.Upright with { Family = Family.SerifBold } : style.Upright;
        var parts = MathLines.Break(line.Math, MathStyle.For(look, MathLevel.Display, style.Room - lead.Width));
        for (var i = 0; i < parts.Count; i++)
        {
            var (part, isLast) = (parts[i], i == parts.Count - 1);
            var whole = i == 0 ? new Box().Append(lead).Append(part.Box) : part.Box;
            var box = new Box()
                .Place(MathLines.Readable(whole, (i == 0 ? leadReading : "") + part.Reading, style.Upright), Indent + (i == 0 ? 0 : lead.Width), 0);
            if (line.IsResult)
                box.Fill(box.Width - part.Box.Width, Math.Max(part.Box.Descent + 1, 3.4), part.Box.Width, 0.5, Palette.Accent).Descent += 2;

            var after = new Prose(isLast ? line.After : [], sheet.Body with { Leading = 1 }, sheet.Width);
            var gap = line.After is [OverrideMark, ..] ? 0 : 8;
            var fits = after.Widest == 0 || box.Width + gap + after.Widest <= sheet.Width;
            if (fits && after.Widest > 0)
                box.Append(Prose.Stack(after.Lines(after.Widest), after.Widest, Alignment.Left), gap);
            // If the step must cross pages, its result still stays with the last line of numbers.
            AddLine(box, isLast && !line.IsResult ? Keep.Glued : Keep.Together);
            if (!fits)
                AddRemark(line.After, sheet.Body);
        }
    }

    private void AddLine(Box line, Keep keep)
    {
        line.Ascent = Math.Max(line.Ascent, 8.5);
        line.Descent = Math.Max(line.Descent, 2.5);
        _slices.Add(new Slice(line, keep) { Before = 6.5 });
    }

    private void AddRemark(IReadOnlyList<Inline> content, Look look)
    {
        if (content.Count == 0)
            return;
        var lines = Prose.Lines(content, look, sheet.Width - Indent).ConvertAll(line => new Box().Place(line, Indent, 0));
        _slices.AddRange(Slice.Spaced(Slice.OfLines(lines, Keep.Together), 4, 0, Keep.Together));
    }
}
