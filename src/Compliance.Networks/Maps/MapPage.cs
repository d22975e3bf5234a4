using System.Buffers;
using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Compliance.Engine.Text;
using Compliance.Networks.Output;
using NetTopologySuite.Geometries;

namespace Compliance.Networks.Maps;

/// <summary>Fills in the page of the Page folder.</summary>
internal static partial class MapPage
{
    /// <summary>This encoder escapes &lt;, so no text can end the script element that holds it.</summary>
    public static readonly JsonWriterOptions JsonOptions = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private static readonly string[] Modules = ["model.js", "furniture.js", "painter.js", "panels.js", "map.js"];

    private static readonly Dictionary<string, Localized> Words = new()
    {
        ["lang"] = new("ja", "en"),
        ["kind"] = new("照査結果図", "Map of results"),
        ["legend"] = new("判定と照査比", "Verdict and ratio"),
        ["worst"] = new("照査比の大きい順", "Worst first"),
        ["search"] = new("ID で検索", "Find an id"),
        ["tiles"] = new("背景地図を表示 (通信します)", "Background map (goes online)"),
        ["credit"] = new("出典: 地理院タイル", "Source: GSI Tiles"),
        ["zoom-in"] = new("拡大", "Zoom in"),
        ["zoom-out"] = new("縮小", "Zoom out"),
        ["zoom-all"] = new("全体を表示", "Show all"),
        ["close"] = new("閉じる", "Close"),
        ["book"] = new("計算書を開く", "Open the calculation book"),
        ["definition"] = new("照査比 = 応答値 × 所要安全率 ÷ 許容値 の最大値", "Ratio: the largest demand × safety factor ÷ allowable"),
        ["ok"] = Localized.Same("OK"),
        ["ng"] = Localized.Same("NG"),
        ["error"] = new("エラー", "Error"),
        ["unchecked"] = new("照査できず", "Not checked"),
        ["unplaced"] = new("位置がなく図にない行", "Rows without a position, not drawn"),
    };

    /// <summary>The page before its rows, and after them.</summary>
    public static (string Head, string Tail) Around(OutputColumn[] columns, MapCaption caption)
    {
        // One file must hold everything, so the modules are joined into one.
        var script = string.Concat(Modules.Select(module => ImportOrExport().Replace(Resource(module), "")));
        var project = caption.Project;
        string?[] subtitle = [project.Number, project.Client, project.Company, project.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)];
        var files = string.Join(", ", caption.Files);
        string Fill(Match blank) => blank.Groups[1].Value switch
        {
            "style" => Resource("map.css"),
            "script" => script,
            "script-hash" => "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            "about" => About(columns, caption),
            "title" => WebUtility.HtmlEncode(project.Title),
            "subtitle" => WebUtility.HtmlEncode(string.Join(" / ", subtitle.OfType<string>())),
            "zones" or "points" => WebUtility.HtmlEncode(BackdropNames(caption, blank.Groups[1].Value == "zones" ? Dimension.Surface : Dimension.Point)),
            "method" => WebUtility.HtmlEncode(caption.Method),
            "data" => WebUtility.HtmlEncode(new Localized($"データ: {files}", $"Data: {files}").In(caption.Language)),
            var word => WebUtility.HtmlEncode(Words[word].In(caption.Language)),
        };
        var halves = Resource("map.html").Split("{{rows}}");
        return (Blank().Replace(halves[0], Fill), Blank().Replace(halves[1], Fill));
    }

    private static string BackdropNames(MapCaption caption, Dimension dimension) =>
        string.Join(
            ", ",
            caption.Backdrop.Where(layer => layer.Landmarks.Any(landmark => landmark.Geometry.Dimension == dimension))
                .Select(layer => layer.Name.In(caption.Language)));

    private static string About(OutputColumn[] columns, MapCaption caption)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, JsonOptions);
        void WriteList<T>(string name, IEnumerable<T> items, Action<T> write)
        {
            json.WriteStartArray(name);
            foreach (var item in items)
                write(item);
            json.WriteEndArray();
        }

        json.WriteStartObject();
        WriteList("columns", columns, column => json.WriteStringValue(caption.Labels.GetValueOrDefault(column.Heading, column.Heading)));
        int IndexOf(ColumnRole role) => Array.FindIndex(columns, column => column.Role == role);
        json.WriteNumber("ids", IndexOf(ColumnRole.Id));
        json.WriteNumber("governing", IndexOf(ColumnRole.Governing));
        json.WriteNumber("message", IndexOf(ColumnRole.Message));
        json.WriteNumber("book", IndexOf(ColumnRole.Book));
        json.WriteString("bookFolder", caption.BookFolder);
        WriteList(
            "values",
            columns.Index().Where(column => column.Item.Role is ColumnRole.Input or ColumnRole.Other),
            column => json.WriteNumberValue(column.Index));
        WriteList("checks", columns.Index().Where(column => column.Item.Role == ColumnRole.Ratio), column =>
        {
            var id = column.Item.Heading["ratio:".Length..];
            json.WriteStartObject();
            json.WriteString("id", id);
            json.WriteString("label", caption.Labels[column.Item.Heading]);
            json.WriteNumber("column", column.Index);
            json.WriteEndObject();
        });
        WriteList("backdrop", caption.Backdrop.SelectMany(layer => layer.Landmarks), landmark =>
        {
            json.WriteStartObject();
            json.WriteString("label", landmark.Label);
            json.WritePropertyName("shape");
            PackedShape.Write(json, landmark.Geometry);
            json.WritePropertyName("anchor");
            PackedShape.Write(json, landmark.Geometry.InteriorPoint);
            json.WriteEndObject();
        });
        json.WriteStartObject("text");
        foreach (var (key, word) in Words)
            json.WriteString(key, word.In(caption.Language));
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static string Resource(string name)
    {
        // A browser hashes the script after it has turned every line end into a line feed.
        using var reader = new StreamReader(typeof(MapPage).Assembly.GetManifestResourceStream("Compliance.Networks.Maps.Page." + name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\{\{([a-z-]+)\}\}")]
    private static partial Regex Blank();

    [GeneratedRegex(@"^(import .*\n|export )", RegexOptions.Multiline)]
    private static partial Regex ImportOrExport();
}
