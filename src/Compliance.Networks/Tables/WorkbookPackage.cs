using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;

namespace Compliance.Networks.Tables;

/// <summary>What the workbook library does not tell: how large a workbook unpacks, and which cells only look empty.</summary>
internal static class WorkbookPackage
{
    private const long LargestUnpacked = 1L << 30;
    private const int Deepest = 64;

    public static void CheckSize(string path)
    {
        // An entry's stream ends at its declared length, so the declaration can be trusted.
        using var zip = new ZipArchive(TextFile.Open(path));
        if (zip.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
        {
            throw new InputException(
                new("ブックの展開後の大きさが上限の 1 GB を超えています。", "The workbook unpacks past the limit of 1 GB."),
                new("CSV で保存してください。CSV には上限がありません。", "Save it as CSV, which has no limit."),
                Table.PlaceOf(path));
        }
    }

    /// <summary>
    /// Errors such as #DIV/0!, and formulas that were never calculated, each with its text. The library reads both as empty,
    /// and an empty cell would silently keep the project's value.
    /// </summary>
    public static Dictionary<(int Row, int Column), string> CellsWithoutValue(string path, string sheet)
    {
        using var zip = new ZipArchive(TextFile.Open(path));
        var id = Attribute(zip, "xl/workbook.xml", "sheet", "name", sheet, "id");
        var target = Attribute(zip, "xl/_rels/workbook.xml.rels", "Relationship", "Id", id, "Target");
        using var xml = Open(zip, target.StartsWith('/') ? target[1..] : "xl/" + target);
        var cells = new Dictionary<(int, int), string>();
        var (row, column, type, element) = (-1, -1, (string?)null, "");
        while (xml.Read())
        {
            if (xml.Depth > Deepest)
                throw new InvalidDataException();
            if (xml.NodeType == XmlNodeType.Element)
                element = xml.LocalName;
            switch (xml.NodeType, element)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) - 1 : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type) = (xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1, xml.GetAttribute("t"));
                    break;
                case (XmlNodeType.Element, "f"):
                    cells[(row, column)] = "=";
                    break;
                case (XmlNodeType.Text, "f"):
                    cells[(row, column)] = "=" + xml.Value;
                    break;
                case (XmlNodeType.Text, "v") when type == "e":
                    cells[(row, column)] = xml.Value;
                    break;
                // A formula that gives "" was calculated, and is empty.
                case (XmlNodeType.Text, "v" or "t"):
                case (XmlNodeType.Element, "v") when type == "str":
                    cells.Remove((row, column));
                    break;
            }
        }
        return cells;
    }

    private static int ColumnOf(string cell)
    {
        var column = 0;
        for (var at = 0; at < cell.Length && char.IsAsciiLetterUpper(cell[at]); at++)
            column = column * 26 + cell[at] - 'A' + 1;
        return column - 1;
    }

    private static string Attribute(ZipArchive zip, string part, string element, string key, string value, string wanted)
    {
        using var xml = Open(zip, part);
        while (xml.Read())
        {
            if (xml.LocalName != element || xml.GetAttribute(key) != value)
                continue;
            while (xml.MoveToNextAttribute())
            {
                if (xml.LocalName == wanted)
                    return xml.Value;
            }
        }
        throw new InvalidDataException();
    }

    private static XmlReader Open(ZipArchive zip, string part) => XmlReader.Create(
        zip.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
        new XmlReaderSettings { CloseInput = true, IgnoreWhitespace = true });
}
