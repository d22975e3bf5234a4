using Compliance.Engine.Documents;
using Compliance.Engine.Text;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Joins;

/// <summary>One feature, row or borehole of a joined layer.</summary>
/// <param name="Name">How a reader finds it in its file.</param>
/// <param name="Geometry">In world longitude and latitude; null in a mesh table.</param>
/// <param name="Value">Null if it has none that can be used. Then <paramref name="Fault"/> says why, to each row that needs it.</param>
internal sealed record LayerRecord(Localized Name, Geometry? Geometry, Node? Value, string Text, Localized? Fault = null)
{
    public double Si { get; init; }

    /// <summary>Its name on the map, if that is not its value.</summary>
    public string? Label { get; init; }

    /// <summary>What was assumed in reading it.</summary>
    public Localized? Assumed { get; init; }

    public Localized Source(JoinSettings settings, string methodJa, string methodEn)
    {
        // Without a field, the records are the files of a folder.
        var layer = settings.Field is not null ? $"{settings.FileName} [{settings.Field}] "
            : settings.FileName.TrimEnd('/', '\\') + (Name.En.Length > 0 ? "/" : "");
        return new($"{layer}{Name.Ja} ({methodJa}){Assumed?.Ja}", $"{layer}{Name.En} ({methodEn}){Assumed?.En}");
    }
}
