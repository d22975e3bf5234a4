using Compliance.Books.Model;
using Compliance.Engine.Text;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Html;

internal static class CalculationMarkup
{
    private static readonly Localized Where = new("ここに、", "where");

    public static void Write(HtmlText html, Calculation step)
    {
        html.Open("section", step.Anchor, "step");
        if (step.Title.Count + step.Source.Count > 0)
            html.Markup("<header><b>").Inlines(step.Title).Markup("</b><small>").Inlines(step.Source).Markup("</small></header>");

        html.Markup("<div class=\"lines\">");
        for (var i = 0; i < step.Lines.Count; i++)
        {
            var line = step.Lines[i];
            html.Markup("<span>");
            if (i == 0 && step.Left is not null)
                MathMarkup.Inline(html, step.Left);
            html.Markup("</span><span>");
            if (line.Sign != "")
                MathMarkup.Inline(html, new MathOperator(line.Sign, OperatorKind.Relation));
            html.Markup("</span><span>").Open("span", classes: line.IsResult ? "result" : "");
            MathMarkup.Display(html, line.Math);
            html.Markup("</span> ").Inlines(line.After).Markup("</span>");
        }
        html.Markup("</div>");

        if (step.Condition.Count > 0)
            html.Markup("<p class=\"condition\">").Inlines(step.Condition).Markup("</p>");
        if (step.OverrideNote.Count > 0)
            html.Markup("<p class=\"override\">※ ").Inlines(step.OverrideNote).Markup("</p>");
        if (step.Legend.Count > 0)
            Legend(html, step.Legend);
        html.Markup("</section>");
    }

    private static void Legend(HtmlText html, IReadOnlyList<LegendRow> rows)
    {
        html.Markup("<div class=\"legend\"><span>").Text(Where.In(html.Language)).Markup("</span><table>");
        foreach (var row in rows)
        {
            html.Markup("<tr><td>");
            MathMarkup.Inline(html, row.Symbol);
            html.Markup("</td><td>").Inlines(row.Meaning).Markup("</td><td>").Inlines(row.Value).Markup("</td></tr>");
        }
        html.Markup("</table></div>");
    }
}
