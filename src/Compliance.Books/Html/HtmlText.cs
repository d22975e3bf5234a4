using System.Globalization;
using System.Text;
using Compliance.Books.Model;
using Compliance.Engine.Text;

namespace Compliance.Books.Html;

/// <summary>A page being written. Markup and text have separate doors, and text is always escaped.</summary>
/// <param name="anchors">Every anchor of the document, so that no link leads nowhere.</param>
internal sealed class HtmlText(Language language, IReadOnlySet<string> anchors)
{
    private readonly StringBuilder _html = new();
    private readonly HashSet<string> _placed = [];
    private bool _inLink;
    private int _ids;

    public Language Language => language;

    public HtmlText Markup(string markup)
    {
        _html.Append(markup);
        return this;
    }

    public HtmlText Text(string text)
    {
        foreach (var character in text)
        {
            _ = character switch
            {
                '&' => _html.Append("&amp;"),
                '<' => _html.Append("&lt;"),
                '>' => _html.Append("&gt;"),
                '"' => _html.Append("&quot;"),
                < ' ' and not ('\n' or '\t') => _html,
                _ => _html.Append(character),
            };
        }
        return this;
    }

    /// <summary>Opens an element that carries the anchor, unless an earlier one has it.</summary>
    public HtmlText Open(string tag, string? anchor = null, string classes = "", string style = "")
    {
        Markup("<").Markup(tag);
        if (anchor is not null && _placed.Add(anchor))
            Markup($" id=\"{Id(anchor)}\"");
        if (classes.Trim() != "")
            Markup($" class=\"{classes.Trim()}\"");
        return Markup(style == "" ? ">" : $" style=\"{style}\">");
    }

    /// <summary>Writes the content as a link if the document has the anchor. Links cannot nest.</summary>
    public void Linked(string? anchor, Action content)
    {
        var links = !_inLink && anchor is not null && anchors.Contains(anchor);
        if (links)
            (_inLink, _) = (true, Markup($"<a href=\"#{Id(anchor!)}\">"));
        content();
        if (links)
            (_inLink, _) = (false, Markup("</a>"));
    }

    public string NewId(string prefix) => $"{prefix}~{++_ids}";

    public override string ToString() => _html.ToString();

    public static string Number(double value) => (Math.Round(value, 3) + 0.0).ToString(CultureInfo.InvariantCulture);

    public static string Hex(Colour colour) => $"#{colour.Red:x2}{colour.Green:x2}{colour.Blue:x2}";

    public static string Class(Alignment alignment) => alignment switch { Alignment.Center => "center", Alignment.Right => "right", _ => "" };

    public static string DataUrl(ReadOnlyMemory<byte> image) =>
        $"data:image/{(image.Span.StartsWith((byte)0x89) ? "png" : "jpeg")};base64,{Convert.ToBase64String(image.Span)}";

    private static string Id(string anchor) =>
        Uri.EscapeDataString(anchor).Replace("~", "%7E", StringComparison.Ordinal).Replace("%2F", "/", StringComparison.Ordinal);
}
