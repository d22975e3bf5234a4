using Compliance.Engine.Documents;
using Compliance.Engine.Files;
using Compliance.Engine.Projects;
using Compliance.Networks.Maps;
using Compliance.Networks.Output;

namespace Compliance.Networks.Batch;

internal enum OutputFormat
{
    Csv,
    Tsv,
    Xlsx,
    GeoJson,
    Map,
}

/// <summary>Chooses and prepares where a run's results go.</summary>
internal static class OutputFile
{
    public static OutputFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => OutputFormat.Csv,
        ".tsv" => OutputFormat.Tsv,
        ".xlsx" => OutputFormat.Xlsx,
        ".geojson" or ".json" => OutputFormat.GeoJson,
        ".html" or ".htm" => OutputFormat.Map,
        _ => throw FileFaults.About(
            path,
            new("この形式では書き出せません。", "Results cannot be written in this format."),
            new("拡張子を .csv、.tsv、.xlsx、.geojson、.html のいずれかにしてください。", "End the name in .csv, .tsv, .xlsx, .geojson or .html.")),
    };

    public static void RefuseToOverwriteInput(Project project, BatchOptions options)
    {
        static string Real(string path) => new ProjectFolder(Environment.CurrentDirectory, AllowOutside: true).Resolve(path);
        var layers = (project.Joins?.Entries ?? []).Select(join => (join.Value as MapNode)?.Scalar("file")?.Text).OfType<string>();
        var inputs = layers.Select(file => Path.Combine(project.Folder.Folder ?? "", file)).Append(options.TablePath)
            .Append(project.Document.Place.Source?.Name);
        if (File.Exists(options.OutputPath)
            && inputs.Any(input => File.Exists(input) && Real(input).Equals(Real(options.OutputPath), StringComparison.OrdinalIgnoreCase)))
            throw FileFaults.About(
                options.OutputPath,
                new("この実行の入力ファイルです。", "This file is an input of the run."),
                new("結果には別の名前を付けてください。", "Give the results another name."));
    }

    public static void CreateFolder(string? folder)
    {
        try
        {
            if (folder is not null)
                Directory.CreateDirectory(folder);
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault) || fault is ArgumentException)
        {
            throw FileFaults.Writing(folder!, fault);
        }
    }

    public static ResultSink SinkFor(OutputFormat format, Stream file, BatchPlan plan) => format switch
    {
        OutputFormat.Csv or OutputFormat.Tsv => new CsvSink(file, RowResult.Columns(plan), format == OutputFormat.Csv ? ',' : '\t'),
        OutputFormat.Xlsx => new XlsxSink(file, plan.Options.OutputPath, RowResult.Columns(plan)),
        OutputFormat.GeoJson => new GeoJsonSink(file, RowResult.Columns(plan)),
        _ => new MapSink(file, RowResult.Columns(plan), MapCaptions.Of(plan)),
    };
}
