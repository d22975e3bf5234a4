using Compliance.Books.Fonts;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Layout.Display;

/// <summary>How text is set.</summary>
/// <param name="Leading">The distance between lines, as a multiple of the size.</param>
internal sealed record Look(Language Language, Family Family, double Size, Colour Colour, double Leading = 1.4)
{
    public Look Bold => this with { Family = Family.Bold };

    public bool IsBold => Family == Family.SerifBold || Family == Family.SansBold;
}
