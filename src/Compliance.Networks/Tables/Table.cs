using Compliance.Engine.Diagnostics;
using Compliance.Engine.Text;
using Compliance.Networks.Geography;

namespace Compliance.Networks.Tables;

/// <summary>How a table is to be opened.</summary>
/// <param name="Recognises">Whether a heading means something to the caller. It finds the header under a title, and the sheet behind a cover.</param>
internal sealed record TableOptions(Func<string, bool> Recognises, string? Sheet = null, CoordinateSystem? Crs = null)
{
    /// <summary>Whether a text is a unit for a heading that has none. It finds a row of units under the header.</summary>
    public Func<string, string, bool> TakesUnit { get; init; } = (_, _) => false;

    /// <summary>Vets each file that is opened beside the named one, such as a shapefile's .dbf.</summary>
    public Action<string> Admit { get; init; } = _ => { };
}

/// <summary>A table or a GIS layer, read forward once.</summary>
internal abstract class Table(string path) : IDisposable
{
    public string Path { get; } = path;

    public IReadOnlyList<string> Headings { get; protected set; } = [];

    /// <summary>The row of the header; 0 for a layer, whose rows are features.</summary>
    public int HeaderRow { get; protected set; }

    public bool IsLayer => HeaderRow == 0;

    /// <summary>It is text, in which a stray separator shifts the cells after it.</summary>
    public bool IsDelimited { get; protected set; }

    public bool HasDecimalComma { get; protected set; }

    public CoordinateSystem Crs { get; protected set; } = CoordinateSystem.World;

    /// <summary>Warnings about choices made in opening and reading it.</summary>
    public List<Diagnostic> Notes { get; } = [];

    /// <summary>The part read so far, from 0 to 1.</summary>
    public abstract double Progress { get; }

    public Place Place => PlaceOf(Path);

    public static Table Open(string path, TableOptions options)
    {
        Table table = System.IO.Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" or ".tsv" or ".txt" or ".tab" => new GridTable(path, DelimitedGrid.Candidates(path), options),
            ".xlsx" or ".xlsm" => new GridTable(path, SheetGrid.Candidates(path, options.Sheet), options),
            ".geojson" or ".json" => new GeoJsonTable(path),
            ".shp" => new ShapefileTable(path, options),
            _ => throw new InputException(
                new("この種類のファイルは表として読めません。", "This kind of file cannot be read as a table."),
                new(".csv、.tsv、.xlsx、.geojson、.shp のいずれかで保存してください。", "Save it as .csv, .tsv, .xlsx, .geojson or .shp."),
                PlaceOf(path)),
        };
        table.Crs = options.Crs ?? table.Crs;
        return table;
    }

    public static Place PlaceOf(string path, long row = 0, int column = 1) => new(new SourceText(path, ""), (int)Math.Min(row, int.MaxValue), column);

    /// <summary>Adds the next row to the block; false at the end.</summary>
    public abstract bool ReadRow(RowBlock block);

    public Localized NameOfRow(long number) => IsLayer ? new($"地物 {number}", $"feature {number}") : new($"{number} 行目", $"row {number}");

    /// <summary>Why a row's cells cannot be trusted; null if they can.</summary>
    public Localized? FaultOf(RowBlock.Row row) => row.Fault ?? (row.IsBlankFrom(Headings.Count) || !IsDelimited ? null : new(
        "見出しより多くのセルがあります。1,200 のように区切り文字を含む値は \" で囲んでください。",
        "The row has more cells than the header. Put a value that holds the separator, such as 1,200, in quotation marks."));

    public abstract void Dispose();

    /// <summary>The file of the same name with another extension, in either letter case; null if there is none.</summary>
    protected string? Beside(string extension, TableOptions options)
    {
        var file = new[] { extension, extension.ToUpperInvariant() }.Select(e => System.IO.Path.ChangeExtension(Path, e)).FirstOrDefault(File.Exists);
        if (file is not null)
            options.Admit(file);
        return file;
    }

    protected CoordinateSystem? SystemBeside(TableOptions options) => Beside(".prj", options) is { } prj ? PrjFile.Read(TextStream.ReadStart(prj)) : null;
}
