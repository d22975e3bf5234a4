using Compliance.Engine.Evaluation;
using Compliance.Engine.Expressions;
using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Typesetting;

namespace Compliance.Engine.Results;

/// <summary>Sets out how each value of a step came about, from the same terms that computed it.</summary>
internal sealed class WorkingBuilder(Pass pass, Presenter presenter)
{
    private readonly Lock _lock = new();
    private readonly Frame _frame = new(pass.Values);
    private readonly SymbolTypesetter _symbols = new();
    private readonly Dictionary<Recipe, BranchRow[]> _rows = [];

    private Substitution Substitution => field ??= new Substitution(pass.Values, presenter);

    public IReadOnlyList<Working?> Build(StepDefinition step, int items)
    {
        lock (_lock)
            return [.. Enumerable.Range(0, items).Select(item => Work(step, item))];
    }

    private Working? Work(StepDefinition step, int item)
    {
        _frame.Item = item;
        if (step.Choose(_frame, out _) is not { } recipe)
            return null;
        List<Term> reasons =
        [
            .. step.When is null ? [] : Reasons.For(step.When, _frame).Where(Reasons.IsNumeric),
            .. Reasons.ForTaking(Array.ConvertAll(step.Recipes, r => r.When), Array.IndexOf(step.Recipes, recipe), _frame),
        ];
        return recipe.Solver is null ? ByFormula(step, item, recipe, reasons) : BySolver(step, recipe, reasons);
    }

    private Working? BySolver(StepDefinition step, Recipe recipe, List<Term> reasons) => !pass.Solved.TryGetValue(step, out var solution) ? null : new Working
    {
        Formula = recipe.Formula,
        Result = Presenter.OfFormula(step, pass.Values.Of(step)),
        Facts = Facts(reasons, 0),
        BranchLabel = recipe.Label,
        Operands = Operands(recipe.Arguments.Values.SelectMany(r => Reads(r, r.Definition.Per is null ? 0 : null))),
        IsExtension = recipe.Formula.IsExtension,
        Solution = solution,
    };

    private Working? ByFormula(StepDefinition step, int item, Recipe recipe, List<Term> reasons)
    {
        // Only an overridden step can get here without a value of its own.
        var value = recipe.Evaluate(_frame);
        if (!double.IsFinite(value * step.Unit.Factor))
            return null;
        var taken = recipe.Select(_frame);
        var (_, term, written) = recipe.Branches[taken];
        var result = Presenter.OfFormula(step, pass.Setting.Overrides[step.Slot] is null ? pass.Values.Of(step, item) : value * step.Unit.Factor);
        reasons.AddRange(Reasons.ForTaking([.. recipe.Branches.Select(b => b.When)], taken, _frame));
        var rows = Rows(recipe);
        var addsNothing = term is Literal or OptionLiteral or Reference or First { Body: Reference };
        bool GivesResult(double keyed) => double.IsFinite(keyed) && Rounding.AreEqual(Rounding.AsPrinted(keyed, step.Decimals), result.Numeral.Value);
        return new Working
        {
            Formula = recipe.Formula,
            Result = result,
            Symbols = rows[taken].Expression,
            Numbers = addsNothing ? null : Substitution.Line(term, item, GivesResult),
            Facts = [.. Facts(reasons, item), .. Selections(term).SelectMany(Selected)],
            Branches = rows.Length > 1 ? rows : [],
            Branch = taken,
            BranchLabel = written.Label ?? recipe.Label,
            Operands = Operands(reasons.Prepend(term).SelectMany(read => Reads(read, item))),
            IsExtension = recipe.Formula.IsExtension || written.IsExtension,
        };
    }

    private BranchRow[] Rows(Recipe recipe) => _rows.TryGetValue(recipe, out var rows) ? rows
        : _rows[recipe] = [.. recipe.Branches.Select(b =>
            new BranchRow(b.Case.Label, b.When is null ? null : _symbols.Line(b.When), _symbols.Line(b.Value), b.Case.IsExtension))];

    private List<Fact> Facts(IEnumerable<Term> reasons, int item) => [.. reasons
        .Select(reason => new Fact(_symbols.Line(reason), Reasons.IsNumeric(reason) ? Substitution.Line(reason, item, holds => holds == 1) : null))
        .DistinctBy(fact => PlainMath.Write(fact.Symbols, default))];

    private static IEnumerable<First> Selections(Term term) => term is First first ? [first] : term.Parts.SelectMany(Selections);

    private List<Fact> Selected(First first)
    {
        var (outer, found) = (_frame.Item, first.Find(_frame));
        _frame.Item = found;
        var reasons = Reasons.For(first.Condition, _frame).ToList();
        _frame.Item = outer;
        var which = Phrase.Row(new MathSymbol("i"), new MathOperator("=", OperatorKind.Relation), Numeral.Shortest(found + 1).ToMath());
        return [new Fact(which, null), .. Facts(reasons, found)];
    }

    /// <summary>Each value that a term reads, with its item; null where it reads every item.</summary>
    private IEnumerable<(Reference Reference, int? Item)> Reads(Term term, int? item) => term switch
    {
        Given => [],
        Reference reference => [(reference, reference is ScalarReference ? 0 : item is null ? null : reference.ItemFor(item.Value))],
        _ => term.Parts.SelectMany(part => Reads(part, term is First first ? first.Find(_frame) : term is Aggregate ? null : item)),
    };

    private List<Operand> Operands(IEnumerable<(Reference Reference, int? Item)> reads)
    {
        var operands = new List<Operand>();
        foreach (var (reference, item) in reads.DistinctBy(read => (read.Reference.Definition, read.Reference is AboveReference)))
        {
            var definition = reference.Definition;
            var si = item is null ? 0 : item < 0 ? 0 : pass.Values.Of(definition, item.Value);
            if (double.IsNaN(si) || (item is null && Array.TrueForAll(pass.Values.Columns[definition.Slot], double.IsNaN)))
                continue;
            var shown = item is null ? null : presenter.In(reference.Unit, definition, si);
            operands.Add(new Operand(definition, SymbolTypesetter.SymbolOf(reference), reference.Unit, item < 0 ? null : item, shown)
            {
                IsAbove = reference is AboveReference,
            });
        }
        return operands;
    }
}
