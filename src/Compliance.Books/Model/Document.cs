using Compliance.Engine.Text;

namespace Compliance.Books.Model;

/// <summary>A book or report, from which both the PDF and the HTML are drawn. All lengths of the model are in millimetres.</summary>
/// <param name="Title">The title in the file's properties and on the browser's tab.</param>
internal sealed record Document(Language Language, string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>Top left of every page but a cover. The current chapter stands top right.</summary>
    public string RunningHead { get; init; } = "";

    /// <summary>Bottom left of every page: the ruleset's revision and hash.</summary>
    public string Stamp { get; init; } = "";

    public string Author { get; init; } = "";

    /// <summary>The date in the file's properties. It comes from the project, never from the clock.</summary>
    public DateOnly? Date { get; init; }

    public bool Landscape { get; init; }
}

internal enum Alignment
{
    Left,
    Center,
    Right,
}
