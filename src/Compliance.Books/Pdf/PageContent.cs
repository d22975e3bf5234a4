using Compliance.Books.Layout.Display;
using Compliance.Books.Model;

namespace Compliance.Books.Pdf;

/// <summary>Writes a page's display list as a content stream. Every position is absolute, so that rounding never adds up.</summary>
internal sealed class PageContent(EmbeddedFonts fonts, EmbeddedImages images)
{
    /// <summary>The decimals of a matrix's scale and rotation.</summary>
    private const int Fine = 4;

    private readonly Operators _out = new();
    private bool _inText;
    private Colour? _fill;
    private Stroke? _stroke;
    private EmbeddedFont? _font;
    private double _fontSize;

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<byte> Of(Page page)
    {
        _out.Clear();
        // The display list counts y downwards.
        _out.Add("q 1 0 0 -1 0 ").Number(page.Height).Add("cm 1 j\n");
        Write(page.Marks, 0, 0);
        Restore();
        return _out.Bytes;
    }

    private void Write(IReadOnlyList<Mark> marks, double left, double top)
    {
        foreach (var mark in marks)
        {
            var (x, y) = (left + mark.X, top + mark.Y);
            switch (mark)
            {
                case GlyphRun run:
                    Write(run, x, y);
                    break;
                case RectangleMark rectangle:
                    EndText();
                    SetFill(rectangle.Colour);
                    _out.Point(x, y).Point(rectangle.Width, rectangle.Height).Add("re f\n");
                    break;
                case PathMark { Path.Segments.Count: > 0 } path:
                    Write(path.Path, x, y);
                    break;
                case ImageMark image:
                    EndText();
                    _out.Add("q ").Point(image.Width, 0).Point(0, -image.Height).Point(x, y + image.Height).Add($"cm {images.NameOf(image.Image)} Do Q\n");
                    break;
                case GroupMark group:
                    Write(group, x, y);
                    break;
            }
        }
    }

    private void Write(GlyphRun run, double x, double y)
    {
        var font = fonts.Of(run.Glyphs[0].Face);
        if (!_inText)
            _out.Add("BT\n");
        _inText = true;
        SetFill(run.Colour);
        if (font != _font || run.Size != _fontSize)
            _out.Add(font.Name).Add(" ").Number(run.Size * font.Face.Scale, 3).Add("Tf ");
        (_font, _fontSize) = (font, run.Size);

        _out.Add("1 0 0 -1 ").Point(x, y).Add("Tm<");
        for (var i = 0; i < run.Glyphs.Count; i++)
            _out.Hex(font.Code(run.Glyphs[i]));
        _out.Add(">Tj\n");
    }

    private void Write(PathShape path, double x, double y)
    {
        EndText();
        if (path.Fill is { } fill)
            SetFill(fill);
        if (path.Stroke is { } stroke && stroke != _stroke)
        {
            Write(stroke.Colour).Add("RG ").Number(stroke.Width).Add("w[");
            foreach (var dash in stroke.Dashes ?? [])
                _out.Number(Math.Max(dash, 0.01));
            _out.Add("]0 d ");
            _stroke = stroke;
        }

        Write(path.Segments, x, y);
        _out.Add(path.Fill is null ? path.Stroke is null ? "n\n" : "S\n" : path.Stroke is null ? "f\n" : "B\n");
    }

    private void Write(IReadOnlyList<Segment> segments, double x, double y)
    {
        Operators At(Point point) => _out.Point(x + point.X, y + point.Y);
        foreach (var segment in segments)
        {
            if (segment is CurveTo curve)
            {
                At(curve.First);
                At(curve.Second);
                At(curve.To).Add("c ");
            }
            else
            {
                _ = segment switch { MoveTo move => At(move.To).Add("m "), LineTo line => At(line.To).Add("l "), _ => _out.Add("h ") };
            }
        }
    }

    private void Write(GroupMark group, double x, double y)
    {
        if (group.Reading is { } reading)
        {
            EndText();
            _out.Add("/Span<</ActualText").Text(reading).Add(">>BDC\n");
            Write(group with { Reading = null }, x, y);
            EndText();
            _out.Add("EMC\n");
        }
        else if (group is { Scale: 1, Rotation: 0, Clip: null })
        {
            Write(group.Marks, x, y);
        }
        else
        {
            EndText();
            var (cos, sin) = (group.Scale * double.CosPi(group.Rotation / 180), group.Scale * double.SinPi(group.Rotation / 180));
            _out.Add("q ").Number(cos, Fine).Number(-sin, Fine).Number(sin, Fine).Number(cos, Fine).Point(x, y).Add("cm\n");
            if (group.Clip is { Count: > 0 } clip)
            {
                Write(clip, 0, 0);
                _out.Add("W n\n");
            }

            Write(group.Marks, 0, 0);
            Restore();
        }
    }

    private Operators Write(Colour colour) => _out.Number(colour.Red / 255.0, 3).Number(colour.Green / 255.0, 3).Number(colour.Blue / 255.0, 3);

    private void SetFill(Colour colour)
    {
        if (colour != _fill)
            Write(colour).Add("rg ");
        _fill = colour;
    }

    private void EndText()
    {
        if (_inText)
            _out.Add("ET\n");
        _inText = false;
    }

    private void Restore()
    {
        EndText();
        _out.Add("Q\n");
        _fill = null;
        _stroke = null;
        _font = null;
    }
}
