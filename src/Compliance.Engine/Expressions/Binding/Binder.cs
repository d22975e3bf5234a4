using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Expressions;

/// <summary>Turns syntax into terms: resolves names, checks dimensions and puts in the factors between units.</summary>
/// <param name="resolve">What a name means; throws if it means nothing.</param>
/// <param name="per">The list whose items are being worked on, if any.</param>
/// <param name="isEmpirical">Values enter as pure numbers in their declared units.</param>
/// <param name="wanted">The unit of the result; where units meet, this one is kept.</param>
internal sealed partial class Binder(Func<string, Reference> resolve, InputDefinition? per, bool isEmpirical = false, Unit? wanted = null)
{
    // Not null inside sum() and its kin: the lists whose values were met there.
    private HashSet<InputDefinition>? _aggregated;

    public Term Condition(Syntax syntax) => Bind(syntax).Expect(Sort.Truth).Term;

    public Typed Number(Syntax syntax) => Bind(syntax).Expect(Sort.Number);

    public static OptionLiteral Option(Syntax syntax, IReadOnlyList<Choice> choices)
    {
        for (var index = 0; index < choices.Count; index++)
        {
            if (syntax is OptionSyntax option && option.Id == choices[index].Id)
                return new OptionLiteral(choices[index], index);
        }
        var known = string.Join(", ", choices.Select(c => $"'{c.Id}'"));
        throw new ExpressionException(new("その選択肢はありません。", "There is no such option."), new($"{known} のいずれかを書いてください。", $"Write one of {known}."));
    }

    private Typed Bind(Syntax syntax) => syntax switch
    {
        NumberSyntax number => Bind(number),
        NameSyntax { Name: "π" or "pi" } => new Typed(new Pi()),
        NameSyntax name => Bind(name),
        UnarySyntax { Operator: "not" } not => Truth(new Not(Condition(not.Operand))),
        UnarySyntax minus => Negated(Number(minus.Operand)),
        BinarySyntax binary => Bind(binary),
        CallSyntax call => Bind(call),
        _ => throw new ExpressionException(new("選択肢は soil == 'sand' の形でだけ使えます。", "An option can only be used as in soil == 'sand'.")),
    };

    private static Typed Negated(Typed operand) => operand with { Term = new Negative(operand.Term) };

    private static Typed Truth(Term term) => new(term, Sort: Sort.Truth);

    private Typed Bind(NumberSyntax number)
    {
        if (number.Unit is not { } unit)
            return new Typed(new Literal(number.Value, number));
        return isEmpirical
            ? throw new ExpressionException(new("経験式の中の数に単位は付けられません。", "Numbers in an empirical formula carry no unit."))
            : new Typed(new Literal(number.Value, number, unit.IsDegree), unit.Dimension, unit.Factor);
    }

    private Typed Bind(NameSyntax name)
    {
        var reference = resolve(name.Name);
        var definition = reference.Definition;
        if (definition.Per is { } list)
        {
            if (_aggregated is not null)
                _aggregated.Add(list);
            else if (list != per)
                throw new ExpressionException(
                    new($"{name.Name} は {list.Id} の項目ごとの値です。", $"{name.Name} has a value for each item of {list.Id}."),
                    new($"sum() などの中で使うか、per: {list.Id} を指定してください。", $"Use it inside sum() or the like, or say per: {list.Id}."));
        }
        if (definition.Choices.Count > 0 || definition is InputDefinition { Kind: InputKind.Text or InputKind.List })
            return new Typed(reference, Sort: definition.Choices.Count > 0 ? Sort.Choice : Sort.Other);
        return isEmpirical ? new Typed(reference) : new Typed(reference, reference.Unit.Dimension, reference.Unit.Factor);
    }

