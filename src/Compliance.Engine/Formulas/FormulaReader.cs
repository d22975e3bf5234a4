using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Formulas;

/// <summary>Reads one formula of the registry.</summary>
internal static class FormulaReader
{
    private static readonly string[] s_forms = ["expression", "cases", "table", "interpolate", "solver"];

    public static Formula Read(string id, Node node, DiagnosticBag bag)
    {
        var fields = new Fields(node, RulesetKeys.Formula, bag).Requiring("source");
        var forms = Array.FindAll(s_forms, form => fields[form] is not null);
        if (forms is not ([_] or ["cases", "table"]))
        {
            var all = string.Join(", ", s_forms);
            bag.Error(fields.Place, new($"式 {id} には {all} のどれかひとつが必要です。", $"The formula {id} needs exactly one of: {all}."));
        }
        if (fields["solver"] is not null)
            fields.Requiring("output", "method");
        return new Formula
        {
            Id = id,
            Document = fields.Map,
            Parameters = [.. fields.Entries("parameters")
                .Select(p => new Parameter(p.Key, p.Value is ScalarNode { Text: "choice" } ? null : fields.UnitOf(p.Value), p.KeyPlace))],
            Source = fields.Words("source") ?? new("", ""),
            Cases = [.. Single(fields), .. Piecewise(fields), .. Table(fields), .. Interpolation(fields)],
            Empirical = fields.UnitOf(fields["empirical"]),
            Note = fields.Words("note"),
            IsExtension = fields.Flag("extension"),
            Solver = fields.Text("solver"),
            Output = fields.Text("output"),
            Method = fields.Words("method"),
        };
    }

    private static IEnumerable<FormulaCase> Single(Fields formula) =>
        formula.ExpressionOf(formula["expression"]) is { } expression ? [new FormulaCase(null, expression, formula.PlaceOf("expression"))] : [];

    private static IEnumerable<FormulaCase> Piecewise(Fields formula)
    {
        var items = formula.Items("cases");
        for (var index = 0; index < items.Count; index++)
        {
            var fields = formula.Inner(items[index], RulesetKeys.Case).Requiring("expression");
            if (index < items.Count - 1 || formula["table"] is not null)
                fields.Requiring("when");
            if (fields.ExpressionOf(fields["expression"]) is { } expression)
                yield return new FormulaCase(fields.ExpressionOf(fields["when"]), expression, fields.Place, fields.Words("label"), fields.Flag("extension"));
        }
    }

    // Each row is a case whose condition is that every key has the row's option.
    private static IEnumerable<FormulaCase> Table(Fields formula)
    {
        if (formula["table"] is not { } node)
            yield break;
        var table = formula.Inner(node, RulesetKeys.Table).Requiring("keys", "rows");
        var keys = table.Items("keys").Select(key => new NameSyntax(table.TextOf(key) ?? "")).ToList();
        foreach (var row in table.Items("rows"))
        {
            if (row is not ListNode { Items: var cells } || cells.Count != keys.Count + 1 || keys.Count is 0 or > 8)
            {
                table.Error("rows", new("各行には、キー（1〜8 個）ごとの選択肢と式をひとつ並べます。", "Each row lists an option for each key (1 to 8), and then one expression."));
                continue;
            }
            var tests = keys.Select((key, at) => (Syntax)new BinarySyntax("==", key, new OptionSyntax(table.TextOf(cells[at]) ?? "")));
            if (table.ExpressionOf(cells[^1]) is { } expression)
                yield return new FormulaCase(tests.Aggregate((a, b) => new BinarySyntax("and", a, b)), expression, row.Place);
        }
    }

    // Straight lines between the points, and the end values beyond them.
    private static IEnumerable<FormulaCase> Interpolation(Fields formula)
    {
        if (formula["interpolate"] is not { } node)
            yield break;
        var fields = formula.Inner(node, RulesetKeys.Interpolation).Requiring("over", "points");
        var over = fields.ExpressionOf(fields["over"]) ?? new NameSyntax("");
        (NumberSyntax X, Syntax Y)? last = null;
        foreach (var point in fields.Items("points"))
        {
            if (point is not ListNode { Items: [var first, var second] } || fields.ExpressionOf(first) is not NumberSyntax x
                || fields.ExpressionOf(second) is not { } y
                || (last is { } before && InSi(x) <= InSi(before.X)))
            {
                fields.Error("points", new("points には [x, y] を x（0 以上の数）の小さい順に並べます。", "'points' lists [x, y] pairs, with x a number from 0 up, rising."));
                yield break;
            }
            yield return new FormulaCase(new BinarySyntax("<=", over, x), last is var (x0, y0) ? Between(over, x0, y0, x, y) : y, point.Place);
            last = (x, y);
        }
        if (last is { } end)
            yield return new FormulaCase(null, end.Y, node.Place);
    }

    private static double InSi(NumberSyntax number) => number.Value * (number.Unit?.Factor ?? 1);

    private static BinarySyntax Between(Syntax x, Syntax x0, Syntax y0, Syntax x1, Syntax y1) =>
        new("+", y0, new BinarySyntax("*", new BinarySyntax("-", y1, y0), new BinarySyntax("/", new BinarySyntax("-", x, x0), new BinarySyntax("-", x1, x0))));
}
