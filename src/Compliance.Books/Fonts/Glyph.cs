namespace Compliance.Books.Fonts;

/// <summary>A shape from a face and the text that it stands for. Its measures are multiples of the text's nominal size, with y upwards.</summary>
internal sealed record Glyph
{
    private readonly double _unit;
    private readonly int _right;
    private readonly int _top;
    private readonly int _bottom;

    public Glyph(Face face, int index, string text)
    {
        Face = face;
        Index = index;
        Text = text;
        AdvanceUnits = face.File.Advance(index);
        _unit = face.Scale / face.File.UnitsPerEm;
        if (face.File.Outline(index) is { Length: > 0 } outline)
        {
            _bottom = outline.Int16(4);
            _right = outline.Int16(6);
            _top = outline.Int16(8);
        }
    }

    public Face Face { get; }

    public int Index { get; }

    /// <summary>What a reader gets who searches or copies it.</summary>
    public string Text { get; init; }

    public int AdvanceUnits { get; private init; }

    /// <summary>How a glyph that is derived from another shrinks it, before the shifts in the font's units.</summary>
    public double Shrink { get; private init; } = 1;

    public int ShiftX { get; private init; }

    public int ShiftY { get; private init; }

    public bool IsMissing => Index == 0;

    public bool IsDerived => Shrink != 1 || ShiftX != 0 || ShiftY != 0;

    public double Advance => AdvanceUnits * _unit;

    public double Top => ((_top * Shrink) + ShiftY) * _unit;

    public double Bottom => ((_bottom * Shrink) + ShiftY) * _unit;

    /// <summary>How far a slanted letter leans past its advance.</summary>
    public double Overhang => Math.Max(0, ((_right * Shrink) + ShiftX - AdvanceUnits) * _unit);

    /// <summary>A superscript or subscript made from this glyph, so that every face has them all and they match its digits.</summary>
    public Glyph AsScript(double rise) => this with { Shrink = 0.6875, ShiftY = Units(rise), AdvanceUnits = (int)(AdvanceUnits * 0.72) };

    public Glyph CentredIn(int advanceUnits) => this with { ShiftX = (advanceUnits - AdvanceUnits) / 2, AdvanceUnits = advanceUnits };

    public Glyph WithAdvance(double ems) => this with { AdvanceUnits = Units(ems) };

    public override int GetHashCode() => Index;

    private int Units(double ems) => (int)(ems * Face.File.UnitsPerEm);
}