    private Typed Bind(BinarySyntax binary)
    {
        if (binary.Operator is "and" or "or")
            return Truth(new Junction(binary.Operator == "or", Condition(binary.Left), Condition(binary.Right)));
        if (binary is { Operator: "==" or "!=", Right: OptionSyntax })
        {
            var choice = (Reference)Bind(binary.Left).Expect(Sort.Choice).Term;
            return Truth(new Comparison(RelationOf(binary.Operator), choice, Option(binary.Right, choice.Definition.Choices)));
        }
        var (left, right) = (Number(binary.Left), Number(binary.Right));
        switch (binary.Operator)
        {
            case "*":
                return new Typed(new Product(left.Term, right.Term), left.Dimension * right.Dimension, left.Scale * right.Scale);
            case "/":
                return new Typed(new Quotient(left.Term, right.Term), left.Dimension / right.Dimension, left.Scale / right.Scale);
            case "^":
                return Raised(left, right);
            default:
                var (terms, common) = Aligned(binary.Operator, [left, right]);
                return binary.Operator switch
                {
                    "+" => common with { Term = new Addition(terms[0], terms[1]) },
                    "-" => common with { Term = new Subtraction(terms[0], terms[1]) },
                    _ => Truth(new Comparison(RelationOf(binary.Operator), terms[0], terms[1])),
                };
        }
    }

    private static Relation RelationOf(string sign) => sign switch
    {
        "<" => Relation.Less,
        "<=" => Relation.AtMost,
        "==" => Relation.Equal,
        "!=" => Relation.Unequal,
        ">=" => Relation.AtLeast,
        _ => Relation.Greater,
    };

    private static Typed Raised(Typed @base, Typed exponent)
    {
        var power = Pure(exponent, "^");
        if (power.References().Count > 0)
            return new Typed(new Power(Pure(@base, "^"), power));
        var fixedPower = power.Evaluate(new Frame(new Evaluation.Values(0)));
        // A fractional power of a unit such as % would leave an unreadable factor behind.
        return @base.Dimension.IsNone && fixedPower != Math.Round(fixedPower)
            ? new Typed(new Power(@base.At(1), power))
            : new Typed(new Power(@base.Term, power), @base.Dimension.Power(fixedPower), Math.Pow(@base.Scale, fixedPower));
    }

    private static Term Pure(Typed value, string user) => value.Dimension.IsNone
        ? value.At(1)
        : throw new ExpressionException(
            new($"{user} には無次元の数が必要ですが、次元が {value.Dimension} です。", $"{user} needs a pure number, but is given the dimension {value.Dimension}."),
            new("同じ次元の量で割るか、経験式として empirical を指定してください。", "Divide by a quantity of that dimension, or declare the formula 'empirical'."));

    /// <summary>Brings values that are added or compared into one unit.</summary>
    private (Term[] Terms, Typed Common) Aligned(string user, Typed[] values)
    {
        var sized = Array.FindAll(values, v => !v.IsBareZero) is { Length: > 0 } some ? some : values;
        if (Array.Find(sized, v => v.Dimension != sized[0].Dimension) is { } odd)
        {
            throw new ExpressionException(
                new($"{user} の両側の次元が違います（{sized[0].Dimension} と {odd.Dimension}）。",
                    $"The sides of {user} differ in dimension: {sized[0].Dimension} and {odd.Dimension}."),
                new Localized("式を確かめてください。単位つきの数は 1.5[m] と書きます。", "Check the expression. A number with a unit is written 1.5[m]."));
        }
        var variable = Array.FindAll(sized, v => v.Term is not Literal { Written.Unit: not null }) is { Length: > 0 } any ? any : sized;
        var common = Array.Find(variable, v => wanted is not null && v.Dimension == wanted.Dimension && Rounding.AreEqual(v.Scale, wanted.Factor))
            ?? Array.Find(variable, v => v.Dimension.IsNone && Rounding.AreEqual(v.Scale, 1))
            ?? variable[0];
        return (Array.ConvertAll(values, v => v.At(common.Scale)), common);
    }
}
