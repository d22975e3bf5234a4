using System.Text;
using System.Xml;
using System.Xml.Linq;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Networks.Boreholes;

/// <summary>Loads a log's XML without its DTD, so that no entity is expanded and nothing is fetched.</summary>
internal static class BoreholeXml
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };

    public static XElement Load(SourceText source)
    {
        // The text is decoded already, and converted logs often still declare Shift_JIS.
        var text = source.Text.TrimStart();
        var skippedLines = source.Text.AsSpan(0, source.Text.Length - text.Length).Count('\n');
        try
        {
            using (var survey = XmlReader.Create(new StringReader(text), Settings))
            {
                while (survey.Read())
                {
                    if (survey.Depth > Limits.Depth)
                        throw new InputException(
                            new($"入れ子が上限の {Limits.Depth} 段を超えています。", $"The nesting is deeper than the limit of {Limits.Depth} levels."),
                            null,
                            new Place(source));
                }
            }
            using var reader = XmlReader.Create(new StringReader(text), Settings);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException e)
        {
            throw new InputException(
                new($"XML として読めません: {e.Message}", $"This cannot be read as XML: {e.Message}"),
                new(
                    "納品されたままのボーリング交換用データ (BED*.XML) を指定してください。実体参照は展開しません。",
                    "Give the borehole log (BED*.XML) as it was delivered. Entities are never expanded."),
                new Place(source, e.LineNumber + skippedLines, e.LinePosition));
        }
    }

    public static Place PlaceOf(XElement element, SourceText source) =>
        new(source, ((IXmlLineInfo)element).LineNumber, ((IXmlLineInfo)element).LinePosition);

    public static IEnumerable<XElement> Named(this XElement parent, string name) => parent.Descendants().Where(element => element.Name.LocalName == name);

    /// <summary>A record's field, whose name starts with the record's own.</summary>
    public static XElement? Field(this XElement record, string name) => record.Named($"{record.Name.LocalName}_{name}").FirstOrDefault();

    /// <summary>The text on one line, without the spaces around it. A reference to half a character becomes U+FFFD.</summary>
    public static string Text(this XElement? element) =>
        string.Join(
            ' ',
            Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(element?.Value ?? "")).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
