using System.Text;

namespace Compliance.Books.Fonts;

/// <summary>Faces that are tried in turn for each character. In every family all digits have one width, so columns of numbers line up.</summary>
internal sealed class Family
{
    public static readonly Family Serif = new(Face.Roman, Face.Mincho, Face.Gothic, Face.Italic);
    public static readonly Family SerifBold = new(Face.RomanBold, Face.GothicBold, Face.Mincho, Face.Roman, Face.Italic);
    public static readonly Family Sans = new(Face.Gothic, Face.Mincho, Face.Roman, Face.Italic);
    public static readonly Family SansBold = new(Face.GothicBold, Face.Mincho, Face.RomanBold, Face.Italic);
    public static readonly Family Italic = new(Face.Italic, Face.Roman, Face.Mincho, Face.Gothic);

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎";
    private const string ScriptBases = "0123456789+−()";
    private const string Closing = "、。，．）」』】〕";
    private const string Punctuation = Closing + "（「『【〔";

    private readonly Face[] _faces;

    /// <summary>By blocks of 256 characters. Threads that race here store equal glyphs.</summary>
    private readonly Glyph?[]?[] _known = new Glyph?[0x1100][];

    private Family(params Face[] faces) => _faces = faces;

    public Family Bold => this == Serif ? SerifBold : this == Sans ? SansBold : this;

    public Glyph this[int character] => (_known[character >> 8] ??= new Glyph?[256])[character & 0xFF] ??= Find(character);

    /// <summary>The glyphs of one line of text. A character that no face has gives a glyph that <see cref="Glyph.IsMissing"/>.</summary>
    public List<Glyph> Shape(string text)
    {
        var glyphs = new List<Glyph>(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF))
            {
                if (glyphs.Count > 0)
                    glyphs[^1] = Vary(glyphs[^1], rune);
            }
            else if (rune.Value is '\t' or '\n')
            {
                glyphs.Add(this[' ']);
            }
            else if (!IsInvisible(rune.Value))
            {
                // A closing mark fills only half its square, and before other punctuation it gives up the rest.
                if (rune.Value is > 0x3000 and <= char.MaxValue && Punctuation.Contains((char)rune.Value)
                    && glyphs is [.., { Text: [var last], Advance: 1 }] && Closing.Contains(last))
                    glyphs[^1] = glyphs[^1].WithAdvance(0.5);
                glyphs.Add(this[rune.Value]);
            }
        }

        return glyphs;
    }

    private static bool IsInvisible(int character) =>
        character is < 0x20 or (>= 0x7F and <= 0x9F) or 0xAD or (>= 0x200B and <= 0x200F) or (>= 0x2028 and <= 0x202E) or (>= 0x2060 and <= 0x2069) or 0xFEFF;

    private Glyph Vary(Glyph usual, Rune selector)
    {
        var character = Rune.GetRuneAt(usual.Text, 0);
        var text = character.ToString() + selector;
        var face = Array.Find(_faces, face => face.File.Characters.Variant(character.Value, selector.Value) > 0);
        return face is null ? usual with { Text = text } : new Glyph(face, face.File.Characters.Variant(character.Value, selector.Value), text);
    }

    private Glyph Find(int character)
    {
        var text = char.ConvertFromUtf32(character);
        if (Superscripts.IndexOf(text, StringComparison.Ordinal) is >= 0 and var raised)
            return this[ScriptBases[raised]].AsScript(0.36) with { Text = text };
        if (Subscripts.IndexOf(text, StringComparison.Ordinal) is >= 0 and var lowered)
            return this[ScriptBases[lowered]].AsScript(-0.15) with { Text = text };

        foreach (var face in _faces)
        {
            var index = face.File.Characters.Glyph(face.Scale == 1 ? character : InKaTeX(character));
            if (index == 0)
                continue;
            var glyph = new Glyph(face, index, text);
            return character switch
            {
                ' ' or '\u00A0' => glyph.WithAdvance(0.3),
                >= '1' and <= '9' => glyph.CentredIn(this['0'].AdvanceUnits),
                '°' when face.Scale != 1 => glyph.CentredIn(glyph.AdvanceUnits * 5 / 9),
                '′' when face.Scale != 1 => glyph.AsScript(0.36),
                _ => glyph,
            };
        }

        return new Glyph(Face.Mincho, 0, text);
    }

    /// <summary>Where the KaTeX fonts keep a character. Their quotes, accents and ellipsis do not suit running text.</summary>
    private static int InKaTeX(int character) => character switch
    {
        '·' => '⋅',
        '∆' => 'Δ',
        '…' or '″' or '"' or '\'' or '`' or '~' or '^' => 0xFFFE,
        _ => character,
    };
}
