using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Engine.Expressions;

// The functions of the language.
internal sealed partial class Binder
{
    private static readonly string[] s_special = ["sqrt", "root", "abs", "min", "max", "given", "sum", "largest", "smallest", "first"];

    private Typed Bind(CallSyntax call)
    {
        switch (call.Function, call.Arguments)
        {
            case ("sqrt", [var radicand]):
                return Rooted(Number(radicand), 2);
            case ("root", [var radicand, NumberSyntax { Unit: null, Value: >= 2 and <= 99 } degree]) when double.IsInteger(degree.Value):
                return Rooted(Number(radicand), (int)degree.Value);
            case ("abs", [var signed]):
                var inner = Number(signed);
                return inner with { Term = new Absolute(inner.Term) };
            case ("min" or "max", { Count: >= 2 }):
                var (terms, common) = Aligned(call.Function, [.. call.Arguments.Select(Number)]);
                return common with { Term = new Extreme(call.Function == "max", terms) };
            case ("given", [NameSyntax name]):
                return Truth(new Given((Reference)Bind(name).Term));
            case ("sum" or "largest" or "smallest", [_]) or ("first", [_, _]):
                return OverItems(call);
            case (_, [var only]) when Call.Find(call.Function) is { } function:
                var argument = Number(only);
                return new Typed(function is Function.Sin or Function.Cos or Function.Tan && argument.IsDegrees
                    ? new Call(function, argument.Term, inDegrees: true)
                    : new Call(function, Pure(argument, call.Function)));
            default:
                throw Misused(call.Function);
        }
    }

    private static Typed Rooted(Typed radicand, int degree) =>
        new(new Root(radicand.Term, degree), radicand.Dimension.Power(1.0 / degree), Math.Pow(radicand.Scale, 1.0 / degree));

    private Typed OverItems(CallSyntax call)
    {
        // Nesting would multiply the work by the length of the list at every level.
        if (_aggregated is not null)
            throw new ExpressionException(new($"{call.Function}() は入れ子にできません。", $"{call.Function}() cannot be nested."),
                new("別のステップにしてください。", "Make it a step of its own."));
        var lists = _aggregated = [];
        var body = Number(call.Arguments[0]);
        var condition = call.Function == "first" ? Condition(call.Arguments[1]) : null;
        _aggregated = null;
        if (lists.Count != 1)
            throw new ExpressionException(new($"{call.Function}() には、ひとつのリストの項目ごとの値が必要です。", $"{call.Function}() needs per-item values of exactly one list."));
        InputDefinition list = lists.First();
        var fold = call.Function == "sum" ? Fold.Sum : call.Function == "largest" ? Fold.Largest : Fold.Smallest;
        return body with { Term = condition is null ? new Aggregate(fold, list, body.Term) : new First(list, body.Term, condition) };
    }

    private static ExpressionException Misused(string function)
    {
        string[] known = [.. s_special, .. Call.Names];
        if (!known.Contains(function))
        {
            var all = string.Join(", ", known);
            return new ExpressionException(new($"関数 {function} はありません。", $"There is no function {function}."),
                new($"使える関数: {all}", $"The functions are: {all}"));
        }
        var usage = function switch
        {
            "root" => "root(x, 4)",
            "min" or "max" => $"{function}(a, b)",
            "first" => "first(V_i, z <= z_i)",
            _ => $"{function}(x)",
        };
        return new ExpressionException(new Localized($"{function} の引数が合いません。", $"The arguments of {function} do not fit."),
            new($"{usage} の形で書いてください。", $"Write it as {usage}."));
    }
}
