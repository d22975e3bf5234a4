using Compliance.Engine.Projects;
using Compliance.Engine.Text;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Maps;

/// <summary>A zone or a point of a joined layer, drawn for context.</summary>
internal readonly record struct Landmark(Geometry Geometry, string Label);

/// <param name="Name">What its landmarks give, for the legend.</param>
internal sealed record BackdropLayer(Localized Name, IReadOnlyList<Landmark> Landmarks);

/// <summary>What a map says besides its rows.</summary>
/// <param name="Method">The rulesets' titles and revisions.</param>
/// <param name="Files">The names of the table and the joined layers.</param>
/// <param name="Labels">What a reader calls a column, by its heading. An empty one marks a remark on the column before.</param>
/// <param name="BookFolder">The books' folder as a URL relative to the map, ending in a slash.</param>
internal sealed record MapCaption(
    Language Language,
    ProjectInfo Project,
    string Method,
    IReadOnlyList<string> Files,
    IReadOnlyDictionary<string, string> Labels,
    IReadOnlyList<BackdropLayer> Backdrop,
    string BookFolder);
