using Compliance.Books.Model;

namespace Compliance.Books.Html;

internal static class InlineMarkup
{
    public static HtmlText Inlines(this HtmlText html, IReadOnlyList<Inline> content)
    {
        foreach (var inline in content)
        {
            switch (inline)
            {
                case TextRun run:
                    Run(html, run);
                    break;
                case InlineMath math:
                    MathMarkup.Inline(html, math.Math);
                    break;
                case Link link:
                    html.Linked(link.Anchor, () => html.Inlines(link.Content));
                    break;
                case Badge badge:
                    html.Markup(badge.Ok ? "<b class=\"badge ok\">OK</b>" : "<b class=\"badge ng\">NG</b>");
                    break;
                case OverrideMark:
                    html.Markup("<sup class=\"override\">※</sup>");
                    break;
            }
        }
        return html;
    }

    private static void Run(HtmlText html, TextRun run)
    {
        if (run.Style != TextStyle.Plain)
            html.Open("span", classes: (run.Style.HasFlag(TextStyle.Bold) ? "bold " : "") + (run.Style.HasFlag(TextStyle.Muted) ? "muted" : ""));
        var lines = run.Text.Split('\n');
        for (var i = 0; i < lines.Length; i++)
            html.Markup(i == 0 ? "" : "<br>").Text(lines[i]);
        if (run.Style != TextStyle.Plain)
            html.Markup("</span>");
    }
}
