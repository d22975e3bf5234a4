using System.Globalization;
using System.Text;
using Compliance.Books.Model;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Typesetting;

namespace Compliance.Books.Templates.Parts;

/// <summary>Reads a template's own strings: <c>{id}</c> puts in a value and <c>$σ_pi$</c> a symbol. What is put in is never read again.</summary>
internal static class Markup
{
    public static List<Inline> Read(string written, CaseSheet sheet, TextStyle style)
    {
        List<Inline> inlines = [];
        var plain = new StringBuilder();
        for (var at = 0; at < written.Length; at++)
        {
            var opening = written[at];
            if (opening is not ('{' or '}' or '$') || (at + 1 < written.Length && written[at + 1] == opening))
            {
                plain.Append(opening);
                at += opening is '{' or '}' or '$' ? 1 : 0;
                continue;
            }
            var end = opening == '}' ? -1 : written.IndexOf(opening == '{' ? '}' : '$', at + 1);
            if (end < 0)
            {
                throw new TemplateException(
                    new($"文中の {opening} が対になっていません。", $"A {opening} in the text has no partner."),
                    new($"文字としての {opening} は二つ重ねて書きます。", $"Write it twice to print one {opening}."));
            }
            Flush();
            inlines.AddRange(opening == '$' ? [new InlineMath(Symbols(written[(at + 1)..end]))] : Field(written[(at + 1)..end], sheet, style));
            at = end;
        }
        Flush();
        return inlines;

        void Flush()
        {
            if (plain.Length > 0)
                inlines.Add(new TextRun(plain.ToString(), style));
            plain.Clear();
        }
    }

    private static List<Inline> Field(string field, CaseSheet sheet, TextStyle style)
    {
        if (BookFields.TryRead(field, sheet, style, out var known))
            return known;
        var (path, form) = field.Split(':') is [var before, var after] ? (before, after) : (field, "");
        var (id, item) = WithoutIndex(path);
        var definition = sheet.Case.Ruleset.Find(id) ?? sheet.Definition(id.Replace("[]", "", StringComparison.Ordinal));
        var value = definition.Per is null || item is not null ? sheet.Case.Find(definition.Id)?.Items.ElementAtOrDefault(item ?? 0) : null;
        return form switch
        {
            "" => sheet.Value(definition, value, style: style),
            "digits" => sheet.Value(definition, value, withUnit: false, style),
            "eq" => [sheet.Math(SymbolTypesetter.SymbolOf(definition)), new TextRun("\u00A0=\u00A0", style), .. sheet.Value(definition, value, style: style)],
            "symbol" => [sheet.Math(SymbolTypesetter.SymbolOf(definition))],
            "label" => sheet.Book.Words(definition.Label, style),
            "unit" => [new TextRun(definition.Unit.Display, style)],
            _ => throw new TemplateException(
                new($"{{{field}}} の「{form}」は使えません。", $"'{form}' is not a form, in {{{field}}}."),
                new("eq, digits, symbol, label, unit のいずれかです。", "The forms are eq, digits, symbol, label and unit.")),
        };
    }

    private static (string Id, int? Item) WithoutIndex(string path)
    {
        var (open, close) = (path.IndexOf('[', StringComparison.Ordinal), path.IndexOf(']', StringComparison.Ordinal));
        return open >= 0 && close > open && int.TryParse(path.AsSpan()[(open + 1)..close], NumberStyles.None, CultureInfo.InvariantCulture, out var item)
            ? (path[..(open + 1)] + path[close..], item)
            : (path, null);
    }

    private static MathRow Symbols(string written)
    {
        List<MathNode> nodes = [];
        for (int at = 0, end; at < written.Length; at = end)
        {
            var first = written[at];
            Func<char, bool> continues = char.IsLetter(first) ? c => char.IsLetterOrDigit(c) || c is '_' or '\'' or '′' or '″'
                : char.IsAsciiDigit(first) ? c => char.IsAsciiDigit(c) || c is '.' or '°'
                : _ => false;
            for (end = at + 1; end < written.Length && continues(written[end]);)
                end++;
            var token = first == '-' ? "−" : written[at..end];
            if (first != ' ')
                nodes.Add(Node(token, isFirst: nodes is [] or [.., MathOperator]));
        }
        return new MathRow(nodes);
    }

    private static MathNode Node(string token, bool isFirst) => token switch
    {
        _ when char.IsLetter(token[0]) => MathSymbol.Parse(token),
        _ when char.IsAsciiDigit(token[0]) => new MathNumber(token),
        "=" or "<" or ">" or "≤" or "≥" or "≠" => new MathOperator(token, OperatorKind.Relation),
        "+" or "−" => new MathOperator(token, isFirst ? OperatorKind.Prefix : OperatorKind.Additive),
        "×" or "·" => new MathOperator(token, OperatorKind.Multiplicative),
        "," => new MathOperator(token, OperatorKind.Separator),
        _ => new MathText(new(token, token)),
    };
}
