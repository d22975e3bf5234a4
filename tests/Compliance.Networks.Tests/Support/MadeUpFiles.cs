using System.IO.Compression;
using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.IO;

namespace Compliance.Networks.Tests;

/// <summary>Small workbooks and GIS layers.</summary>
internal static class MadeUpFiles
{
    /// <summary>The cell styles of <see cref="Workbook"/>: s="1" is 0%, s="2" is 0.0" cm", s="3" is 000, and s="4" a Japanese date.</summary>
    private const string Styles = """
        <numFmts><numFmt numFmtId="164" formatCode="0.0&quot; cm&quot;"/><numFmt numFmtId="165" formatCode="000"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="9" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/>
        <xf numFmtId="58" applyNumberFormat="1"/></cellXfs>
        """;

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A sheet from lines of cells between bars. A cell that starts with a space is the XML after <c>&lt;c</c>.</summary>
    public static string Sheet(string lines, params string[] merges)
    {
        static string Cell(string text, string name) =>
            text.Length == 0 ? "" : text[0] == ' ' ? $"<c r='{name}'{text}</c>" : $"<c r='{name}' t='inlineStr'><is><t>{text}</t></is></c>";
        var rows = lines.Split('\n').Select(
            (line, row) =>
                $"<row r='{row + 1}'>{string.Concat(line.Split('|').Select((text, column) => Cell(text, $"{(char)('A' + column)}{row + 1}")))}</row>");
        return $"<worksheet {Main}><sheetData>{string.Concat(rows)}</sheetData><mergeCells>{string.Concat(merges.Select(m => $"<mergeCell ref='{m}'/>"))}</mergeCells></worksheet>";
    }

    public static byte[] Workbook(params (string Name, string Xml)[] sheets)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
            Add(
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(sheets.Select((s, i) => $"<sheet name='{s.Name}' sheetId='{i + 1}' r:id='r{i}'/>"))}</sheets></workbook>");
            var targets = sheets.Select((_, i) => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>");
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(targets)}</Relationships>");
            // Japanese Excel keeps the reading that the IME was given beside each word.
            Add("xl/sharedStrings.xml", $"<sst {Main}><si><t>上限</t><rPh sb='0' eb='2'><t>ジョウゲン</t></rPh><phoneticPr fontId='1'/></si></sst>");
            Add("xl/styles.xml", $"<styleSheet {Main}>{Styles}</styleSheet>");
            foreach (var (index, sheet) in sheets.Index())
                Add($"xl/worksheets/sheet{index}.xml", sheet.Xml);
        }
        return bytes.ToArray();
    }

    /// <param name="features">Each a geometry as well-known text, and the inside of its properties as JSON.</param>
    public static string GeoJson(params (string? Wkt, string Properties)[] features)
    {
        static string Geometry(string? wkt)
        {
            var bytes = new MemoryStream();
            using (var json = new System.Text.Json.Utf8JsonWriter(bytes))
                Networks.Tables.Shape.Write(json, wkt is null ? null! : new WKTReader().Read(wkt));
            return Encoding.UTF8.GetString(bytes.ToArray());
        }
        var written = features.Select(f => $$"""{"type": "Feature", "properties": {{{f.Properties}}}, "geometry": {{Geometry(f.Wkt)}}}""");
        return $$"""{"type": "FeatureCollection", "features": [{{string.Join(",\n", written)}}]}""";
    }

    /// <summary>Writes the .shp, .shx and .dbf, and neither a .cpg nor a .prj.</summary>
    public static string Shapefile(string path, Encoding encoding, params (string Wkt, Dictionary<string, object> Fields)[] features)
    {
        NetTopologySuite.IO.Esri.Shapefile.WriteAllFeatures(
            features.Select(f => new Feature(new WKTReader().Read(f.Wkt), new AttributesTable(f.Fields))), path, null, encoding);
        File.Delete(Path.ChangeExtension(path, ".cpg"));
        return path;
    }
}
