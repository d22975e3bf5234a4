using System.Globalization;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;
using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Formulas;

/// <summary>Runs a formula's worked examples on their own, outside any ruleset.</summary>
internal static class FormulaExamples
{
    /// <exception cref="InputException">The formula or an example is malformed.</exception>
    public static List<ExampleOutcome> Run(Formula formula)
    {
        var bag = new DiagnosticBag();
        var fields = new Fields(formula.Document, RulesetKeys.Formula, bag);
        if (formula.Solver is not null && fields["examples"] is not null)
            fields.Error("examples", new("ソルバーの例は、ルールセットの examples に書きます。", "A solver's examples belong under its ruleset's 'examples'."));
        var outcomes = fields.Items("examples")
            .Select((node, index) => Run(formula, fields.Inner(node, RulesetKeys.FormulaExample).Requiring("given", "gives"), index, bag)).ToList();
        bag.ThrowIfErrors();
        return outcomes;
    }

    private static ExampleOutcome Run(Formula formula, Fields example, int index, DiagnosticBag bag)
    {
        var given = example.Inner(example["given"] ?? new MapNode([]), [.. formula.Parameters.Select(p => p.Name)]);
        var options = Options(formula, given, example);
        var values = new Values(formula.Parameters.Count + 1);
        var list = new InputDefinition
        {
            Id = "items",
            Label = Localized.Same("items"),
            Place = example.Place,
            Slot = formula.Parameters.Count,
            Kind = InputKind.List
        };
        var arguments = new Dictionary<string, Reference>();
        foreach (var (name, unit, _) in formula.Parameters)
        {
            var node = given[name];
            var definition = Stand(name, unit, options, arguments.Count, node is ListNode ? list : null, example.Place);
            double Read(Node? value) => value is null or ScalarNode { IsNull: true } ? double.NaN
                : unit is null ? options.FindIndex(o => o.Id == given.TextOf(value)) : given.QuantityOf(value, unit) ?? double.NaN;
            if (node is ListNode items)
                values.Scalars[list.Slot] = (values.Columns[definition.Slot] = [.. items.Items.Select(Read)]).Length;
            else
                values.Scalars[definition.Slot] = Read(node);
            arguments[name] = Reference.To(definition, definition.Unit);
        }

        var (expected, resultUnit) = Expected(example, formula);
        var result = Stand(formula.Id, resultUnit, options, 0, null, example.Place);
        var got = new Recipe(formula, arguments, FormulaBinder.Bind(formula, arguments, result, bag)).Evaluate(new Frame(values));
        var gotText = double.IsNaN(got)
            ? "–"
            : resultUnit is null ? options[(int)got].Id
            : $"{Typesetting.Numeral.Shortest(got, digits: 8)} {resultUnit.Display}".TrimEnd();
        var agrees = resultUnit is null ? gotText == expected : Agrees(got, expected, example.QuantityOf(example["tolerance"], Unit.One));
        return new ExampleOutcome(formula.Id, $"{index + 1}", example.Place, agrees ? [] : [new Mismatch(formula.Id, example.Text("gives") ?? "", gotText)]);
    }

    private static VariableDefinition Stand(string id, Unit? unit, List<Choice> options, int slot, InputDefinition? per, Place place) =>
        new() { Id = id, Label = Localized.Same(id), Place = place, Slot = slot, Unit = unit ?? Unit.One, Choices = unit is null ? options : [], Per = per };

    // Outside a ruleset a choice has no declared options, so every word in sight is one.
    private static List<Choice> Options(Formula formula, Fields given, Fields example)
    {
        static IEnumerable<string> In(Syntax? syntax) => syntax switch
        {
            OptionSyntax option => [option.Id],
            UnarySyntax unary => In(unary.Operand),
            BinarySyntax binary => [.. In(binary.Left), .. In(binary.Right)],
            CallSyntax call => call.Arguments.SelectMany(In),
            _ => [],
        };
        var words = given.Map.Entries.SelectMany(e => (e.Value as ListNode)?.Items ?? [e.Value]).OfType<ScalarNode>().Select(word => word.Text);
        return [.. formula.Cases.SelectMany(c => In(c.When).Concat(In(c.Expression))).Concat(words).Append(example.Text("gives") ?? "")
            .Distinct().Select(id => new Choice(id, Localized.Same(id), []))];
    }

    /// <summary>The expected number as written and its unit; or an option, and no unit.</summary>
    private static (string Text, Unit? Unit) Expected(Fields example, Formula formula)
    {
        var parts = (example.Text("gives") ?? "0").Split(' ', 2, StringSplitOptions.TrimEntries);
        if (formula.Cases.Any(c => c.Expression is OptionSyntax))
            return (parts[0], null);
        if (!double.TryParse(parts[0], NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            example.Error("gives", new("gives は 3.398 N/mm2 のように、半角の数、空白、単位で書きます。", "Write 'gives' as a number, a space and a unit: 3.398 N/mm2."));
        return (parts[0], (parts.Length > 1 ? example.UnitOf(new ScalarNode(parts[1], example.PlaceOf("gives"))) : null) ?? Unit.One);
    }

    // Without a tolerance the result must round to the digits that are written.
    private static bool Agrees(double got, string expected, double? tolerance)
    {
        if (!double.TryParse(expected, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            return false;
        var parts = expected.Split('e', 'E');
        var decimals = (parts[0].Contains('.') ? parts[0].Length - parts[0].IndexOf('.') - 1 : 0)
            - (parts.Length > 1 && int.TryParse(parts[1], CultureInfo.InvariantCulture, out var exponent) ? exponent : 0);
        return tolerance is null ? Rounding.AreEqual(Rounding.HalfUp(got, decimals), value) : Math.Abs(got - value) <= tolerance * Math.Abs(value);
    }
}
