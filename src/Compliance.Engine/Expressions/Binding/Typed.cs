using Compliance.Engine.Quantities;
using Compliance.Engine.Text;

namespace Compliance.Engine.Expressions;

internal enum Sort
{
    Number,
    Truth,
    Choice,
    Other,
}

/// <summary>A term with what the compiler knows of it.</summary>
/// <param name="Scale">The SI value of one of its units.</param>
internal sealed record Typed(Term Term, Dimension Dimension = default, double Scale = 1, Sort Sort = Sort.Number)
{
    public bool IsDegrees => Dimension.IsNone && Rounding.AreEqual(Scale, Math.PI / 180);

    /// <summary>A bare 0 is zero in any unit.</summary>
    public bool IsBareZero => Term is Literal { Value: 0, Written.Unit: null };

    /// <summary>The same quantity counted in another unit.</summary>
    public Term At(double scale)
    {
        var factor = Scaled.Tidy(Scale / scale);
        if (!double.IsNormal(factor))
            throw new ExpressionException(new("単位の換算係数が数値の範囲を超えます。", "The factor between its units is beyond the range of numbers."));
        if (factor == 1 || IsBareZero)
            return Term;
        if (Term is Literal { Written.Unit: not null } literal && Rounding.ExponentOf(factor) is not null)
            return new Literal(Rounding.ToDigits(literal.Value * factor, 15), literal.Written);
        return Term is Scaled scaled ? new Typed(scaled.Inner, Dimension, Scale * scaled.Factor).At(scale) : new Scaled(Term, factor);
    }

    /// <summary>Checks the dimension against a unit, and converts to it.</summary>
    public Term In(Unit unit) => Dimension == unit.Dimension || IsBareZero
        ? At(unit.Factor)
        : throw new ExpressionException(
            new($"式の次元は {Dimension} ですが、単位 {unit.Name} の次元は {unit.Dimension} です。",
                $"The expression has the dimension {Dimension}, but {unit.Name} is {unit.Dimension}."),
            new("式と単位を確かめてください。経験式なら empirical に結果の単位を書きます。",
                "Check the expression and the unit. An empirical formula states its result's unit under 'empirical'."));

    public Typed Expect(Sort sort) => Sort == sort ? this : throw new ExpressionException(sort switch
    {
        Sort.Truth => new Localized("ここには条件（a <= b など）が必要です。", "A condition, such as a <= b, is needed here."),
        Sort.Choice => new Localized("引用符つきの選択肢と比べられるのは選択式の値だけです。", "Only a choice can be compared with an option in quotes."),
        _ => new Localized("ここには数値が必要です。条件、選択肢、文字は計算に使えません。", "A number is needed here, not a condition, a choice or a text."),
    });
}
