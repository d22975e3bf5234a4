using Compliance.Books.Fonts;
using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Layout.Lines;

/// <summary>Inlines that have been measured, and can be broken into lines of any width.</summary>
internal sealed class Prose
{
    private const double Slack = 0.001;

    private readonly List<Atom> _atoms;
    private readonly Look _look;

    /// <param name="room">The most that a line will be given.</param>
    public Prose(IReadOnlyList<Inline> inlines, Look look, double room)
    {
        var shaper = new Shaper(room);
        shaper.Add(inlines, look, null);
        _atoms = shaper.Atoms;
        _look = look;

        double line = 0, word = 0;
        foreach (var atom in _atoms)
        {
            line = atom.EndsLine ? 0 : line + atom.Gap + atom.Width;
            word = atom.EndsLine ? 0 : atom.MayStartLine ? atom.Width : word + atom.Width;
            Widest = Math.Max(Widest, line);
            Narrowest = atom.IsSpace ? Narrowest : Math.Max(Narrowest, word);
        }
    }

    /// <summary>The width at which no line breaks.</summary>
    public double Widest { get; }

    /// <summary>The width of the longest word.</summary>
    public double Narrowest { get; }

    public static List<Box> Lines(IReadOnlyList<Inline> inlines, Look look, double width) => new Prose(inlines, look, width).Lines(width);

    /// <summary>The lines as one box of the given width, with the baseline of the first.</summary>
    public static Box Block(IReadOnlyList<Inline> inlines, Look look, double width, Alignment alignment = Alignment.Left) =>
        Stack(Lines(inlines, look, width), width, alignment);

    public static Box Stack(List<Box> lines, double width, Alignment alignment)
    {
        var box = new Box { Width = width };
        for (var i = 0; i < lines.Count; i++)
            box.Place(lines[i], Box.Aligned(alignment, lines[i].Width, width), i == 0 ? 0 : box.Descent + lines[i].Ascent);
        return box;
    }

    /// <summary>At least one line, each with its leading.</summary>
    public List<Box> Lines(double width)
    {
        var lines = new List<Box>();
        var start = 0;
        do
        {
            var end = EndOfLine(start, width);
            lines.Add(Line(start, end).Within(width));
            start = end;
        }
        while (start < _atoms.Count);
        return lines;
    }

    private int EndOfLine(int start, double room)
    {
        var (width, lastBreak) = (0.0, start);
        for (var i = start; i < _atoms.Count; i++)
        {
            var atom = _atoms[i];
            if (atom.EndsLine)
                return i + 1;
            if (atom.MayStartLine)
                lastBreak = i;
            width += (i > start ? atom.Gap : 0) + atom.Width;
            if (width > room + Slack && i > start && !atom.IsSpace)
                return lastBreak > start ? WithoutRunt(start, lastBreak) : i;
        }

        return _atoms.Count;
    }

    /// <summary>Breaks a little earlier if the last line would hold only a character or two, such as る。</summary>
    private int WithoutRunt(int start, int end)
    {
        const int ShortestLast = 4;
        var rest = 0;
        while (rest < 3 && end + rest < _atoms.Count && !_atoms[end + rest].EndsLine)
            rest += _atoms[end + rest].Glyph is null ? 3 : 1;
        for (var earlier = end + rest - ShortestLast; rest < 3 && earlier > end - ShortestLast - 2 && earlier > start + (2 * ShortestLast); earlier--)
        {
            if (_atoms[earlier].MayStartLine)
                return earlier;
        }

        return end;
    }

    private Box Line(int start, int end)
    {
        while (end > start && (_atoms[end - 1].EndsLine || _atoms[end - 1].IsSpace))
            end--;

        var line = new Box();
        for (int first = start, next = start + 1; first < end; first = next++)
        {
            var atom = _atoms[first];
            var part = atom.Box;
            if (part is null)
            {
                List<Glyph> glyphs = [atom.Glyph!];
                for (; next < end && _atoms[next].Glyph is { } glyph
                    && ReferenceEquals(_atoms[next].Look, atom.Look) && _atoms[next].Link == atom.Link; next++)
                    glyphs.Add(glyph);
                part = Box.Of(glyphs, atom.Look.Size, atom.Look.Colour);
            }

            line.Append(atom.Link is null ? part : new Box().Append(part).LinkTo(atom.Link), first > start ? atom.Gap : 0);
        }

        // Japanese type stands 0.88 em above the baseline. Only something unusually tall pushes the lines apart.
        var (size, halfLeading) = (_look.Size, (_look.Leading - 1) / 2);
        line.Ascent = Math.Max(line.Ascent + (0.08 * size), (0.88 + halfLeading) * size);
        line.Descent = Math.Max(line.Descent + (0.04 * size), (0.12 + halfLeading) * size);
        return line;
    }
}
