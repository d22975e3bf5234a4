using Compliance.Engine.Diagnostics;
using Compliance.Engine.Expressions;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Formulas;

/// <summary>Compiles a formula's cases for one step, given the value that each parameter stands for.</summary>
internal static class FormulaBinder
{
    public static Branch[] Bind(Formula formula, IReadOnlyDictionary<string, Reference> arguments, Definition step, DiagnosticBag bag)
    {
        var binder = new Binder(name => Argument(formula, arguments, name), step.Per, formula.Empirical is not null,
            formula.Empirical is null ? step.Unit : null);
        var branches = new List<Branch>();
        foreach (var item in formula.Cases)
        {
            var place = item.Place;
            try
            {
                var when = item.When is null ? null : binder.Condition(item.When);
                if (step.Choices.Count > 0)
                {
                    branches.Add(new Branch(when, Binder.Option(item.Expression, step.Choices), item));
                    continue;
                }
                var value = binder.Number(item.Expression);
                if (formula.Empirical is { } unit)
                    value = value with { Dimension = unit.Dimension, Scale = unit.Factor };
                // The formula is sound in itself by now, so what remains is a mismatch with the step's unit.
                place = step.Place;
                branches.Add(new Branch(when, value.In(step.Unit), item));
            }
            catch (ExpressionException fault)
            {
                var where = $"{formula.Id} ({item.Place})";
                var message = place == item.Place ? fault.Fault : new Localized($"式 {where}: {fault.Fault.Ja}", $"Formula {where}: {fault.Fault.En}");
                bag.Add(new Diagnostic(message, fault.Cure, place) { Path = step.Id });
            }
        }
        return [.. branches];
    }

    private static Reference Argument(Formula formula, IReadOnlyDictionary<string, Reference> arguments, string name) =>
        arguments.TryGetValue(name, out var reference) ? reference : throw new ExpressionException(
            new($"{name} は式 {formula.Id} の parameters にありません。", $"{name} is not among the parameters of {formula.Id}."),
            Fields.Nearest(name, arguments.Keys) ?? new("単位とともに parameters に書き足してください。", "Add it to 'parameters' with its unit."));
}
