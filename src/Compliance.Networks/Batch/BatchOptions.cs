using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Networks.Batch;

/// <summary>Writes one row's book to a file, and returns its warnings. It is called from many threads.</summary>
internal delegate IEnumerable<Diagnostic> BookMaker(Result result, string path);

/// <summary>The folder for a book per row, and how to write one.</summary>
internal sealed record BookOptions(string Folder, BookMaker Write);

/// <param name="Language">That of the rows' messages.</param>
internal sealed record BatchOptions(string TablePath, string OutputPath, Language Language)
{
    /// <summary>That of the map and the books, if not the project's.</summary>
    public Language? DocumentLanguage { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The table's coordinate system, such as EPSG:6677.</summary>
    public string? Crs { get; init; }

    public BookOptions? Books { get; init; }
}
